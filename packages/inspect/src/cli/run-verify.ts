import { listOf } from '@mapchain/core/internal';
import { groupBy } from '../group-by.ts';
import { verify } from '../site/verify.ts';
import type { FileScore, Finding, Score, VerifyResult } from '../verify/types.ts';
import { count, describeScore, share } from '../verify/wording.ts';
import type { Call } from './command.ts';
import { createProgress, type Paint, paintFor, printable, printJson } from './terminal.ts';

const ROWS = 12;

function table(paint: Paint, title: string, rows: [name: string, score: Score & { notJudged?: number }][]): string[] {
  if (rows.length === 0) return [];
  const size = ([, { probes, notJudged = 0 }]: (typeof rows)[number]): number => probes + notJudged;
  const shown = rows.toSorted((a, b) => size(b) - size(a)).slice(0, ROWS);
  const width = Math.max(title.length, ...shown.map(([name]) => name.length));
  const row = (name: string, probes: string, exact: string, rest = ''): string =>
    `${printable(name).padEnd(width)}  ${probes.padStart(7)}  ${exact.padStart(6)}  ${rest.padStart(10)}`.trimEnd();
  return [
    paint('bold', row(title, 'probes', 'exact', 'notJudged' in shown[0]![1] ? 'not judged' : '')),
    ...shown.map(([name, score]) =>
      row(name, score.probes.toLocaleString('en'), share(score), score.notJudged?.toLocaleString('en')),
    ),
    ...(rows.length > ROWS ? [paint('dim', `and ${rows.length - ROWS} more, which --json lists`)] : []),
    '',
  ];
}

/** One wrong setting of a server gives the same finding for every file, so equal findings are printed together. */
function describe(paint: Paint, level: string, findings: Finding[]): string[] {
  return Array.from(groupBy(findings, ({ code, cause, remedy }) => code + cause + remedy).values(), (same) => {
    const { code, cause, remedy } = same[0]!;
    const files = listOf(
      same.map(({ file }) => file),
      ROWS,
    );
    return `${level} ${paint('bold', printable(files))} ${paint('dim', `[${code}]`)}\n  ${printable(cause)}\n  ${printable(remedy)}\n`;
  });
}

const NOT_JUDGED = {
  coarse: 'without a mapping of their own',
  unmapped: 'without an original source',
  generated: 'made by a compiler',
  withoutText: 'without source code in the map',
};

function notJudged(files: FileScore[]): string[] {
  const parts = Object.entries(NOT_JUDGED).flatMap(([key, words]) => {
    const sum = files.reduce((all, file) => all + file[key as keyof typeof NOT_JUDGED], 0);
    return sum > 0 ? `${sum.toLocaleString('en')} ${words}` : [];
  });
  return parts.length > 0 ? [`Not judged: ${parts.join(', ')}.`] : [];
}

function format(result: VerifyResult, paint: Paint): string {
  const { ok, faults, warnings, score: total, files, packages, checked, site } = result;
  const counts = [
    count(checked.files, 'file'),
    count(checked.maps, 'map'),
    count(checked.references, 'reference'),
    count(checked.names, 'hashed name'),
    count(checked.integrity, 'integrity value'),
    count(checked.debugIds, 'debug ID'),
  ];
  const verdict = ok ? paint('green', 'No faults') : paint('red', count(faults.length, 'fault'));
  return [
    ...table(
      paint,
      'File',
      files.map((score) => [score.file, score]),
    ),
    ...table(
      paint,
      'Package',
      packages.map((score) => [score.package ?? '(your code)', score]),
    ),
    ...describe(paint, paint('yellow', 'warning'), warnings),
    ...describe(paint, paint('red', 'fault'), faults),
    `Checked ${counts.join(', ')}.`,
    ...(checked.maps === 0 ? ['No source map was found. If the maps are private, name their folder with --maps.'] : []),
    ...(site ? [`Compared ${count(site.files, 'file')} with ${site.url}, in ${count(site.requests, 'request')}.`] : []),
    ...[describeScore(total)].filter(Boolean),
    ...notJudged(files),
    `${verdict}${warnings.length > 0 ? `, ${count(warnings.length, 'warning')}` : ''}.\n`,
  ].join('\n');
}

export async function runVerify({ dir, flags }: Call): Promise<number> {
  const progress = createProgress();
  const numberIn = (flag: string): number | undefined => (flags[flag] === undefined ? undefined : Number(flags[flag]));
  const result = await verify({
    dir,
    maps: flags['maps'] as string[] | undefined,
    ignore: flags['ignore'] as string[] | undefined,
    url: flags['url'] as string | undefined,
    concurrency: numberIn('concurrency'),
    timeout: numberIn('timeout'),
    onProgress: ({ file, done, total }) => progress.show(`Checking ${done + 1} of ${total}: ${file}`),
  }).finally(progress.clear);
  if (flags['json']) printJson(result);
  else process.stdout.write(format(result, paintFor(process.stdout)));
  return result.ok ? 0 : 1;
}
