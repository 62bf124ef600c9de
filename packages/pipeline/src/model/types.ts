// The plain model that the final pass works on. It knows no bundler, so a stage can be tested on a literal.
import type { MapDraft } from '@mapchain/core/internal';
import type { FileKind, SourcePackages } from '@mapchain/release';

export type Format = 'es' | 'cjs' | 'umd' | 'iife' | 'amd' | 'system';

/** `'both'` writes a map file and an inline map. */
export type MapMode = 'linked' | 'hidden' | 'inline' | 'both';

/** A file's map, and how it is to be written. Its relative `sources` start at `mapFolder(bundle, file)`. */
export interface FileMap {
  data: MapDraft;
  mode: MapMode;
  /** The map file's name, from the top of the output. When absent it is `<file>.map`, whatever the file is named. */
  name?: string;
  /** An absolute folder that takes the map file in place of the output folder. */
  dir?: string;
  /** Set if a plugin uploads the map and keeps it out of the output, and whether the options ask for it there. */
  withheld?: { by: string; isAskedFor: boolean };
  /** The sources as seen from the project's root, which is the same wherever the map lies. A debug ID covers them. */
  sourcePaths?: (string | undefined)[];
  /** The text of all sources, if some of it is withheld from `data`. It is for checking the map, and is never written. */
  unpublishedTexts?: (string | null)[];
  /** Finds the dependencies among the sources, for the record of the release. */
  packages?: () => SourcePackages;
  /** Gives the link for the map file's name. When absent the link is the relative way from the file to its map. */
  url?: (mapName: string) => string;
  /** Set by the `name` stage if the map file's name holds the hash of the map's own bytes. */
  isNamedByBytes?: boolean;
}

export interface ChunkInfo {
  /** The entry's key, or the name that the host derived. */
  name: string;
  isEntry: boolean;
  isDynamicEntry: boolean;
  facadeModuleId: string | undefined;
  /** A function, since few builds need the list and Rolldown makes it on demand. */
  moduleIds(): string[];
  /** The name before the host filled in its hash: `assets/index-!~{001}~.js`. */
  preliminaryName: string;
  /** Files of this bundle only: external modules are left out. */
  imports: BundleFile[];
  dynamicImports: BundleFile[];
  /** The style sheets and other assets that the host records for this chunk. Only Vite does. */
  css: BundleFile[];
  assets: BundleFile[];
}

export interface AssetInfo {
  /** The names that the asset was emitted under. Empty for one emitted with a fixed `fileName`. */
  names: string[];
  originalFileNames: string[];
}

export interface BundleFile {
  /** The name that the host gave the file, or `undefined` for a file that a stage added. */
  readonly hostName: string | undefined;
  /** The name to write it under, from the top of the output, with forward slashes. */
  name: string;
  readonly kind: FileKind;
  /**
   * A string for UTF-8 text, else bytes. It holds neither the link to `map` nor the debug ID: `finalContent` adds
   * those. Change text through `editFile`, which keeps the map in step.
   */
  content: string | Uint8Array;
  map?: FileMap;
  /** An ID, or `true` to have `stampDebugId` derive one once the content is final. */
  debugId?: string | true;
  /** Set by the `name` stage if the name holds a hash: ours of the final bytes, or the one that the host gave. */
  hashedBy?: 'mapchain' | 'host';
  /** Set by hash() for a script or a style sheet: its name with `*` in the place of its hash. */
  unhashedName?: string;
  chunk?: ChunkInfo;
  asset?: AssetInfo;
}

/** A file that belongs to the build but not in its output folder. It is written only when the host writes. */
export interface OutsideFile {
  path: string;
  content: string | Uint8Array;
}

export interface ImportMap {
  /**
   * From the stable name that chunks import to the file that it stands for. A key is a name from the top of the
   * output, like a file's (`assets/lazy-_00000000000.js`), though no such file is written. A page turns keys and
   * files into URLs in the same way, and a relative URL must start with `./` or `../` on both sides. Tags and
   * integrity values use the files' own names.
   */
  imports: Map<string, BundleFile>;
}

export interface Bundle {
  /** The project's folder, absolute. */
  readonly root: string;
  /** The output folder, absolute. */
  readonly outDir: string;
  readonly format: Format;
  /** False under `generate()`. */
  readonly isWrite: boolean;
  /** Stages may add and remove files. A map that belongs to a file is that file's `map`, and is not listed here. */
  files: BundleFile[];
  outside: OutsideFile[];
  /** Set by html() before files are named. It finds the chunks that the tags of its pages will load. */
  entriesOfPages?: () => Promise<BundleFile[]>;
  /** Set by deliver() before files are named, if each needs a name that differs from the others' in more than its hash. */
  needsDistinctNames?: boolean;
  /** Set by the `name` stage when chunks need an import map to find each other. */
  importMap?: ImportMap;
}
