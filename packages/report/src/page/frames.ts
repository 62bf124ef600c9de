// Leads the frames of a pasted stack into the build. They are found, matched to files and judged by the same code as in
// `mapchain trace`.
import {
  closestToUrl,
  compareWithUrl,
  countFromOne,
  findStacks,
  type FoundFrame,
  type GeneratedPosition,
  misfit,
  needsNoLookUp,
  segmentsOf,
} from '@mapchain/core/stacks';
import { DATA, sourcesOf } from './data.ts';
import { baseName } from './format.ts';
import { loadMappedFile, type MappedFile } from './mapped-file.ts';

export interface Frame {
  generated: GeneratedPosition;
  /** Its place in the shipped code, if it is in this build. `at` is `line:column`. */
  shipped?: { file: string; at: string };
  /** `place` is `source:line:column`, and `text` is the code on that line. */
  original?: { place: string; text: string | undefined };
  /** Why it has no original. */
  reason?: string;
}

const INLINED_WORKER = 'The code is in a blob, such as an inlined worker. "mapchain trace" can follow it.';
const UNKNOWN_FILE = 'This build has no file of this name. The frame is of another release, or not yours.';
const AMBIGUOUS = 'The name holds no hash, and the URL does not tell which file of this build it means, if any.';
const NO_MAP = 'The file has no usable map.';
const UNMAPPED = "The map has no original for this position. It is a bundler's own code, or was left unmapped.";

const KNOWN_SEGMENTS = new Set(DATA.files.flatMap(({ file }) => file.split('/')));

/** The index of the file that a URL means, or the reason why there is none. */
function fileOf(url: string): number | string {
  if (url.startsWith('blob:')) return INLINED_WORKER;
  const segments = segmentsOf(url);
  const namesakes = DATA.files.flatMap(({ file }, index) => {
    const { hasCode, isHashed } = DATA.details[index]!;
    if (!hasCode || baseName(file) !== segments.at(-1)) return [];
    const namesake = { index, isHashed, ...compareWithUrl(file, segments) };
    // On a server, `node_modules/x/index.js` is not the build's `index.js`.
    return !isHashed && segments.slice(0, -namesake.shared).includes('node_modules') ? [] : namesake;
  });
  if (!namesakes[0]) return UNKNOWN_FILE;
  const [best, rival] = closestToUrl(namesakes, namesakes[0].isHashed);
  return best && (!rival || best.isHashed) ? best.index : AMBIGUOUS;
}

function frameIn(index: number, file: MappedFile, generated: GeneratedPosition): Frame {
  const offset = file.linesInStacks.offset(generated.line - 1, generated.column! - 1)!;
  const shipped = { file: DATA.files[index]!.file, at: file.shipped.positionOf(offset) };
  const mark = file.shipped.markAt(offset);
  if (mark === undefined)
    return { generated, shipped, reason: DATA.files[index]!.parts.length > 0 ? UNMAPPED : NO_MAP };
  const [part, line] = [file.parts[mark]!, file.lines[mark]!];
  const place = `${sourcesOf(index)[part]}:${line + 1}:${file.columns[mark]! + 1}`;
  return { generated, shipped, original: { place, text: file.original(part)?.marked.lines.line(line) } };
}

/** The frames that one stack has in one script stand or fall together, since they ran the same code. */
async function framesAt(url: string, found: FoundFrame[]): Promise<Frame[]> {
  const index = fileOf(url);
  if (typeof index === 'string') return found.map(({ generated }) => ({ generated, reason: index }));
  const file = await loadMappedFile(index);
  const { shipped, linesInStacks: code } = file;
  const hasMappingAt = (offset: number): boolean => shipped.starts[shipped.markAt(offset) ?? -1] === offset;
  const frames = found.map((frame) => countFromOne(frame, { code, hasMappingAt }));
  const reason = misfit(frames, code)?.message;
  return frames.map(({ generated }) => (reason ? { generated, reason } : frameIn(index, file, generated)));
}

/** Every frame in a text, in order. */
export async function traceFrames(text: string): Promise<Frame[]> {
  const traced = new Map<FoundFrame, Frame>();
  const stacks = findStacks(text, (segment) => KNOWN_SEGMENTS.has(segment));
  for (const stack of stacks) {
    for (const found of stack) {
      const { generated } = found;
      const reason = needsNoLookUp(found)?.message;
      if (reason) traced.set(found, { generated, reason });
      if (traced.has(found)) continue;
      const alike = stack.filter((other) => other.generated.file === generated.file && !needsNoLookUp(other));
      for (const [at, frame] of (await framesAt(generated.file, alike)).entries()) traced.set(alike[at]!, frame);
    }
  }
  return stacks.flat().map((found) => traced.get(found)!);
}
