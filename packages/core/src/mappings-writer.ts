// Encodes segments as they come. The codec library wants an array for each segment first, and for the million
// segments of a large build, making and collecting those costs several times as much as the encoding.

import { CHARACTERS } from './base64.ts';
import { type MappingTable, STRIDE } from './mapping-table.ts';

const DIGITS = CHARACTERS;
const [COMMA, SEMICOLON] = [44, 59];
/** Five numbers of seven digits, and a comma. */
const LONGEST_SEGMENT = 36;

function writeNumber(bytes: Uint8Array, start: number, number: number): number {
  let at = start;
  let rest = number < 0 ? ((0 - number) << 1) | 1 : number << 1;
  for (; rest >>> 5 !== 0; rest >>>= 5) bytes[at++] = DIGITS[(rest & 31) | 32]!;
  bytes[at++] = DIGITS[rest]!;
  return at;
}

/** Takes segments in the order of the generated code, and leaves out those that say nothing new. */
export class MappingsWriter {
  #bytes: Buffer;
  #length = 0;
  #line = 0;
  /** How many fields the last segment of this line has, or 0 at its start. */
  #fields = 0;
  #column = 0;
  #source = 0;
  #originalLine = 0;
  #originalColumn = 0;
  #name = 0;

  constructor(expectedLength = 0) {
    this.#bytes = Buffer.allocUnsafe(expectedLength + 256);
  }

  /** Moves on to a later line. */
  startLine(line: number): void {
    if (line <= this.#line) return;
    this.#reserve(line - this.#line);
    for (; this.#line < line; this.#line++) this.#bytes[this.#length++] = SEMICOLON;
    this.#fields = this.#column = 0;
  }

  /** Marks the start of unmapped code, which would otherwise count as part of the code before it. */
  addUnmapped(column: number): void {
    if (this.#fields <= 1) return;
    this.#length = this.#begin(column);
    this.#fields = 1;
  }

  /** `name` is -1 for none. */
  add(column: number, source: number, line: number, originalColumn: number, name: number): void {
    const isSame = originalColumn === this.#originalColumn && line === this.#originalLine && source === this.#source;
    if (isSame && name === -1 && this.#fields === 4) return;
    let at = this.#begin(column);
    const bytes = this.#bytes;
    at = writeNumber(bytes, at, source - this.#source);
    at = writeNumber(bytes, at, line - this.#originalLine);
    at = writeNumber(bytes, at, originalColumn - this.#originalColumn);
    if (name !== -1) {
      at = writeNumber(bytes, at, name - this.#name);
      this.#name = name;
    }
    this.#length = at;
    this.#fields = name === -1 ? 4 : 5;
    this.#source = source;
    this.#originalLine = line;
    this.#originalColumn = originalColumn;
  }

  toString(): string {
    return this.#bytes.toString('latin1', 0, this.#length);
  }

  /** Writes a segment's column, and returns the offset behind it. */
  #begin(column: number): number {
    this.#reserve(LONGEST_SEGMENT);
    if (this.#fields !== 0) this.#bytes[this.#length++] = COMMA;
    const at = writeNumber(this.#bytes, this.#length, column - this.#column);
    this.#column = column;
    return at;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafe(this.#length * 2 + count);
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
  }
}

export function writeMappings({ segments, lines }: MappingTable): string {
  const writer = new MappingsWriter(segments.length);
  for (let line = 0, at = 0; line + 1 < lines.length; line++) {
    writer.startLine(line);
    for (const end = lines[line + 1]! * STRIDE; at < end; at += STRIDE) {
      if (segments[at + 1] === -1) writer.addUnmapped(segments[at]!);
      else writer.add(segments[at]!, segments[at + 1]!, segments[at + 2]!, segments[at + 3]!, segments[at + 4]!);
    }
  }
  return writer.toString();
}
