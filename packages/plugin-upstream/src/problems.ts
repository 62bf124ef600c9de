import { relativePath } from '@mapchain/core/internal';
import { type Log, MapchainError } from '@mapchain/pipeline';
import type { ResolvedOptions } from './options.ts';

/** Each code, with its words in the summary. */
const LABELS = {
  MAP_MISSING: 'map missing',
  MAP_INVALID: 'map invalid',
  MAP_REMOTE: 'map remote',
  MAP_WRONG: 'map does not fit the code',
  MAP_TOO_LARGE: 'map too large',
  MAP_TOO_DEEP: 'maps nested too deep',
  SOURCE_MISSING: 'original sources missing',
  PATH_NOT_ALLOWED: 'path outside the allowed folders',
} as const;

export type ProblemCode = keyof typeof LABELS;

/** Why a file's map was not followed, or not all the way. */
export interface Problem {
  code: ProblemCode;
  /** The compiled file, absolute. */
  file: string;
  packageName: string | undefined;
  /** The cause, as the rest of a sentence that starts with the file's name. */
  detail: string;
}

export const keyOf = ({ file, detail }: Problem): string => `${file}\0${detail}`;

const MOST_LISTED = 8;

/**
 * Quotes a name from a dependency's map. It is shortened and loses its control characters, so it cannot disturb the
 * terminal.
 */
export function quote(text: string): string {
  const short = text.length > 160 ? `${text.slice(0, 160)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, '\uFFFD')}"`;
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

function list(lines: string[]): string {
  const rest = lines.length - MOST_LISTED;
  return [...lines.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])]
    .map((line) => `\n  ${line}`)
    .join('');
}

function summary(problems: readonly Problem[], root: string): string {
  const groups = new Map<string, Map<string, number>>();
  for (const { code, file, packageName } of problems) {
    const owner = packageName ?? relativePath(root, file);
    const causes = groups.get(owner) ?? new Map<string, number>();
    groups.set(owner, causes.set(LABELS[code], (causes.get(LABELS[code]) ?? 0) + 1));
  }
  const lines = [...groups].map(([owner, causes]) => {
    const parts = [...causes].map(([label, files]) => (files > 1 ? `${label} (${files} files)` : label));
    return `${owner}: ${parts.join(', ')}`;
  });
  const files = count(new Set(problems.map(({ file }) => file)).size, 'file');
  return `The maps of ${files} could not be followed, so their positions lead to the compiled code. Set problems: 'each' for details.${list(lines)}`;
}

export function report(found: readonly Problem[], mode: ResolvedOptions['problems'], root: string, log: Log): void {
  if (found.length === 0 || mode === 'ignore') return;
  // The project's own files come first: those are the ones that the user can fix.
  const order = ({ packageName, file }: Problem): string => `${packageName ?? ''}\0${file}`;
  const problems = found.toSorted((a, b) => (order(a) < order(b) ? -1 : Number(order(a) > order(b))));
  const describe = ({ file, detail }: Problem): string => `${relativePath(root, file)}: ${detail}.`;
  if (mode === 'summary') log.info('MAPS_NOT_FOLLOWED', summary(problems, root));
  else if (mode === 'each') for (const problem of problems) log.warn(problem.code, describe(problem));
  else {
    const advice = `Fix or \`exclude\` these files, or set problems: 'summary'.`;
    const message = `${count(problems.length, 'map')} could not be followed. ${advice}${list(problems.map(describe))}`;
    throw new MapchainError('upstream', problems[0]!.code, message);
  }
}
