/** What a terminal would obey, what would end a line, and what would reorder the text around it. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** One line of text that may hold names from a build. Each character that is not safe to print becomes U+FFFD. */
export function printable(line: string): string {
  return line.replace(UNPRINTABLE, '\uFFFD');
}

/** The same JSON, with an escape for each such character that `JSON.stringify` has left as it is. */
export function printableJson(json: string): string {
  return json.replace(UNPRINTABLE, (char) =>
    char === '\n' ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
