import { findSegment, generatedLines, hasRareBreak, type Lines } from '@mapchain/core/internal';
import { linesOfSource } from '../build/open-map.ts';
import type { FoundFrame } from './find-frames.ts';
import type { Loaded, LoadedMap } from './load-map.ts';
import { OriginalFile } from './original-file.ts';
import type { Frame, GeneratedPosition, Reason } from './types.ts';

export interface MappedFrame {
  frame: Frame;
  source?: Lines;
}

/** A position that no engine would report for this script shows that the stack came from other code of this name. */
function misfit(frames: readonly FoundFrame[], code: Lines): Reason | undefined {
  for (const { generated, form } of frames) {
    const offset = code.offset(generated.line - 1, generated.column! - 1);
    // V8 always points at the start of a token. Safari does not.
    if (offset !== undefined && !(form === 'v8' && code.splitsWord(offset))) continue;
    const where = offset === undefined ? 'lies beyond the code' : 'lies inside a word';
    const message = `Position ${generated.line}:${generated.column} ${where} in the script of this name, so the stack is of another release.`;
    return { code: 'OTHER_RELEASE', message };
  }
  return undefined;
}

/** Engines count lines and columns from 1, and maps from 0. The two may also disagree on where a line ends. */
function positionInMap({ line, column }: GeneratedPosition, map: LoadedMap, code?: Lines): [number, number] {
  if (code && map.lines === undefined)
    map.lines = hasRareBreak(code.text) ? generatedLines(code.text, map.table) : null;
  return code && map.lines ? map.lines.position(code.offset(line - 1, column! - 1)!) : [line - 1, column! - 1];
}

async function mapFrame({ generated }: FoundFrame, map: LoadedMap, code?: Lines): Promise<MappedFrame> {
  const at = findSegment(map.table, ...positionInMap(generated, map, code));
  const [index = -1, line = 0, column = 0] = at === -1 ? [] : map.table.segments.subarray(at + 1, at + 4);
  const source = map.sources[index];
  if (!source) {
    const message = "The map has no original for this position. It is a bundler's own code, or was left unmapped.";
    return { frame: { generated, reason: { code: 'UNMAPPED', message } } };
  }
  if (source.text !== undefined && !map.originals.has(index)) {
    map.originals.set(index, new OriginalFile(source.label, linesOfSource(map, index)));
  }
  const file = map.originals.get(index);
  const name = await file?.functionAt(line, column);
  const position = { file: source.label, line: line + 1, column: column + 1 };
  const original = { ...position, ...(name !== undefined && { name }), isDependency: source.isDependency };
  return { frame: { generated, original }, source: file?.lines };
}

/** Maps frames that all name one script. */
export async function mapFrames(frames: readonly FoundFrame[], loaded: Loaded): Promise<MappedFrame[]> {
  const reason = 'reason' in loaded ? loaded.reason : loaded.code && misfit(frames, loaded.code);
  const mapped: MappedFrame[] = [];
  for (const frame of frames) {
    const isUsable = 'map' in loaded && !reason;
    mapped.push(
      isUsable ? await mapFrame(frame, loaded.map, loaded.code) : { frame: { generated: frame.generated, reason } },
    );
  }
  return mapped;
}
