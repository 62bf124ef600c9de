// Works out what a plugin did to the code, where its own map would lose positions or is missing.
import { type Edit, hasRareBreak } from '@mapchain/core/internal';
import { editsOfMap } from './edits-of-map.ts';
import { findAdditions } from './find-additions.ts';
import { findEdits } from './find-edits.ts';
import { readGivenMap } from './given-map.ts';

/** With more of the text replaced, as by an obfuscator, what both texts share may be chance. */
const MOST_REPLACED = 0.1;

function ifSlight(edits: Edit[] | undefined, before: string): Edit[] | undefined {
  const replaced = edits?.reduce((sum, { start, end }) => sum + end - start, 0) ?? Infinity;
  return replaced <= before.length * MOST_REPLACED ? edits : undefined;
}

/** For a module. A compiler's output has little in common with its input, so only additions are looked for. */
export function recoverAdditions(before: string, after: string, map: unknown): Edit[] | undefined {
  const edits = map === null && after.startsWith(before) ? undefined : findAdditions(before, after);
  const given = edits && readGivenMap(map, after);
  return !given || (given.isCoarse && given.isPlain) ? edits : undefined;
}

/** For a chunk. If it `isMinified`, a fine map is replaced too, since the host would lose its unmapped code. */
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
    // The plugin says that nothing has moved, or that nothing is left to map.
    const isMeant = map === null ? before.length === after.length : map !== undefined;
    return isMeant ? undefined : ifSlight(await findEdits(before, after), before);
  }
  // Tools differ in how they count the lines of such a text.
  const edits = hasRareBreak(before) || hasRareBreak(after) ? undefined : editsOfMap(before, after, given.decoded());
  return given.isCoarse ? edits : ifSlight(edits, before);
}
