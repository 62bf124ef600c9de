// Edits of code that keep its map in step. They change nothing that they are given. Offsets count UTF-16 code units.
import { escapeRegExp } from './escape-regexp.ts';
import { MappingsWriter } from './mappings-writer.ts';
import { type MappedText, openText, TextBuilder, type TextInput } from './text-builder.ts';

/** Puts `text` in the place of the code from offset `start` up to `end`. */
export interface TextEdit {
  start: number;
  end: number;
  text: TextInput;
}

const codeOf = (text: TextInput): string => (typeof text === 'string' ? text : text.code);

/** The text of an original file, with a map that leads each word and each sign to itself. */
export function originalText(code: string, source: string): MappedText {
  const writer = new MappingsWriter(code.length);
  for (const [line, text] of code.split('\n').entries()) {
    writer.startLine(line);
    for (const { index } of text.matchAll(/[\p{ID_Continue}$]+|\S/gu)) writer.add(index, 0, line, index, -1);
  }
  return {
    code,
    map: { version: 3, sources: [source], sourcesContent: [code], names: [], mappings: writer.toString() },
  };
}

/** Joins texts, with `separator` between them. */
export function concatText(parts: readonly TextInput[], separator = ''): MappedText {
  const builder = new TextBuilder();
  const between = openText(separator);
  for (const [index, part] of parts.entries()) {
    if (index > 0) builder.copy(between);
    builder.copy(openText(part));
  }
  return builder.finish();
}

/**
 * Makes several edits at once, whose offsets all refer to `text` as it is given. They may come in any order, but
 * must not overlap. A string that replaces code leads to where that code started, and an inserted one is unmapped.
 */
export function editText(text: TextInput, edits: readonly TextEdit[]): MappedText {
  const { length } = codeOf(text);
  const open = openText(text);
  const builder = new TextBuilder();
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const { start, end } = edit;
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > length) {
      throw new RangeError(`The edit from ${start} to ${end} is not a range within the text's ${length} characters.`);
    }
    if (start < copied) throw new RangeError(`The edit from ${start} to ${end} overlaps one that ends at ${copied}.`);
    builder.copy(open, copied, start);
    if (typeof edit.text === 'string' && end > start) builder.standIn(edit.text, open, start);
    else builder.copy(openText(edit.text));
    copied = end;
  }
  builder.copy(open, copied);
  return builder.finish();
}

/** Puts `inserted` in front of the character at `offset`. */
export function insertText(text: TextInput, offset: number, inserted: TextInput): MappedText {
  return editText(text, [{ start: offset, end: offset, text: inserted }]);
}

/** Puts `prefix` in front of each line that is not empty. */
export function prefixText(text: TextInput, prefix: string): MappedText {
  const starts = [...codeOf(text).matchAll(/(?<![^\n])(?!\r?\n|$)/g)];
  return editText(
    text,
    starts.map(({ index }) => ({ start: index, end: index, text: prefix })),
  );
}

/**
 * Replaces every match of a string or a global RegExp, or the first match of any other RegExp. The replacement is
 * taken as it is: `$1` means nothing, and a function gets the match with its groups.
 */
export function replaceText(
  text: TextInput,
  pattern: string | RegExp,
  replacement: TextInput | ((match: RegExpExecArray) => TextInput),
): MappedText {
  const code = codeOf(text);
  // A copy, so that the `lastIndex` of the caller's RegExp neither counts nor changes.
  const search = typeof pattern === 'string' ? new RegExp(escapeRegExp(pattern), 'g') : new RegExp(pattern);
  const matches = search.global ? [...code.matchAll(search)] : [search.exec(code)].filter((match) => match !== null);
  const edits = matches.map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: typeof replacement === 'function' ? replacement(match) : replacement,
  }));
  return editText(text, edits);
}
