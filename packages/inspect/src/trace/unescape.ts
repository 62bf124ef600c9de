// A stack inside a JSON log is one line full of escapes. Frames are looked for in the line as it reads without them,
// and rewritten in the line as it is, so that all other bytes stay. This also serves for a line that was cut short.

/** A line as it reads after some rounds of unescaping. */
export interface View {
  text: string;
  /** The offset in the raw line for an offset in `text`. */
  rawOffset(offset: number): number;
  /** Escapes new text as the line's own text is escaped. */
  escape(text: string): string;
}

const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;

/** Escapes where only a stack would have them. A bare `\n` is no sign, since `C:\node` has one. */
const ESCAPED_STACK = /\\n(?:\s|\\+t)+at |:\d+\)?\\+[rn]|\\n[^\s\\@]*@[a-z]+:|:\\+\/\\+\//;

function isJson(text: string): boolean {
  try {
    return /^\s*["[{]/.test(text) && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

function unescapeOnce(view: View): View {
  const offsets: number[] = [];
  let copied = 0;
  const text = view.text.replace(ESCAPE, (escape: string, at: number) => {
    while (copied <= at) offsets.push(copied++);
    copied = at + escape.length;
    return JSON.parse(`"${escape}"`) as string;
  });
  while (copied <= view.text.length) offsets.push(copied++);
  return {
    text,
    rawOffset: (offset) => view.rawOffset(offsets[offset]!),
    escape: (added) => view.escape(JSON.stringify(added).slice(1, -1)),
  };
}

export function unescapeLine(line: string): View {
  let view: View = { text: line, rawOffset: (offset) => offset, escape: (text) => text };
  // Log shippers wrap JSON in JSON, but not without end.
  for (let round = 0; round < 4 && (ESCAPED_STACK.test(view.text) || isJson(view.text)); round++) {
    view = unescapeOnce(view);
  }
  return view;
}
