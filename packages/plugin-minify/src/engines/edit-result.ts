import { applyEdits, type Edit, MapDraft, movesPositions } from '@mapchain/core/internal';
import type { Minified } from './types.ts';

/** Applies sorted edits to what an engine wrote, and keeps its map in step. */
export function editResult(result: Minified, edits: readonly Edit[]): Minified {
  if (edits.length === 0) return result;
  const { code, map } = result;
  const edited = { ...result, code: applyEdits(code, edits) };
  if (!map || !movesPositions(code, edits)) return edited;
  const draft = new MapDraft({ version: 3, sources: [''], ...map });
  draft.followEdits(code, edits);
  return { ...edited, map: { ...map, mappings: draft.mappings } };
}
