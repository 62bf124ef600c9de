/** A part of the input that was not searched. */
export interface Notice {
  code: 'LINE_TOO_LONG';
  message: string;
}

/** In bytes, or in characters for a log that is given as a string. */
export const LONGEST_LINE: number = 4 * 2 ** 20;

/** `line` counts from 1. */
export function lineTooLong(line: number): Notice {
  const message = `Line ${line} is longer than ${LONGEST_LINE / 2 ** 20} MiB, so it was copied and not searched for frames.`;
  return { code: 'LINE_TOO_LONG', message };
}

/** The text cut before and behind each line that is too long. `line` is the number of such a line. */
export function splitAtLongLines(text: string): { text: string; line?: number }[] {
  const parts: { text: string; line?: number }[] = [];
  let copied = 0;
  let line = 1;
  let start = 0;
  for (const { 0: lineBreak, index: end } of text.length > LONGEST_LINE ? text.matchAll(/[\r\n]|$/g) : []) {
    if (end - start > LONGEST_LINE) {
      parts.push({ text: text.slice(copied, start) }, { text: text.slice(start, end), line });
      copied = end;
    }
    if (lineBreak === '\n') line++;
    start = end + 1;
  }
  return [...parts, { text: text.slice(copied) }];
}
