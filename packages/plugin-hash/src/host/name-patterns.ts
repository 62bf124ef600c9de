// Changes the host's file name patterns so that it writes a stand-in wherever they have `[hash]`. A stand-in is the
// host's hash with a mark that lets us find and replace it later. `@mapchain/release` defines its form.
import type { BundleFile, Output } from '@mapchain/pipeline';
import { type HashSlot, HOST_LENGTH, mainSlotOf, slotsIn, slotsWhileRendering, standInFor } from '@mapchain/release';

const HASH = /\[hash(?::(\d+))?\]/g;
const PLACEHOLDER = /!~\{[\w$]+\}~/;

/** What Rollup and Rolldown both use when the user gives no pattern. */
const DEFAULT_PATTERNS: Record<string, string | undefined> = {
  entryFileNames: undefined,
  chunkFileNames: '[name]-[hash].js',
  assetFileNames: 'assets/[name]-[hash][extname]',
  sourcemapFileNames: undefined,
};

export interface HashRequest {
  /** The final length, given the one that a pattern asks for with `[hash:8]`. */
  lengthFor(inPattern: number | undefined): number;
  /** Whether entries get a hash when the user has not named them. */
  entries: boolean;
}

function markPattern(pattern: unknown, request: HashRequest): unknown {
  if (typeof pattern === 'function') return (...args: unknown[]) => markPattern(pattern(...args), request);
  if (typeof pattern !== 'string' || slotsWhileRendering(pattern).length > 0) return pattern;
  const sizes = Array.from(pattern.matchAll(HASH), ({ 1: size }) => Number(size) || undefined);
  const largest = Math.max(...sizes.map((size) => size ?? Infinity));
  const longest = Math.max(...sizes.map((size) => request.lengthFor(size)));
  return pattern.replace(HASH, (_, digits?: string) => {
    const size = Number(digits) || undefined;
    // In a pattern with several hashes, the option `length` applies to the longest, which tells files apart. A shorter
    // one keeps its size.
    const length = size && size < largest ? Math.min(size, longest) : request.lengthFor(size);
    return standInFor(`[hash:${HOST_LENGTH}]`, length);
  });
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

/** Where the file's name has a hash, if its pattern had `[hash]`. */
export function hashSlotOf({ name, chunk }: BundleFile, request: HashRequest): HashSlot | undefined {
  const slot = mainSlotOf(slotsIn(name));
  if (slot || chunk?.preliminaryName.length !== name.length) return slot;
  // A later plugin has replaced the patterns. A chunk still shows where the host filled in its hash.
  const placeholder = PLACEHOLDER.exec(chunk.preliminaryName);
  if (!placeholder) return undefined;
  const hostHash = name.slice(placeholder.index, placeholder.index + placeholder[0].length);
  const isAligned = chunk.preliminaryName.replaceAll(placeholder[0], hostHash) === name;
  return isAligned ? { standIn: hostHash, hostHash, length: request.lengthFor(undefined) } : undefined;
}
