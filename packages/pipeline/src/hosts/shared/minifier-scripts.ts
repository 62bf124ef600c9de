// A chunk need not be JavaScript: tsdown bundles type declarations, and Rollup can leave JSX as it is.
import type { HostOutput } from '../host-output.ts';

const OTHER_LANGUAGE =
  /\.(?:[cm]?tsx?|jsx|flow|vue|svelte|astro|css|s[ac]ss|less|json[5c]?|map|html?|svg|xml|mdx?|txt|ya?ml)(?:[?#].*)?$/i;

/** Whether a chunk's name, or a pattern for it, allows for JavaScript. A command may have any extension, or none. */
export function mayBeScript(fileName: string): boolean {
  return !OTHER_LANGUAGE.test(fileName);
}

/**
 * Rolldown's oxc cannot be told to pass over a chunk, and the setting for comments that goes with it would cost
 * declarations their documentation. Vite bundles no declarations, so there a function for names is no reason to doubt.
 */
export function hasOnlyScripts({ given, vite }: HostOutput): boolean {
  return [given.file, given['entryFileNames'], given['chunkFileNames']].every((pattern) =>
    typeof pattern === 'function' ? vite !== undefined : typeof pattern !== 'string' || mayBeScript(pattern),
  );
}
