// A host does not say which part of a name is its hash, and for the files of other builds (Vite's workers, the
// polyfills of plugin-legacy) or files that a plugin renamed, nothing could be inferred. So the name patterns are
// changed to make each hash describe itself until the final pass replaces it:
//
//     ~~ 0c AbCd1234 ___      a mark, the final length in base 36, the host's own hash, and padding
//
// The padding gives this stand-in the final length, so that replacing it moves no column and no map is decoded.

export const HOST_LENGTH: number = 8;
const SHORTEST = HOST_LENGTH + 4;
const MARKED = /~~([\da-z]{2})([\w-]{8})/g;

/** The place for a hash in a name. */
export interface HashSlot {
  /** What stands there until the file is named. */
  standIn: string;
  /** The hash that the host itself would have put there. */
  hostHash: string;
  length: number;
}

/** The stand-in for a hash of `length` characters. `hostHash` must come to 8 characters. */
export function standInFor(hostHash: string, length: number): string {
  return `~~${length.toString(36).padStart(2, '0')}${hostHash}${'_'.repeat(Math.max(0, length - SHORTEST))}`;
}

/** The stand-ins in a name or in a file's text. */
export function slotsIn(text: string): (HashSlot & { start: number })[] {
  return Array.from(text.matchAll(MARKED)).flatMap(({ 1: size, 2: hostHash, index }) => {
    const length = parseInt(size!, 36);
    const standIn = standInFor(hostHash!, length);
    return text.startsWith(standIn, index) ? { standIn, hostHash: hostHash!, length, start: index } : [];
  });
}

/** A name as the host would have given it. */
export function withHostHashes(name: string): string {
  return slotsIn(name).reduce((result, slot) => result.replace(slot.standIn, slot.hostHash), name);
}
