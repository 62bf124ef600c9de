import { applyEdits, findComments } from '@mapchain/core/internal';

const HEADING = /^\/\/(?:#region)? (.+)$/;

const baseOf = (file: string): string => file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);

/**
 * Empties the comments with which Rolldown heads each module. Their paths start at the working folder, so they can
 * differ between checkouts. Each runs to the end of its line, so no position moves.
 */
export function withoutModuleHeadings(code: string, moduleIds: readonly string[]): string {
  const bases = new Set(moduleIds.map(baseOf));
  const edits = findComments(code, 'js').flatMap(({ start, end }) => {
    const file = code[start + 1] === '/' && HEADING.exec(code.slice(start, end))?.[1];
    return file && /[\\/]/.test(file) && bases.has(baseOf(file)) ? { start: start + 2, end, text: '' } : [];
  });
  return applyEdits(code, edits);
}
