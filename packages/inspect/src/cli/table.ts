import { type Paint, printable } from './terminal.ts';

/** The lines of a table whose first row is its head. The columns in `texts` are aligned left, and the others right. */
export function tableLines(rows: readonly string[][], paint: Paint, texts: readonly number[] = [0]): string[] {
  const widths = rows[0]!.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  const padded = (cell: string, column: number): string =>
    texts.includes(column) ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  const [head, ...body] = rows.map((row) => printable(row.map(padded).join('  ').trimEnd()));
  return body.length > 0 ? [paint('bold', head!), ...body, ''] : [];
}
