import { applyEdits, findComments } from '@mapchain/core/internal';

const OPENING = '//#region';

/**
 * Takes the paths out of the comments with which Rolldown heads each module. They start at the working folder, so
 * they can differ between checkouts. Each runs to the end of its line, so no position moves.
 */
export function withoutRegionPaths(code: string): string {
  if (!code.includes(OPENING)) return code;
  const regions = findComments(code, 'js').filter(({ start }) => code.startsWith(OPENING, start));
  return applyEdits(
    code,
    regions.map(({ start, end }) => ({ start: start + OPENING.length, end, text: '' })),
  );
}
