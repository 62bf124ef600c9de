// A stack inside a JSON log is one line full of escapes, and a terminal's has colour codes in the middle of a frame.
// Frames are looked for in the line as it reads without either, and rewritten in the line as it is, so that all other
// bytes stay. This also serves for a line that was cut short.
import type { Edit } from '../edits.ts';
import { lineAt } from '../lines.ts';

/** A part of the log, as it reads. */
export interface View {
  text: string;
  /** The offset in the log of the character at this offset in `text`. */
  rawStart(offset: number): number;
  /** The offset in the log behind the character before this offset in `text`. */
  rawEnd(offset: number): number;
  /** Escapes new text as the view's own text is escaped. */
  escape(text: string): string;
  /** The colour codes that the view leaves out between two offsets, as the log has them. */
  coloursIn(start: number, end: number): string;
}

const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;

/** Escapes where only a stack would have them. A bare `\n` is no sign, since `C:\node` has one. */
const ESCAPED_STACK = /\\n(?:\s|\\+t|\\+u001b\[[\d;]*m)+at |:\d+\)?\\+[rn]|\\n[^\s\\@]*@[a-z]+:|:\\+\/\\+\/|\\u001b\[/;

/** As a terminal gets them, and as programs and syslog write them out. */
// oxlint-disable-next-line no-control-regex
export const COLOUR: RegExp = /(?:\x1b|\\(?:x1[bB]|u001[bB]|033)|#033)\[[\d;:]*[mK]/g;
const COLOUR_OR_SYSLOG = new RegExp(`${COLOUR.source}|#01[125]`, 'g');
const SYSLOG: Record<string, string> = { '#011': '\t', '#012': '\n', '#015': '\r' };

export function rawView(text: string, base: number): View {
  const raw = (offset: number): number => base + offset;
  return { text, rawStart: raw, rawEnd: raw, escape: (added) => added, coloursIn: () => '' };
}

/** The edit of the log that puts `text` in the place of a part of the view. Colour codes within that part stay. */
export function editOf(view: View, start: number, end: number, text: string): Edit {
  const rawStart = view.rawStart(start);
  if (start === end) return { start: rawStart, end: rawStart, text: view.escape(text) };
  return { start: rawStart, end: view.rawEnd(end), text: view.coloursIn(start, end) + view.escape(text) };
}

/** `outer`'s text with each match replaced by one character or none, and the way from its offsets to `outer`'s. */
function replacing(outer: View, pattern: RegExp, read: (match: string) => string): [string, (at: number) => number] {
  const ends = [0];
  const shifts = [0];
  let shift = 0;
  const text = outer.text.replace(pattern, (match: string, at: number) => {
    const replacement = read(match);
    ends.push(at - shift + replacement.length);
    shifts.push((shift += match.length - replacement.length));
    return replacement;
  });
  return [text, (offset) => offset + shifts[lineAt(ends, offset)]!];
}

/** The view behind one round of JSON's escapes. */
export function unescaped(outer: View): View {
  const [text, toOuter] = replacing(outer, ESCAPE, (escape) => (escape === '\\n' ? '\n' : JSON.parse(`"${escape}"`)));
  return {
    text,
    rawStart: (offset) => outer.rawStart(toOuter(offset)),
    rawEnd: (offset) => outer.rawEnd(toOuter(offset)),
    escape: (added) => outer.escape(JSON.stringify(added).slice(1, -1)),
    coloursIn: () => '',
  };
}

function withoutColours(outer: View): View {
  if (outer.text.search(COLOUR_OR_SYSLOG) === -1) return outer;
  const [text, toOuter] = replacing(outer, COLOUR_OR_SYSLOG, (match) => SYSLOG[match] ?? '');
  const endInOuter = (offset: number): number => {
    if (offset === 0) return 0;
    const last = toOuter(offset - 1);
    return last + (outer.text[last] === text[offset - 1] ? 1 : '#012'.length);
  };
  return {
    text,
    rawStart: (offset) => outer.rawStart(toOuter(offset)),
    rawEnd: (offset) => outer.rawEnd(endInOuter(offset)),
    escape: outer.escape,
    coloursIn: (start, end) =>
      outer.escape(outer.text.slice(toOuter(start), endInOuter(end)).match(COLOUR)?.join('') ?? ''),
  };
}

export function isJson(text: string): boolean {
  try {
    return /^\s*(?:["{]|\[\s*["[{])/.test(text) && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

/** The view of one line of the log, which starts at the offset `base`. */
export function viewOfLine(line: string, base: number): View {
  let view = rawView(line, base);
  // What is added to a string of JSON needs its escapes, whether or not the string has any yet.
  if (/"\s*:\s*["[]/.test(line) && !line.includes('\\')) view = unescaped(view);
  // Log shippers wrap JSON in JSON, but not without end.
  for (let round = 0; round < 4 && view.text.includes('\\'); round++) {
    if (!ESCAPED_STACK.test(view.text) && !isJson(view.text)) break;
    view = unescaped(view);
  }
  return withoutColours(view);
}
