import { applyEdits, type Edit, Lines, MappingsWriter, type SourceMap } from '@mapchain/core/internal';

export interface EditedCode {
  /** The map's source. */
  name: string;
  /** The old text, with its lines as the reader of the map counts them. */
  before: Lines;
  breaks: 'newline' | 'all';
  /**
   * The offsets in the old text at which its own map has segments, in order. Only those get a segment in the new map.
   * Without them, every token gets one.
   */
  known?: Iterable<number> | undefined;
}

function* tokensOf(text: string): Generator<number> {
  for (const { index } of text.matchAll(/[\p{ID_Continue}$]+|\S/gu)) yield index;
}

/**
 * Makes the map for a sorted list of edits. A replacement maps to the start of what it replaced, and added text is
 * unmapped.
 */
export function mapOfEdits({ name, before, breaks, known }: EditedCode, edits: readonly Edit[]): SourceMap {
  const after = new Lines(applyEdits(before.text, edits), breaks);
  const writer = new MappingsWriter(after.text.length);
  const add = (to: number, from: number | undefined): void => {
    const [line, column] = after.position(to);
    writer.startLine(line);
    if (from === undefined) writer.addUnmapped(column);
    else writer.add(column, 0, ...before.position(from), -1);
  };
  const offsets = (known ?? tokensOf(before.text))[Symbol.iterator]();
  let next = offsets.next();
  let [copied, shift] = [0, 0];
  for (const { start, end, text } of [...edits, { start: before.text.length, end: before.text.length, text: '' }]) {
    // The code right after an edit needs its own segment, or it would count as part of that edit.
    if (copied > 0 && copied < start && /\S/.test(before.text[copied]!)) add(copied + shift, copied);
    for (; !next.done && next.value < start; next = offsets.next()) {
      if (next.value >= copied) add(next.value + shift, next.value);
    }
    if (/\S/.test(text)) add(start + shift, /\S/.test(before.text.slice(start, end)) ? start : undefined);
    shift += text.length - (end - start);
    copied = end;
  }
  return { version: 3, sources: [name], sourcesContent: [before.text], names: [], mappings: writer.toString() };
}
