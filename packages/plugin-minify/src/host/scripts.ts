// A chunk need not be JavaScript: tsdown bundles type declarations, and Rollup can leave JSX as it is.
import type { HostOutput } from '@mapchain/pipeline/host';
import { mayBeScript } from '@mapchain/release';

/**
 * Whether all chunks are known to be JavaScript, which is needed to use Rolldown's oxc. That minifier cannot be told to
 * skip a chunk, and its setting for comments would strip the documentation from type declarations. A function as a name
 * pattern could give any name, but under Vite it is fine, since Vite bundles no declarations.
 */
export function hasOnlyScripts({ given, vite }: HostOutput): boolean {
  return [given.file, given['entryFileNames'], given['chunkFileNames']].every((pattern) =>
    typeof pattern === 'function' ? vite !== undefined : typeof pattern !== 'string' || mayBeScript(pattern),
  );
}
