// Most of a map is its sources' text. One character outside Latin-1 in it makes the result of `JSON.stringify` a
// string of two bytes a character, which each digest and each write must then convert. Writing that text straight
// into bytes, as ASCII with escapes, takes less than half the time.
import { isAscii } from 'node:buffer';
import type { SourceMap } from './types.ts';

/** Text is written in blocks of this many characters, so that a rare character slows its own block only. */
const BLOCK = 4096;
const BACKSLASH = 92;

/** For the ASCII characters that source code commonly has and JSON escapes, the letter behind the backslash. */
const LETTERS = new Uint8Array(128);
for (const pair of ['""', '\\\\', '\nn', '\rr', '\tt']) LETTERS[pair.charCodeAt(0)] = pair.charCodeAt(1);

const block = Buffer.alloc(3 * BLOCK);
const blockView = new DataView(block.buffer, block.byteOffset, block.length);

/** Copies `length` ASCII bytes of `block`, with escapes. Returns the offset behind them, or -1 at a rare character. */
function copyEscaped(target: DataView, start: number, length: number): number {
  const [source, letters] = [blockView, LETTERS];
  let at = start;
  for (let from = 0; from < length;) {
    const four = source.getInt32(from, true);
    // Each subtraction sets the top bit of a byte that is below a space, a quote or a backslash, in this order.
    const marks = (four - 0x20202020) | ((four ^ 0x22222222) - 0x01010101) | ((four ^ 0x5c5c5c5c) - 0x01010101);
    if ((marks & 0x80808080) === 0 && from + 4 <= length) {
      target.setInt32(at, four, true);
      at += 4;
      from += 4;
      continue;
    }
    for (const end = Math.min(length, from + 4); from < end; from++) {
      const code = source.getUint8(from);
      const letter = letters[code]!;
      if (letter !== 0) target.setUint8(at++, BACKSLASH);
      else if (code < 32) return -1;
      target.setUint8(at++, letter || code);
    }
  }
  return at;
}

function escapeAny(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/[^ -~]/g, escape);
}

class JsonWriter {
  #bytes!: Buffer;
  #view!: DataView;
  #length = 0;

  constructor(space: Buffer) {
    this.#use(space);
  }

  get bytes(): Buffer {
    return this.#bytes.subarray(0, this.#length);
  }

  addJson(json: string): void {
    this.#reserve(Buffer.byteLength(json));
    this.#length += this.#bytes.write(json, this.#length);
  }

  addString(text: string): void {
    this.addJson('"');
    for (let from = 0; from < text.length; from += BLOCK) {
      const piece = text.slice(from, from + BLOCK);
      this.#reserve(2 * piece.length);
      const end = block.write(piece) === piece.length ? copyEscaped(this.#view, this.#length, piece.length) : -1;
      if (end === -1) this.addJson(escapeAny(piece));
      else this.#length = end;
    }
    this.addJson('"');
  }

  #reserve(count: number): void {
    const needed = this.#length + count;
    if (needed > this.#bytes.length) this.#use(Buffer.concat([this.bytes], Math.ceil(needed * 1.5)));
  }

  #use(bytes: Buffer): void {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

/** The map as JSON in UTF-8, with `sourcesContent` and `mappings` at its end. */
export function mapToBytes(
  { sourcesContent: texts, mappings, ...rest }: SourceMap,
  allocate: (length: number) => Buffer = Buffer.allocUnsafe,
): Buffer {
  const head = JSON.stringify(rest).slice(0, -1);
  const length = (texts ?? []).reduce((sum, text) => sum + (text?.length ?? 0), head.length + mappings.length);
  const writer = new JsonWriter(allocate(Math.ceil(length * 1.2) + Math.min(length, BLOCK) + 64));
  writer.addJson(head);
  if (texts) {
    writer.addJson(',"sourcesContent":[');
    for (const [index, text] of texts.entries()) {
      if (index > 0) writer.addJson(',');
      if (typeof text === 'string') writer.addString(text);
      else writer.addJson('null');
    }
    writer.addJson(']');
  }
  writer.addJson(',"mappings":');
  writer.addString(mappings);
  writer.addJson('}');
  return writer.bytes;
}

/**
 * A buffer that is reused for bytes which are only needed to make a string, because allocating memory costs more than
 * writing to it. The garbage collector may take it at any time.
 */
let space: WeakRef<Buffer> | undefined;

function reuse(length: number): Buffer {
  const kept = space?.deref();
  if (kept && kept.length >= length) return kept;
  // Pages that are never written cost nothing.
  const larger = Buffer.allocUnsafeSlow(2 * length);
  space = new WeakRef(larger);
  return larger;
}

/** The text of a map, or of its bytes. */
export function mapToText(map: SourceMap | Buffer): string {
  const bytes = Buffer.isBuffer(map) ? map : mapToBytes(map, reuse);
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}
