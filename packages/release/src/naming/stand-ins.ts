// A host does not say which part of a name is its hash, and for the files of other builds (Vite's workers, the
// polyfills of plugin-legacy) or files that a plugin renamed, nothing could be inferred. So the name patterns are
// changed to make each hash describe itself until the final pass replaces it:
//
//     _9v q   AbCd1234        the mark, `q` for the usual 12 characters, and the host's own hash
//     _9v x0g AbCd1234 __     the mark, `x` and any other length in base 36, the host's own hash, and padding
//
// A stand-in has the final length where it can, so that replacing it moves no column and no map is decoded. That
// leaves four characters for the usual one. They are word characters, which no escaping of URLs, HTML, CSS or regular
// expressions touches, and they spell no part of a word, a number, or text in hex or base64.
import { applyEdits } from '@mapchain/core/internal';

export const HOST_LENGTH: number = 8;
/** Every stand-in starts with this. */
export const STAND_IN_MARK: string = '_9v';
const USUAL_LENGTH = 12;
const HEAD = `${STAND_IN_MARK}(?:q|x([\\da-z]{2}))`;
const FILLED = new RegExp(`${HEAD}([\\w-]{8})`, 'g');
/** Tells whether a text may hold a stand-in whose hash the host has filled in. */
export const STAND_IN: RegExp = new RegExp(FILLED.source);
/** The host's hash may also be its placeholder, or the `[hash:8]` of a pattern. */
const AT_ANY_STAGE = new RegExp(`${HEAD}([\\w-]{8}|!~\\{[\\w$]{3}\\}~|\\[hash:8\\])`, 'g');

/** The place for a hash in a name. */
export interface HashSlot {
  /** What stands there until the file is named. */
  standIn: string;
  /** The hash that the host itself would have put there. */
  hostHash: string;
  length: number;
}

export interface FoundSlot extends HashSlot {
  start: number;
  end: number;
}

/** The stand-in for a hash of `length` characters. `hostHash` must come to 8 characters. */
export function standInFor(hostHash: string, length: number): string {
  const size = length === USUAL_LENGTH ? 'q' : `x${length.toString(36).padStart(2, '0')}`;
  return `${STAND_IN_MARK}${size}${hostHash}`.padEnd(length, '_');
}

function find(text: string, pattern: RegExp): FoundSlot[] {
  return Array.from(text.matchAll(pattern)).flatMap(({ 1: size, 2: hostHash, index: start }) => {
    const length = size ? parseInt(size, 36) : USUAL_LENGTH;
    const standIn = standInFor(hostHash!, length);
    return text.startsWith(standIn, start)
      ? { standIn, hostHash: hostHash!, length, start, end: start + standIn.length }
      : [];
  });
}

/** The stand-ins in a name or in a file's text, once the host has filled in its hashes. */
export function slotsIn(text: string): FoundSlot[] {
  return find(text, FILLED);
}

/** Like `slotsIn`, but also finds those that still hold the host's placeholder, as they do during `renderChunk`. */
export function slotsWhileRendering(text: string): FoundSlot[] {
  return find(text, AT_ANY_STAGE);
}

/** A name as the host would have given it. */
export function withHostHashes(name: string): string {
  return applyEdits(
    name,
    slotsIn(name).map(({ start, end, hostHash }) => ({ start, end, text: hostHash })),
  );
}

/** For a stored name from a release of mapchain that wrote stand-ins as `~~0cAbCd1234`. */
export function withCurrentStandIns(name: string): string {
  return name.replace(/~~([\da-z]{2})([\w-]{8})(_*)/g, (_, size: string, hostHash: string, padding: string) => {
    const length = parseInt(size, 36);
    return standInFor(hostHash, length) + padding.slice(Math.max(0, length - USUAL_LENGTH));
  });
}
