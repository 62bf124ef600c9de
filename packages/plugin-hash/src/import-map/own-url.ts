// Finds the chunks that may start themselves as a worker, as the glue code of WebAssembly threads does. Such a chunk
// may pass its URL through any number of variables first, so every use of its URL counts unless it is known to be
// harmless.
import type { BundleFile } from '@mapchain/pipeline';
import { endsInPreloadArguments } from '../host/import-map.ts';

/** `import.meta.url`, or `import.meta` as a whole. */
const OWN_URL = /\bimport\.meta\b(?:\??\.url\b|(?!\??\.\w))/g;
/**
 * Matches the code before the base in `new URL(name, base)`, which is a harmless use. It does not match if the name is
 * empty, a query or a fragment, since the result is then the chunk's own URL.
 */
const BEFORE_BASE = /\bURL\((?!\s*(?:(["'`])\1\s*,|["'`][?#]))(?:[^()]|\([^()]*\))*,\s*(?:(["'`])\2\s*\+\s*)?$/;
const STARTS_WORKER = /Worker\b|\baddModule\b/;

function usesOwnUrl(code: string): boolean {
  return [...code.matchAll(OWN_URL)].some(({ index }) => {
    const before = code.slice(Math.max(0, index - 400), index);
    // plugin-legacy tests for support with the bare statement `import.meta.url;`, which discards the value.
    const isDiscarded = /[{;]\s*$/.test(before) && /^import\.meta\.url\s*[;,]/.test(code.slice(index, index + 20));
    return !isDiscarded && !BEFORE_BASE.test(before) && !endsInPreloadArguments(before);
  });
}

/** The chunks that may run as a worker or a worklet by way of their own URL. */
export function selfStartingChunks(files: readonly BundleFile[]): BundleFile[] {
  const found = files.filter(({ chunk, content }) => chunk && usesOwnUrl(content as string));
  const startsWorker = ({ kind, content }: BundleFile): boolean =>
    kind === 'js' && STARTS_WORKER.test(content as string);
  return found.length > 0 && files.some(startsWorker) ? found : [];
}

/** Whether the offset lies in a string that the code makes a URL or a worker of. */
export function isInUrlCall(code: string, offset: number): boolean {
  return /(?:URL|Worker|addModule)\(\s*["'`][^"'`]*$/.test(code.slice(Math.max(0, offset - 400), offset));
}
