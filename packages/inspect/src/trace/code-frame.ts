import type { Lines } from '@mapchain/core/internal';
import type { CodeFrame, OriginalPosition } from './types.ts';

const AROUND = 2;
const WIDTH = 110;

export function createCodeFrame(frame: number, position: OriginalPosition, source: Lines): CodeFrame | undefined {
  const { file, line, column } = position;
  if (source.line(line - 1) === undefined) return undefined;
  const lines: CodeFrame['lines'] = [];
  for (let each = line - AROUND; each <= line + AROUND; each++) {
    const text = source.line(each - 1);
    // The break that ends a file starts no line.
    if (text !== undefined && (text !== '' || each < source.starts.length)) lines.push({ line: each, text });
  }

  const from = column > WIDTH - 10 ? column - 1 - WIDTH / 2 : 0;
  const lead = from > 0 ? '…' : '';
  const digits = String(lines.at(-1)?.line).length;
  const rows = lines.flatMap(({ line: number, text }) => {
    const shown = `${lead}${text.slice(from, from + WIDTH)}${text.length > from + WIDTH ? '…' : ''}`;
    const row = `${number === line ? '>' : ' '} ${String(number).padStart(digits)} | ${shown}`.trimEnd();
    if (number !== line) return row;
    const indent = (lead + text.slice(from, column - 1)).replace(/[^\t]/gu, ' ');
    return [row, `  ${' '.repeat(digits)} | ${indent}^`];
  });
  return { frame, file, line, column, lines, text: rows.join('\n') };
}
