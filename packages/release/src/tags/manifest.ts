// The manifest that `hash({ manifest: true })` writes, and that `renderTags` reads.

export interface ManifestFile {
  /** In bytes. */
  size: number;
  /** The value for an `integrity` attribute. */
  integrity: string;
  /** The file that it was made from, relative to the project's root. */
  source?: string;
  /** Present if the map is a file of the output folder. */
  map?: string;
  /** The next four are present for chunks, and list only what the chunk itself needs. */
  imports?: string[];
  dynamicImports?: string[];
  css?: string[];
  assets?: string[];
  /** Present if the chunk uses Vite's preload helper: the style sheets that the helper loads for its dynamic imports. */
  preloadedCss?: string[];
}

export interface ManifestEntry extends Pick<ManifestFile, 'size' | 'integrity' | 'source' | 'map'> {
  file: string;
  /** Every chunk that the entry needs before it runs, directly or not: the files to preload. */
  imports: string[];
  /** Every style sheet that those chunks and the entry need, in the order in which they apply. */
  css: string[];
  /** Those in `css` that belong to no chunk and are named after another entry. A page for this entry does not link them. */
  othersCss?: string[];
  /** Present if a plugin emitted the entry, so that it is not one of the build's inputs. */
  isEmitted?: true;
}

/** What `manifest` writes. All names start at the top of the output folder. */
export interface Manifest {
  version: 1;
  /** The output's format. Entries of `'es'` need `type="module"`. */
  format: string;
  /** Vite's `base`, else `/`. */
  base: string;
  /** By the entry's name. */
  entries: Record<string, ManifestEntry>;
  files: Record<string, ManifestFile>;
  /** From each stable name to its file. Present if chunks need an import map. */
  importMap?: Record<string, string>;
}
