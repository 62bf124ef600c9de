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
import type { HashedName } from './references.ts';

export const HOST_LENGTH: number = 8;
/** Every stand-in starts with this. */
export const STAND_IN_MARK: string = '_9v';
const USUAL_LENGTH = 12;
const HEAD = `${STAND_IN_MARK}(?:q|x([\\da-z]{2}))`;
/** The host's hash may have a hyphen, which the source of a regular expression may hold escaped. */
const ESCAPED_HYPHEN = /\\+(?:-|x2d)/g;
const HOST_HASH = `(?:[\\w-]|${ESCAPED_HYPHEN.source}){8}`;
const FILLED = new RegExp(`${HEAD}(${HOST_HASH})`, 'g');
/** Tells whether a text may hold a stand-in whose hash the host has filled in. */
export const STAND_IN: RegExp = new RegExp(FILLED.source);
/** The host's hash may also be its placeholder, or the `[hash:8]` of a pattern. */
const AT_ANY_STAGE = new RegExp(`${HEAD}(${HOST_HASH}|!~\\{[\\w$]{3}\\}~|\\[hash:8\\])`, 'g');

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
  const slots: FoundSlot[] = [];
  // This runs for each name of a build, and `matchAll` would copy the pattern each time.
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { 1: size, 2: written, index: start } = match;
    const length = size ? parseInt(size, 36) : USUAL_LENGTH;
    const hostHash = written!.includes('\\') ? written!.replace(ESCAPED_HYPHEN, '-') : written!;
    const standIn = standInFor(hostHash, length);
    const whole = hostHash === written ? standIn : standIn.replace(hostHash, () => written!);
    if (text.startsWith(whole, start)) slots.push({ standIn, hostHash, length, start, end: start + whole.length });
  }
  return slots;
}

/** The stand-ins in a name or in a file's text, once the host has filled in its hashes. */
export function slotsIn(text: string): FoundSlot[] {
  return find(text, FILLED);
}

/** Like `slotsIn`, but also finds those that still hold the host's placeholder, as they do during `renderChunk`. */
export function slotsWhileRendering(text: string): FoundSlot[] {
  return find(text, AT_ANY_STAGE);
}

/**
 * The slot that stands for a file's hash, among the slots of its name. A pattern such as `[hash:2]/[name]-[hash:16]`
 * gives several. The longest is then the hash, and the others are short hashes, which get its start.
 */
export function mainSlotOf(slots: readonly FoundSlot[]): FoundSlot | undefined {
  return slots.filter(({ hostHash }) => hostHash === slots[0]!.hostHash).sort((a, b) => b.length - a.length)[0];
}

/** The slots of a name's short hashes. `hash` is the stand-in of its main slot. */
export function shortSlotsOf({ name, hash }: HashedName): FoundSlot[] {
  if (name.indexOf(STAND_IN_MARK) === name.lastIndexOf(STAND_IN_MARK)) return [];
  return slotsIn(name).filter(({ standIn, hostHash }) => standIn !== hash && hash.includes(hostHash));
}

/** The name with `value` in the place of the stand-in `hash`, and with the start of `value` in its short slots. */
export function withHash(named: HashedName, value: string): string {
  const edits = shortSlotsOf(named).map(({ start, end, length }) => ({ start, end, text: value.slice(0, length) }));
  return applyEdits(named.name, edits).replaceAll(named.hash, value);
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
