// A chunk need not be JavaScript: tsdown bundles type declarations, and Rollup can leave JSX as it is.
import type { HostOutput } from '@mapchain/pipeline/host';
import { mayBeScript } from '@mapchain/release';

/**
 * Rolldown's oxc cannot be told to pass over a chunk, and the setting for comments that goes with it would cost
 * declarations their documentation. Vite bundles no declarations, so there a function for names is no reason to doubt.
 */
export function hasOnlyScripts({ given, vite }: HostOutput): boolean {
  return [given.file, given['entryFileNames'], given['chunkFileNames']].every((pattern) =>
    typeof pattern === 'function' ? vite !== undefined : typeof pattern !== 'string' || mayBeScript(pattern),
  );
}
