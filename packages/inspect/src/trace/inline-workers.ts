// A worker that a bundler inlined runs from a `blob:` URL, which names no file. Its code is a string in one of the
// scripts, behind a prefix that the loader adds, and the frames' positions tell which of those strings is meant.
import { decodeText, findMapComment, fromDataUrl, Lines, STRIDE, walk } from '@mapchain/core/internal';
import type { Node } from 'oxc-parser';
import { type FoundFrame, misfit } from '@mapchain/core/stacks';
import type { Build } from '../build/build.ts';
import { areIdentical, fileAtEndOf, mapInFile } from '../build/find-map.ts';
import { isScript } from '../build/names.ts';
import type { OpenMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import { parse } from './functions/syntax.ts';
import type { LoadedMap } from './load-map.ts';
import { hasName } from './map-frames.ts';
import { MappedScript, TraceMap } from './mapped-script.ts';
import { readMap } from './read-map.ts';
import type { Reason } from './types.ts';

export interface InlineWorker {
  holder: BuildFile;
  /** What the blob has in front of the code that the map is for. */
  prefix: string;
  code: string;
  loaded: LoadedMap | Reason;
}

function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  return node?.type === 'TemplateLiteral' && node.quasis.length === 1
    ? (node.quasis[0]!.value.cooked ?? undefined)
    : undefined;
}

/** The parts of each `new Blob([…])` that is made of constant strings. */
function blobsIn(script: BuildFile): string[][] {
  const code = decodeText(script.read());
  const syntax = /new (?:\w+\.)?Blob\(\[/.test(code) && code.includes('Worker(') ? parse('script.js', code) : undefined;
  if (!syntax) return [];
  const constants: { name: string; start: number; text: string }[] = [];
  const blobs: (Node | null)[][] = [];
  walk(syntax.program, (node) => {
    const [target, value] =
      node.type === 'VariableDeclarator'
        ? [node.id, node.init]
        : node.type === 'AssignmentExpression'
          ? [node.left, node.right]
          : [];
    const text = stringOf(value);
    if (target?.type === 'Identifier' && text !== undefined)
      constants.push({ name: target.name, start: node.start, text });
    if (
      node.type === 'NewExpression' &&
      code.endsWith('Blob', node.callee.end) &&
      node.arguments[0]?.type === 'ArrayExpression'
    ) {
      blobs.push(node.arguments[0].elements);
    }
  });
  constants.sort((a, b) => a.start - b.start);
  const valueOf = (node: Node | null): string | undefined =>
    node?.type === 'Identifier'
      ? constants.findLast(({ name, start }) => name === node.name && start < node.start)?.text
      : stringOf(node);
  return blobs
    .map((parts) => parts.map(valueOf))
    .filter((parts): parts is string[] => parts.length > 0 && !parts.includes(undefined));
}

/** Whether every mapping starts at a token, and they reach to the code's end. */
function fits({ table: { segments, lines } }: OpenMap, code: Lines): boolean {
  let last = 0;
  for (let line = 0; line + 1 < lines.length; line++) {
    for (let index = lines[line]!; index < lines[line + 1]!; index++) {
      const offset = code.offset(line, segments[index * STRIDE]!);
      if (offset === undefined || code.splitsWord(offset)) return false;
      last = offset;
    }
  }
  return (
    last > 0 &&
    !/[;{(,][^]*\w/.test(code.text.slice(last).replace(/(["'`])(?:\\.|(?!\1)[^])*\1|\/\/# .*|export\{.*/g, ''))
  );
}

function mapOfWorker(build: Build, holder: BuildFile, code: Lines): TraceMap | Reason {
  const link = findMapComment(code.text, 'js')?.url;
  if (link?.startsWith('data:')) return readMap({ via: 'inline', file: holder, read: () => fromDataUrl(link) ?? '' });
  const linked = link && (build.filesCalled(link.split('/').at(-1)!)[0] ?? fileAtEndOf(build, link));
  if (linked) return readMap(mapInFile(linked, 'link'));

  // A private map is linked from nowhere. It is one without a script, unless the worker is also a file.
  const mayFit = (file: BuildFile): boolean => {
    const script = build.deploy.files.get(file.name.slice(0, -'.map'.length));
    return /\.[cm]?js\.map$/.test(file.name) && (!script || decodeText(script.read()).includes(code.text.trim()));
  };
  const fitting = build
    .allFiles()
    .filter(mayFit)
    .flatMap((file) => {
      const map = readMap(mapInFile(file, 'name'));
      return map instanceof TraceMap && fits(map.open, code) ? { file, map } : [];
    });
  const files = fitting.map(({ file }) => file);
  if (fitting[0] && areIdentical(files)) return fitting[0].map;
  if (fitting[0]) {
    const message = `Several maps fit the worker that is inlined in ${holder.name} (${files[0]!.name}, ${files[1]!.name}). Name the folder of the right release.`;
    return { code: 'AMBIGUOUS', message };
  }
  return {
    code: 'NO_MAP',
    message: `The worker that is inlined in ${holder.name} has no map. If its map is private, name that folder too.`,
  };
}

export function findInlineWorkers(build: Build): InlineWorker[] {
  const workers: InlineWorker[] = [];
  for (const holder of build.allFiles().filter(({ name }) => isScript(name))) {
    for (const parts of blobsIn(holder)) {
      const [prefix, code] = [parts.slice(0, -1).join(''), parts.at(-1)!];
      if (workers.some((each) => each.code === code && each.prefix === prefix)) continue;
      const lines = new Lines(code, 'all');
      const map = mapOfWorker(build, holder, lines);
      workers.push({
        holder,
        prefix,
        code,
        loaded: map instanceof TraceMap ? { map, script: new MappedScript(map, lines) } : map,
      });
    }
  }
  return workers;
}

/** The frames with their positions in the worker's own code. */
function withoutPrefix(frames: readonly FoundFrame[], prefix: string): FoundFrame[] {
  const lines = prefix.split('\n');
  return frames.map((frame) => {
    const line = frame.generated.line - lines.length + 1;
    const column = frame.generated.column! - (line === 1 ? lines.at(-1)!.length : 0);
    return { ...frame, generated: { ...frame.generated, line, column } };
  });
}

/** Any script can be a blob, so a position that merely exists is not enough here. */
function isFrameOf({ generated }: FoundFrame, script: MappedScript): boolean {
  const offset = script.code.offset(generated.line - 1, generated.column! - 1)!;
  const isToken =
    script.code.text[offset] === '(' ||
    /[\w$]/.test(script.code.text[offset] ?? '') ||
    script.segmentsIn(offset, offset + 1).length > 0;
  const shipped = script.functions.around(offset);
  const isDeclared = shipped?.kind === 'function' && shipped.nameStart < shipped.nameEnd;
  return isToken && (!isDeclared || hasName(script, generated, generated.name ?? '<anonymous>'));
}

/** The worker that the frames of one `blob:` URL came from, with the frames as its map counts them. */
export function chooseWorker(
  workers: InlineWorker[],
  found: readonly FoundFrame[],
): [LoadedMap | Reason, readonly FoundFrame[]] {
  const possible = workers.flatMap(({ prefix, code, loaded, holder }) => {
    const frames = withoutPrefix(found, prefix);
    const script = 'script' in loaded ? loaded.script : undefined;
    const isMisfit =
      frames.some(({ generated }) => generated.column! < 1) || misfit(frames, script?.code ?? new Lines(code, 'all'));
    const doubtful = script && !isMisfit ? frames.filter((frame) => !isFrameOf(frame, script)) : [];
    return isMisfit || doubtful.some(({ form }) => form === 'v8')
      ? []
      : { loaded, frames, holder, isDoubtful: doubtful.length > 0 };
  });
  // Other engines may place and name frames otherwise than V8, so their frames only decide between several workers.
  const fitting = possible.some(({ isDoubtful }) => !isDoubtful)
    ? possible.filter(({ isDoubtful }) => !isDoubtful)
    : possible;
  // If none of them has a map, that is the thing to report.
  const isAnyMapped = fitting.some(({ loaded }) => 'script' in loaded);
  if (fitting[0] && (fitting.length === 1 || !isAnyMapped)) return [fitting[0].loaded, fitting[0].frames];
  if (fitting.length > 1) {
    const holders = [...new Set(fitting.map(({ holder }) => holder.name))].join(', ');
    return [
      { code: 'AMBIGUOUS', message: `The stack fits ${fitting.length} of the workers that are inlined in ${holders}.` },
      found,
    ];
  }
  return [
    { code: 'UNKNOWN_FILE', message: 'The stack fits no worker that is inlined in a script of the given folders.' },
    found,
  ];
}
