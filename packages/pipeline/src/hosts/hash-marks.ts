// A host does not say which part of a name is its hash, and for the files of other builds (Vite's workers, the
// polyfills of plugin-legacy) or files that a plugin renamed, nothing could be inferred. So the name patterns are
// changed to make each hash describe itself until the final pass replaces it:
//
//     ~~ 0c AbCd1234 ___      a mark, the final length in base 36, the host's own hash, and padding
//
// The padding gives this stand-in the final length, so that replacing it moves no column and no map is decoded.
import type { Output } from '../job.ts';
import type { BundleFile } from '../model/types.ts';

const HOST_LENGTH = 8;
const SHORTEST = HOST_LENGTH + 4;
const MARKED = /~~([\da-z]{2})([\w-]{8})/g;
const PLACEHOLDER = /!~\{[\w$]+\}~/;

/** What Rollup and Rolldown both use when the user gives no pattern. */
const DEFAULT_PATTERNS: Record<string, string | undefined> = {
  entryFileNames: undefined,
  chunkFileNames: '[name]-[hash].js',
  assetFileNames: 'assets/[name]-[hash][extname]',
  sourcemapFileNames: undefined,
};

/** The place for a hash in a name. */
export interface HashSlot {
  /** What stands there until the file is named. */
  standIn: string;
  /** The hash that the host itself would have put there. */
  hostHash: string;
  length: number;
}

export interface HashRequest {
  /** The final length, given the one that a pattern asks for with `[hash:8]`. */
  lengthFor(inPattern: number | undefined): number;
  /** Whether entries get a hash when the user has not named them. */
  entries: boolean;
}

/** The stand-in for a hash of `length` characters. `hostHash` must come to 8 characters. */
export function standInFor(hostHash: string, length: number): string {
  return `~~${length.toString(36).padStart(2, '0')}${hostHash}${'_'.repeat(Math.max(0, length - SHORTEST))}`;
}

function markPattern(pattern: unknown, request: HashRequest): unknown {
  if (typeof pattern === 'function') return (...args: unknown[]) => markPattern(pattern(...args), request);
  if (typeof pattern !== 'string' || /~~[\da-z]{2}\[hash/.test(pattern)) return pattern;
  let length: number | undefined;
  return pattern.replace(/\[hash(?::(\d+))?\]/g, (_, size?: string) =>
    standInFor(`[hash:${HOST_LENGTH}]`, (length ??= request.lengthFor(Number(size) || undefined))),
  );
}

/** Has the host put a stand-in wherever a name pattern has `[hash]`. Call it in `setup`. */
export function markHashes({ host }: Output, request: HashRequest): void {
  const { options } = host;
  if (request.entries && !host.vite && !options.file && !options['preserveModules']) {
    options['entryFileNames'] ??= DEFAULT_PATTERNS['chunkFileNames'];
  }
  for (const [key, fallback] of Object.entries(DEFAULT_PATTERNS)) {
    const pattern = options[key] ?? fallback;
    if (pattern !== undefined) options[key] = markPattern(pattern, request);
  }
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

/** Where the file's name has a hash, if its pattern had `[hash]`. */
export function hashSlotOf({ name, chunk }: BundleFile, request: HashRequest): HashSlot | undefined {
  const [slot] = slotsIn(name);
  if (slot || chunk?.preliminaryName.length !== name.length) return slot;
  // A later plugin has replaced the patterns. A chunk still shows where the host filled in its hash.
  const placeholder = PLACEHOLDER.exec(chunk.preliminaryName);
  if (!placeholder) return undefined;
  const hostHash = name.slice(placeholder.index, placeholder.index + placeholder[0].length);
  const isAligned = chunk.preliminaryName.replaceAll(placeholder[0], hostHash) === name;
  return isAligned ? { standIn: hostHash, hostHash, length: request.lengthFor(undefined) } : undefined;
}
