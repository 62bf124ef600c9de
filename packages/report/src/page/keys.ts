import { lastAtMost } from './search.ts';

/** The mark that a key leads to. `starts` are the offsets of the marks and `rows` those of the rows. */
export function markForKey(
  key: string,
  current: number | undefined,
  starts: readonly number[],
  rows: readonly number[],
  screen: { top: number; height: number },
): number | undefined {
  const page = Math.max(screen.height - 1, 1);
  const rowSteps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page };
  const markSteps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };
  const step = rowSteps[key] ?? markSteps[key];
  if (step === undefined || starts.length === 0) return undefined;
  const within = (index: number, list: readonly number[]): number => Math.max(0, Math.min(index, list.length - 1));
  if (!Number.isFinite(step)) return within(step, starts);
  if (current === undefined) return within(lastAtMost(starts, rows[screen.top]! - 1) + 1, starts);
  if (key in markSteps) return within(current + step, starts);

  const from = lastAtMost(rows, starts[current]!);
  const to = within(from + step, rows);
  const rowEnd = rows[to + 1] ?? Infinity;
  const mark = lastAtMost(starts, Math.min(rows[to]! + starts[current]! - rows[from]!, rowEnd - 1));
  // Where no mark starts in that row up to the column, the row's first is taken, or the next in the key's direction.
  const isAbove = (starts[mark] ?? -1) < rows[to]!;
  return within(isAbove && (step > 0 || (starts[mark + 1] ?? Infinity) < rowEnd) ? mark + 1 : mark, starts);
}
