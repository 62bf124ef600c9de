import type { Position } from '../text.ts';

const AROUND = 2;
const WIDTH = 100;

/** The lines around a position, with a mark below it. Long lines are cut to the part that matters. */
export function codeFrame(text: string, { line, column }: Position): string {
  const first = Math.max(1, line - AROUND);
  const lines = text.split('\n', line + AROUND).slice(first - 1);
  const from = column < WIDTH ? 0 : column - WIDTH / 2;
  const digits = String(first + lines.length - 1).length;
  const rows = lines.map((whole, index) => {
    const shown = whole.slice(from, from + WIDTH);
    const row = `${String(first + index).padStart(digits)}: ${shown}`.trimEnd();
    if (first + index !== line) return row;
    return `${row}\n${' '.repeat(digits + 2)}${shown.slice(0, column - from).replace(/[^\t]/g, ' ')}^`;
  });
  return rows.join('\n');
}
