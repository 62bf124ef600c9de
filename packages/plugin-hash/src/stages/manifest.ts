import { createHash } from 'node:crypto';
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { type Bundle, type BundleFile, createFile, finalContent, MapchainError, mapName } from '@mapchain/pipeline';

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
}

export interface ManifestEntry extends Pick<ManifestFile, 'size' | 'integrity' | 'source' | 'map'> {
  file: string;
  /** Every chunk that the entry needs before it runs, directly or not: the files to preload. */
  imports: string[];
  /** Every style sheet that those chunks and the entry need, in the order in which they apply. */
  css: string[];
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

const namesOf = (files: Iterable<BundleFile>): string[] => Array.from(new Set(files), ({ name }) => name);

function sortedRecord<Value>(entries: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(entries.sort(([a], [b]) => Number(a > b) - Number(a < b)));
}

function describeFile(file: BundleFile, root: string): ManifestFile {
  const { chunk, asset, map } = file;
  const content = finalContent(file);
  const source = chunk?.facadeModuleId ?? asset?.originalFileNames[0];
  return {
    size: Buffer.byteLength(content),
    integrity: `sha384-${createHash('sha384').update(content).digest('base64')}`,
    // A virtual module has no path, and its ID can hold an absolute one.
    source: source === undefined || source.includes('\0') ? undefined : relativePath(root, path.resolve(root, source)),
    map: map && map.mode !== 'inline' && map.dir === undefined ? mapName(file) : undefined,
    ...(chunk && {
      imports: namesOf(chunk.imports),
      dynamicImports: namesOf(chunk.dynamicImports),
      css: namesOf(chunk.css),
      assets: namesOf(chunk.assets),
    }),
  };
}

/** The entry and its static imports in the order in which they run, so the entry comes last. */
function runOrder(entry: BundleFile): BundleFile[] {
  const order: BundleFile[] = [];
  const seen = new Set([entry]);
  const trail = [{ file: entry, next: 0 }];
  for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
    const file = visit.file.chunk?.imports[visit.next++];
    if (!file) order.push(trail.pop()!.file);
    else if (!seen.has(file)) {
      seen.add(file);
      trail.push({ file, next: 0 });
    }
  }
  return order;
}

/** Style sheets that the host assigns to no chunk and no script or style sheet loads apply to every entry. */
function sharedStyles({ files }: Bundle, loaded: ReadonlySet<BundleFile>): BundleFile[] {
  const assigned = new Set(files.flatMap(({ chunk }) => (chunk ? [...chunk.css, ...chunk.assets] : [])));
  return files.filter((file) => file.kind === 'css' && !assigned.has(file) && !loaded.has(file));
}

function describeBundle(bundle: Bundle, base: string, loaded: ReadonlySet<BundleFile>): Manifest {
  const files = sortedRecord(bundle.files.map((file) => [file.name, describeFile(file, bundle.root)]));
  const styles = sharedStyles(bundle, loaded);
  const entries = new Map<string, ManifestEntry>();
  for (const file of bundle.files) {
    if (!file.chunk?.isEntry) continue;
    const { size, integrity, source, map } = files[file.name]!;
    const chunks = runOrder(file);
    const css = namesOf([...styles, ...chunks.flatMap(({ chunk }) => chunk?.css ?? [])]);
    // Entries given as a list of paths can share a name.
    const key = entries.has(file.chunk.name) ? (source ?? file.name) : file.chunk.name;
    entries.set(key, { file: file.name, source, size, integrity, map, imports: namesOf(chunks.slice(0, -1)), css });
  }
  const importMap =
    bundle.importMap && sortedRecord(Array.from(bundle.importMap.imports, ([key, { name }]) => [key, name]));
  return { version: 1, format: bundle.format, base, entries: sortedRecord([...entries]), files, importMap };
}

/** `loaded` holds the files that some script or style sheet refers to. */
export function addManifest(bundle: Bundle, name: string, base: string, loaded: ReadonlySet<BundleFile>): void {
  if (bundle.files.some((file) => file.name.toLowerCase() === name.toLowerCase())) {
    const message = `The manifest cannot be written to ${name}: the build has such a file. Give option "manifest" another name.`;
    throw new MapchainError('hash', 'MANIFEST_NAME_TAKEN', message);
  }
  bundle.files.push(createFile(name, `${JSON.stringify(describeBundle(bundle, base, loaded), undefined, 2)}\n`));
}
