// Finds the original position of an engine's error or warning. An engine reports a position in its input, and no host
// gives a plugin the map of that input. So the position is carried forward into the finished file, whose map leads to
// the originals. If maps are off, or the engine dropped the code, the line is looked up by its text.
import path from 'node:path';
import { hasScheme, MapDraft, rootedSources, SourceNode } from '@mapchain/core/internal';
import { type Bundle, type BundleFile, mapFolder } from '@mapchain/pipeline';
import type { Minified } from '../engines/types.ts';
import { offsetAt, type Position, positionAt, readOrNothing } from '../text.ts';

export interface Place extends Position {
  /** Absolute, or as a map names it if that is no path. */
  file: string;
  text: string | undefined;
}

/** A file as it went into the engine and as it came out. */
export interface Passage {
  input: string;
  /** Absent if the engine failed: the file then stays as it was. */
  result: Minified | undefined;
  /** The files that the input was made from. */
  origins: string[];
}

function offsetsOf(part: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(part); part && at !== -1; at = text.indexOf(part, at + 1)) offsets.push(at);
  return offsets;
}

/** Finds a place again after the host and later plugins have edited the text elsewhere. */
function follow(before: string, offset: number, after: string): number {
  for (const length of [40, 12, 4]) {
    const part = before.slice(offset, offset + length);
    if (after.startsWith(part, offset)) return offset;
    const [old, now] = [offsetsOf(part, before), offsetsOf(part, after)];
    if (old.length === now.length) return now[old.indexOf(offset)] ?? offset;
  }
  return offset;
}

/** Locates the problems of one file. */
export class Locator {
  readonly #bundle: Bundle;
  readonly #file: BundleFile;
  readonly #passage: Passage;
  /** Pairs of an offset in the input and the offset in the result that came from it, sorted by the first. */
  readonly #anchors: [number, number][] = [];

  constructor(bundle: Bundle, file: BundleFile, passage: Passage) {
    this.#bundle = bundle;
    this.#file = file;
    this.#passage = passage;
    const { input, result } = passage;
    if (!result?.map) return;
    const [from, to] = [input, result.code].map((text) => new SourceNode(null, text));
    for (const [line, segments] of new MapDraft({ version: 3, sources: [], ...result.map }).decoded().entries()) {
      for (const segment of segments) {
        if (segment.length !== 1)
          this.#anchors.push([from!.offsetOf(segment[2], segment[3]), to!.offsetOf(line, segment[0])]);
      }
    }
    this.#anchors.sort((a, b) => a[0] - b[0]);
  }

  /** `undefined` if the code at this offset of the input has no original that can be found. */
  locate(offset: number): Place | undefined {
    const { input, result, origins } = this.#passage;
    const next = this.#anchors.findIndex(([at]) => at >= offset);
    const around = next === -1 ? this.#anchors.slice(-1) : this.#anchors.slice(Math.max(0, next - 1), next + 1);
    const anchors = result
      ? around.sort((a, b) => Math.abs(a[0] - offset) - Math.abs(b[0] - offset))
      : [[offset, offset]];
    const places = anchors.map(([, at]) => this.#trace(result?.code ?? input, at!));
    if (places[0] && anchors[0]![0] === offset) return places[0];

    const lineStart = input.slice(0, offset).lastIndexOf('\n') + 1;
    const whole = /.*/.exec(input.slice(lineStart))![0];
    const line = whole.trim();
    const inLine = Math.max(0, offset - lineStart - whole.indexOf(line));
    const matchesIn = (file: string, text: string | undefined): Place[] =>
      offsetsOf(line, text ?? '').map((at) => ({ file, text, ...positionAt(text!, at + inLine) }));
    for (const near of places) {
      const distance = (place: Place): number => Math.abs(place.line - near!.line);
      const [nearest] = near ? matchesIn(near.file, near.text).sort((a, b) => distance(a) - distance(b)) : [];
      if (nearest) return nearest;
    }
    const all = origins.flatMap((file) => matchesIn(file, readOrNothing(file)));
    // If the line occurs equally often in the input and in the originals, its nth occurrence is the nth there too.
    const same = offsetsOf(line, input);
    const isRanked = all.length === same.length && all.length > 0;
    if (isRanked || all.length === 1) return all[isRanked ? same.indexOf(lineStart + whole.indexOf(line)) : 0];
    return result ? places.find(Boolean) : undefined;
  }

  /** Follows the file's map from an offset in an earlier state of its text. */
  #trace(earlier: string, offset: number): Place | undefined {
    const { content, map } = this.#file;
    if (!map || typeof content !== 'string') return undefined;
    const at = follow(earlier, offset, content);
    const { line, column } = positionAt(content, at);
    const segment = map.data.decoded()[line - 1]?.findLast(([start]) => start <= column);
    if (!segment || segment.length === 1) return undefined;
    const source = rootedSources(map.data.fields)[segment[1]];
    if (!source) return undefined;
    const file = hasScheme(source) ? source : path.resolve(mapFolder(this.#bundle, this.#file), source);
    const text = map.data.fields.sourcesContent?.[segment[1]] ?? readOrNothing(file);
    const place = { file, text, line: segment[2] + 1, column: segment[3] };
    // Between two segments, the column is known as far as the texts agree.
    const between = content.slice(at - (column - segment[0]), at);
    if (text?.startsWith(between, offsetAt(text, place))) place.column += between.length;
    return place;
  }
}
