import type { Edit } from '@mapchain/core/internal';

type Diff = typeof import('diff').diffArrays;

/** The time of a diff grows with the square of this limit. A stretch with more changes counts as replaced whole. */
const MOST_CHANGES = 1000;

const splitLines = (text: string): string[] => text.split(/(?<=\n)/);
const splitTokens = (text: string): string[] => text.match(/[\p{ID_Continue}$]+|[^]/gu) ?? [];

/** Splits an edit of `code` into smaller ones, which leave the parts alone that both texts have. */
function refine(diff: Diff, code: string, whole: Edit, split: (text: string) => string[]): Edit[] {
  const changes = diff(split(code.slice(whole.start, whole.end)), split(whole.text), { maxEditLength: MOST_CHANGES });
  if (!changes) return [whole];
  const edits: Edit[] = [];
  let at = whole.start;
  for (const { added, removed, value } of changes) {
    const text = value.join('');
    if ((added || removed) && edits.at(-1)?.end !== at) edits.push({ start: at, end: at, text: '' });
    if (added) edits.at(-1)!.text += text;
    else at += text.length;
    if (removed) edits.at(-1)!.end = at;
  }
  return edits;
}

/** Sorted edits that turn `before` into `after`. They are found by lines, and then by the tokens of changed lines. */
export async function findEdits(before: string, after: string): Promise<Edit[]> {
  const { diffArrays } = await import('diff');
  const byLine = refine(diffArrays, before, { start: 0, end: before.length, text: after }, splitLines);
  return byLine.flatMap((edit) => refine(diffArrays, before, edit, splitTokens));
}
