// The content of the manifest. Only a build that writes one loads this file.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { type Bundle, type BundleFile, finalContent, hasMapFile, mapName, type Output } from '@mapchain/pipeline';
import { type Entry, findEntries, isStyleSource, looseStyleFinder, preloadedStyles } from '@mapchain/pipeline/entries';
import { inRunOrder, type Manifest, type ManifestEntry, type ManifestFile } from '@mapchain/release/tags';

const namesOf = (files: Iterable<BundleFile>): string[] => Array.from(new Set(files), ({ name }) => name);

function sortedRecord<Value>(entries: [string, Value][]): Record<string, Value> {
  return Object.fromEntries(entries.sort(([a], [b]) => Number(a > b) - Number(a < b)));
}

function describeFile(file: BundleFile, root: string, preloaded: BundleFile[] | undefined): ManifestFile {
  const { chunk, asset } = file;
  const content = finalContent(file);
  const source = chunk?.facadeModuleId ?? asset?.originalFileNames[0];
  return {
    size: Buffer.byteLength(content),
    integrity: `sha384-${createHash('sha384').update(content).digest('base64')}`,
    // A virtual module has no path, and its ID can hold an absolute one.
    source: source === undefined || source.includes('\0') ? undefined : relativePath(root, path.resolve(root, source)),
    map: hasMapFile(file) ? mapName(file) : undefined,
    ...(chunk && {
      imports: namesOf(chunk.imports),
      dynamicImports: namesOf(chunk.dynamicImports),
      css: namesOf(chunk.css),
      assets: namesOf(chunk.assets),
      preloadedCss: preloaded && namesOf(preloaded),
    }),
  };
}

/** The style sheets that the host assigns to no chunk, and that no script or style sheet loads. */
function looseStyles({ files }: Bundle, loaded: ReadonlySet<BundleFile>): BundleFile[] {
  const assigned = new Set(files.flatMap(({ chunk }) => (chunk ? [...chunk.css, ...chunk.assets] : [])));
  return files.filter((file) => file.kind === 'css' && !assigned.has(file) && !loaded.has(file));
}

export function describeBundle(
  output: Output,
  bundle: Bundle,
  base: string,
  loaded: ReadonlySet<BundleFile>,
): Manifest {
  const preloaded = preloadedStyles(bundle);
  const files = sortedRecord(
    bundle.files.map((file) => [file.name, describeFile(file, bundle.root, preloaded.get(file))]),
  );
  const found = findEntries(output, bundle);
  const looseStylesFor = looseStyleFinder(looseStyles(bundle, loaded), found);
  const scripts = found.flatMap(({ file, source }) => (file.chunk && !isStyleSource(source ?? '') ? file : []));
  const entries = new Map<string, ManifestEntry>();
  const order = new Map(bundle.files.map((file, index) => [file, index]));
  // Of two entries with one name, a chunk keeps it before a style sheet, and else the first in the bundle.
  const rank = ({ file }: Entry): number => order.get(file)! + (file.chunk ? 0 : order.size);
  for (const { name, file, isInput } of found.toSorted((a, b) => rank(a) - rank(b))) {
    const { size, integrity, source, map } = files[file.name]!;
    const chunks = inRunOrder([file]);
    const imports = namesOf(chunks.slice(0, -1));
    const own = new Set(looseStylesFor([file]));
    const loose = file.chunk ? looseStylesFor([file, ...scripts]) : [];
    const css = namesOf([...loose, ...chunks.flatMap((each) => each.chunk?.css ?? each)]);
    const othersCss = namesOf(loose.filter((style) => !own.has(style)));
    // Entries given as a list of paths can share a name.
    const key = entries.has(name) ? (source ?? file.name) : name;
    entries.set(key, {
      file: file.name,
      source,
      size,
      integrity,
      map,
      imports,
      css,
      ...(othersCss.length > 0 && { othersCss }),
      ...(!isInput && { isEmitted: true }),
    });
  }
  const importMap =
    bundle.importMap && sortedRecord(Array.from(bundle.importMap.imports, ([key, { name }]) => [key, name]));
  return { version: 1, format: bundle.format, base, entries: sortedRecord([...entries]), files, importMap };
}
