import { type Bundle, type BundleFile, finalContent, isExtension, type Output } from '@mapchain/pipeline';
import { integrityOf } from '@mapchain/release/edit';

/** What is the same for all pages of an output. */
export interface Site {
  /** Whether the pages are a browser extension's, which may hold no inline script. */
  isExtension: boolean;
  output: Output;
  bundle: Bundle;
  /** The chunks for old browsers, which SystemJS loads. They may be those of an earlier output. */
  legacyChunks: ReadonlySet<BundleFile>;
  /** Chunks that are no entries, though the host has written a script tag for them into some page. */
  pageScripts: Set<BundleFile>;
  /** The value for an `integrity` attribute. A file is digested once, however many pages load it. */
  digest(file: BundleFile, algorithm: string): string;
}

export function createSite(output: Output, bundle: Bundle, legacyChunks: readonly BundleFile[]): Site {
  const digests = new Map<string, string>();
  const digest = (file: BundleFile, algorithm: string): string => {
    const key = `${algorithm} ${file.name}`;
    if (!digests.has(key)) digests.set(key, integrityOf(finalContent(file), algorithm));
    return digests.get(key)!;
  };
  return {
    output,
    bundle,
    digest,
    isExtension: isExtension(output, bundle),
    legacyChunks: new Set(legacyChunks),
    pageScripts: new Set(),
  };
}

/**
 * Caches a value for all pages of a site. Use it for anything that walks the whole bundle. A site with more pages also
 * has more files, so a walk for each page would take quadratic time.
 */
export function perSite<Given extends Site, Value>(compute: (site: Given) => Value): (site: Given) => Value {
  const values = new WeakMap<Bundle, Value>();
  return (site) => {
    if (!values.has(site.bundle)) values.set(site.bundle, compute(site));
    return values.get(site.bundle)!;
  };
}

/** Caches a value for a file, however many pages load it. */
export function perFile<Value>(
  compute: (file: BundleFile, site: Site) => Value,
): (file: BundleFile, site: Site) => Value {
  const values = new WeakMap<BundleFile, Value>();
  return (file, site) => {
    if (!values.has(file)) values.set(file, compute(file, site));
    return values.get(file)!;
  };
}

/** The bundle's files by name, without the pages that html() adds. */
export const filesByName: (site: Site) => Map<string, BundleFile> = perSite(
  ({ bundle, legacyChunks }) => new Map([...legacyChunks, ...bundle.files].map((file) => [file.name, file])),
);
