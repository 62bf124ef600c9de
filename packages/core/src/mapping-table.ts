// Decodes a map's mappings. The codec libraries read any string as mappings, without complaint. This reader checks each
// segment against ECMA-426 as it goes, and keeps the valid ones in one flat array, which is quick to search and costs
// the garbage collector nothing.
import { COMMA, DIGITS, OTHER, SEMICOLON } from './base64.ts';
import { MapError } from './map-error.ts';
import { readSoundMappings } from './read-sound-mappings.ts';
import type { SourceMap } from './types.ts';

/**
 * How many numbers make one segment: generated column, source, original line, original column and name. An absent field
 * is -1.
 */
export const STRIDE = 5;

export interface MappingTable {
  /** The segments, sorted by line and column. */
  readonly segments: Int32Array;
  /** Line `n` has the segments from index `lines[n]` up to `lines[n + 1]`. */
  readonly lines: readonly number[];
  /** The first thing that ECMA-426 forbids, if any. A flawed segment loses its name, or else its original. */
  readonly flaw: string | undefined;
  /** False when the text could not be read to its end, or more than a tenth of the segments lost their original. */
  readonly isUsable: boolean;
}

const MAX = 2 ** 31 - 1;

function sortLine(segments: Int32Array, start: number, end: number): void {
  const copy = segments.slice(start * STRIDE, end * STRIDE);
  const order = Array.from({ length: end - start }, (_, index) => index * STRIDE).sort((a, b) => copy[a]! - copy[b]!);
  for (const [index, from] of order.entries()) {
    for (let field = 0; field < STRIDE; field++) segments[(start + index) * STRIDE + field] = copy[from + field]!;
  }
}

function describe(state: Float64Array, fields: number, sourceCount: number, nameCount: number): string {
  if (fields !== 1 && fields !== 4 && fields !== 5) return `has ${fields} fields, not 1, 4 or 5`;
  const limits = [MAX, sourceCount - 1, MAX, MAX, nameCount - 1];
  const field = limits.findIndex((limit, index) => state[index]! < 0 || state[index]! > limit);
  const label = ['column', 'source index', 'original line', 'original column', 'name index'][field];
  return `has the ${label} ${state[field]}, which is out of range`;
}

function readWithCare(mappings: string, sourceCount: number, nameCount: number): MappingTable {
  const { length } = mappings;
  const state = new Float64Array(STRIDE);
  const lines = [0];
  let segments = new Int32Array((STRIDE * (Math.min(length, 2 ** 24) / 5 + 1)) | 0);
  let count = 0;
  let flaw: string | undefined;
  let lost = 0;
  let fields = 0;
  let sorted = true;
  let afterComma = false;
  let value = 0;
  let scale = 1;

  for (let at = 0; at <= length; at++) {
    const code = at < length ? mappings.charCodeAt(at) : 59;
    const digit = code < 128 ? DIGITS[code]! : OTHER;
    if (digit < 32 && scale === 1) {
      if (fields < STRIDE) state[fields]! += digit & 1 ? -(digit >> 1) : digit >> 1;
      fields++;
      continue;
    }
    if (digit < COMMA) {
      // Any number of leading zeros is allowed, so the scale stops growing once a digit would be too large anyway.
      value += (digit & 31) * scale;
      if (digit >= 32) scale = scale > MAX * 2 ? scale : scale * 32;
      else if (value > MAX * 2 + 1) {
        flaw ??= `a number on generated line ${lines.length} does not fit in 32 bits`;
        lost = Infinity;
        at = length - 1;
        fields = 0;
      } else {
        if (fields < STRIDE) state[fields]! += value & 1 ? -(value >>> 1) : value >>> 1;
        fields++;
        value = 0;
        scale = 1;
      }
      continue;
    }
    if (digit === OTHER || scale !== 1) {
      const what = digit === OTHER ? `${JSON.stringify(mappings[at])} is no base64 digit` : 'a number is cut short';
      flaw ??= `${what} on generated line ${lines.length}`;
      lost = Infinity;
      at = length;
    } else if (fields > 0 || afterComma || digit === COMMA) {
      const column = state[0]!;
      const source = state[1]!;
      const line = state[2]!;
      const originalColumn = state[3]!;
      const name = state[4]!;
      const isPlaced = fields > 0 && column >= 0 && column <= MAX;
      const isMapped =
        fields >= 4 &&
        source >= 0 &&
        source < sourceCount &&
        line >= 0 &&
        line <= MAX &&
        originalColumn >= 0 &&
        originalColumn <= MAX;
      const isNamed = isMapped && fields === 5 && name >= 0 && name < nameCount;
      if (!isPlaced || !(fields === 1 || (fields === 4 && isMapped) || isNamed)) {
        flaw ??= `a segment on generated line ${lines.length} ${describe(state, fields, sourceCount, nameCount)}`;
        if (fields > 0 && !(isPlaced && isMapped)) lost++;
      }
      if (isPlaced) {
        const index = count * STRIDE;
        if (index + STRIDE > segments.length) {
          const larger = new Int32Array(index * 2 + STRIDE);
          larger.set(segments);
          segments = larger;
        }
        if (count > lines[lines.length - 1]! && column < segments[index - STRIDE]!) sorted = false;
        segments[index] = column;
        segments[index + 1] = isMapped ? source : -1;
        segments[index + 2] = isMapped ? line : -1;
        segments[index + 3] = isMapped ? originalColumn : -1;
        segments[index + 4] = isNamed ? name : -1;
        count++;
      }
    }
    fields = 0;
    afterComma = digit === COMMA;
    if (digit === SEMICOLON || at === length) {
      if (!sorted) sortLine(segments, lines[lines.length - 1]!, count);
      sorted = true;
      state[0] = 0;
      lines.push(count);
    }
  }
  return { segments: segments.subarray(0, count * STRIDE), lines, flaw, isUsable: lost <= count / 10 };
}

/**
 * Mappings up to this length are decoded in one shared buffer and then copied out, because allocating memory for each
 * costs more than the decoding.
 */
const SMALL = 2 ** 18;
let space: { text: Buffer; segments: Int32Array } | undefined;

function spaceFor(length: number): { text: Buffer; segments: Int32Array } {
  // A mapped segment takes at least five characters with its comma, so one number for each character is enough room.
  return { text: Buffer.allocUnsafe(length + 1), segments: new Int32Array(length + 16 * STRIDE) };
}

/** Decodes and checks a map's mappings. It never throws: what follows an unreadable character is left out. */
export function readMappings({
  mappings,
  sources,
  names,
}: Pick<SourceMap, 'mappings' | 'sources' | 'names'>): MappingTable {
  const isSmall = mappings.length <= SMALL;
  const { text, segments } = isSmall ? (space ??= spaceFor(SMALL)) : spaceFor(mappings.length);
  const lines = [0];
  // If the byte count differs, the mappings hold a character outside ASCII, which the careful reader will report.
  if (text.write(mappings) !== mappings.length) return readWithCare(mappings, sources.length, names.length);
  text.write(';', mappings.length);
  const size = readSoundMappings(text.subarray(0, mappings.length + 1), sources.length, names.length, segments, lines);
  if (size === -1) return readWithCare(mappings, sources.length, names.length);
  return {
    segments: isSmall ? segments.slice(0, size) : segments.subarray(0, size),
    lines,
    flaw: undefined,
    isUsable: true,
  };
}

/** Like `readMappings`, but throws a `MapError` for mappings that are not usable. */
export function readUsableMappings(map: Pick<SourceMap, 'mappings' | 'sources' | 'names'>): MappingTable {
  const table = readMappings(map);
  if (!table.isUsable) throw new MapError('INVALID_MAP', table.flaw!);
  return table;
}

/** The index in `segments` of the segment that covers a position, or -1. A segment covers nothing on other lines. */
export function findSegment({ segments, lines }: MappingTable, line: number, column: number): number {
  if (line < 0 || line + 1 >= lines.length) return -1;
  const first = lines[line]!;
  let low = first;
  let high = lines[line + 1]!;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (segments[middle * STRIDE]! <= column) low = middle + 1;
    else high = middle;
  }
  if (low === first) return -1;
  let at = (low - 1) * STRIDE;
  // Of several segments at one column, readers take the first.
  while (at > first * STRIDE && segments[at - STRIDE] === segments[at]) at -= STRIDE;
  return at;
}
