// Works out what a plugin did to the code, where its own map would lose positions or is missing.
import { type Edit, hasRareBreak } from '@mapchain/core/internal';
import { editsOfMap } from './edits-of-map.ts';
import { findAdditions } from './find-additions.ts';
import { findEdits } from './find-edits.ts';
import { readGivenMap } from './given-map.ts';

/**
 * The largest share of a text that edits may replace. Beyond it, as after an obfuscator, what both texts share may be
 * chance.
 */
const MOST_REPLACED = 0.1;

function ifSlight(edits: Edit[] | undefined, before: string): Edit[] | undefined {
  const replaced = edits?.reduce((sum, { start, end }) => sum + end - start, 0) ?? Infinity;
  return replaced <= before.length * MOST_REPLACED ? edits : undefined;
}

/**
 * Recovers a plugin's edits to a module. A compiler's output has little in common with its input, so this looks only
 * for text that was added around the code.
 */
export function recoverAdditions(before: string, after: string, map: unknown): Edit[] | undefined {
  const edits = map === null && after.startsWith(before) ? undefined : findAdditions(before, after);
  const given = edits && readGivenMap(map, after);
  return !given || (given.isCoarse && given.isPlain) ? edits : undefined;
}

/**
 * Recovers a plugin's edits to a chunk. If the chunk `isMinified`, even a detailed map is replaced, because the host
 * would lose the chunk's unmapped segments when it chains that map.
 */
export async function recoverEdits(
  before: string,
  after: string,
  map: unknown,
  isMinified: boolean,
): Promise<Edit[] | undefined> {
  const given = readGivenMap(map, after);
  if (given && !(given.isPlain && (given.isCoarse || isMinified))) return undefined;
  const additions = findAdditions(before, after);
  if (additions) return additions;
  if (!given) {
    // `map: null` says that nothing has moved, and an empty map says that nothing is left to map. We believe the first
    // only if the length is unchanged.
    const isMeant = map === null ? before.length === after.length : map !== undefined;
    return isMeant ? undefined : ifSlight(await findEdits(before, after), before);
  }
  // Tools disagree on whether a lone CR, U+2028 or U+2029 ends a line, so the map of such a text cannot be trusted.
  const edits = hasRareBreak(before) || hasRareBreak(after) ? undefined : editsOfMap(before, after, given.decoded());
  return given.isCoarse ? edits : ifSlight(edits, before);
}
