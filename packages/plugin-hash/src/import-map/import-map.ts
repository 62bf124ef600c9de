// With an import map, a chunk imports another by a name that does not depend on that chunk's bytes. So a changed
// chunk changes no importer, and no cycle is left. The stable name is the file's own, with an ID in the hash's place.
import { lineAt, relativePath } from '@mapchain/core/internal';
import {
  type Bundle,
  type BundleFile,
  editFile,
  type ImportMap,
  isExtension,
  MapchainError,
  type Output,
  pageWriterOf,
  preloadListOf,
} from '@mapchain/pipeline';
import { digestOf, readImports, withHash } from '@mapchain/release';
import { type FileNode, finalName, fixedTarget, inStableOrder, type Target } from '../graph/graph.ts';
import type { Mention } from '../graph/stand-ins.ts';
import {
  importMapObstacle,
  isLibraryBuild,
  preloadsPastImportMap,
  preloadThroughImportMap,
  reportOldTargets,
} from '../host/import-map.ts';
import { chunksBehindMap, type PageEntries } from './page-chunks.ts';

/** However short the hashes are, the IDs of files with one name must differ. */
const SHORTEST_ID = 12;

function obstacleOf(output: Output, { files, format }: Bundle, hasManifest: boolean): string | undefined {
  if (format !== 'es') return `it serves ES modules only, and this output's format is '${format}'. Use format: 'es'`;
  if (output.jobs.has('html')) return importMapObstacle(output);
  const page = files.find(({ kind, asset }) => kind === 'html' && !asset?.names.length);
  if (page) return `nothing would write the map into ${page.name}. Add html()`;
  if (hasManifest) return importMapObstacle(output);
  return 'nothing would bring the map to the browser. Add html(), or set manifest: true and render the map from there';
}

/**
 * Says why this kind of app has no place for an import map, if it has none. No setting of the user's can change that.
 */
function lackOfPlace(output: Output, bundle: Bundle, hasManifest: boolean): string | undefined {
  if (isExtension(output, bundle)) return "an extension's pages may hold no inline script";
  if (!hasManifest && isLibraryBuild(output)) return "a library is loaded by other people's pages and bundlers";
  const writer = hasManifest ? undefined : pageWriterOf(output, bundle);
  return writer && `the pages come from ${writer}, which would not write the map into them`;
}

/** `lack` says why the app has no place for an import map. */
export function reportNoImportMap(output: Output, lack: string): void {
  const message = `Option "importMap" has no effect, since ${lack}. Chunks import each other by their final names.`;
  output.log.once('IMPORT_MAP_UNUSABLE', message);
}

function unusable(obstacle: string): MapchainError {
  return new MapchainError('hash', 'IMPORT_MAP_UNUSABLE', `Option "importMap" cannot work: ${obstacle}.`);
}

/** Whether the import map can reach the pages. Throws if a setting stands in its way. */
export function canUseImportMap(output: Output, bundle: Bundle, hasManifest: boolean): boolean {
  const lack = lackOfPlace(output, bundle, hasManifest);
  if (lack) {
    // An extension's builder makes each classic script in a build of its own, and one notice is enough.
    if (bundle.format === 'es' || !isExtension(output, bundle)) reportNoImportMap(output, lack);
    return false;
  }
  const obstacle = obstacleOf(output, bundle, hasManifest);
  if (obstacle) throw unusable(obstacle);
  reportOldTargets(output);
  return true;
}

/** Has the host's preloading ask the import map, where it would not. Call it before the references are read. */
export function preloadByImportMap(output: Output, { files }: Bundle): void {
  if (!preloadsPastImportMap(output)) return;
  for (const file of files) {
    const list = file.chunk && preloadListOf(file.content as string);
    if (!list) continue;
    const edit = preloadThroughImportMap(output, file.content as string, list.end);
    if (!edit)
      throw unusable(`a plugin has changed the preload code of ${file.chunk!.name}. Set build.modulePreload to false`);
    editFile(file, [edit]);
  }
}

/** Takes a specifier. If that is a stable name with a query, it gives the name's real URL with that query. */
const WITH_QUERY = String.raw`(s=>"".concat(s).replace(/^(?=\.{0,2}\/|https?:)[^?#]*_[\da-f]{11}[^?#]*(?=[?#])/,s=>import.meta.resolve(s)))`;

/**
 * Has each `import()` of a computed specifier ask the import map even if there is a query, for which the browser does
 * not. A helper that retries a failed import reads the stable name from the function's text, and adds `?t=…` to it.
 */
export function resolveComputedImports({ files }: Bundle): void {
  if (!files.some(({ chunk }) => chunk?.dynamicImports.length)) return;
  for (const file of files) {
    if (!file.chunk || !/\bimport\s*\((?!"[^"]*"\)|`[^`$]*`\))/.test(file.content as string)) continue;
    const edits = readImports(file.content as string).computed.flatMap(({ start, end }) => [
      { start, end: start, text: `${WITH_QUERY}((` },
      { start: end, end, text: '))' },
    ]);
    editFile(
      file,
      edits.sort((a, b) => a.start - b.start),
    );
  }
}

/** For a build without a manifest: throws if chunks import each other and no page has got the map. */
export function checkImportMapArrived({ importMap, files, outside }: Bundle): void {
  if (!importMap) {
    const hasPage = outside.length > 0 || files.some(({ kind, hostName }) => kind === 'html' || !hostName);
    if (hasPage || !files.some(({ chunk }) => chunk && chunk.imports.length + chunk.dynamicImports.length > 0)) return;
  }
  const pages = [...outside, ...files.filter(({ kind }) => kind !== 'js' && kind !== 'css')];
  if (pages.some(({ content }) => Buffer.from(content).includes('importmap'))) return;
  throw unusable(
    'no page of the build contains the map. Give html() a page, or set manifest: true and render the map from there',
  );
}

/** The references that the browser resolves through the import map: those in a chunk's imports and its preload list. */
function mappedReferencesOf({ file, references }: FileNode): Mention[] {
  if (!file.chunk || references.length === 0) return [];
  const code = file.content as string;
  const preloads = preloadListOf(code);
  const { imports } = readImports(code);
  const starts = imports.map(({ start }) => start);
  const isIn = (range: { start: number; end: number } | undefined, offset: number): boolean =>
    range !== undefined && offset > range.start && offset < range.end;
  return references.filter(({ start }) => isIn(preloads, start) || isIn(imports[lineAt(starts, start)], start));
}

/** A key that tells a file from others of the same name, and that does not depend on the file's bytes. */
function identityOf({ chunk, asset }: BundleFile, root: string): string {
  const source = (chunk?.facadeModuleId ?? asset?.originalFileNames[0] ?? '').replace(/^\0/, '');
  const fromRoot = source.startsWith(root) ? relativePath(root, source) : chunk ? '' : source;
  return `${chunk?.name ?? asset?.names[0]}\0${fromRoot}`;
}

/**
 * Gives each chunk a stable name. Style sheets get one too, since a preload list would otherwise change whenever one of
 * them does.
 */
function stableTargets(nodes: readonly FileNode[], root: string): Map<Target, Target> {
  const open = inStableOrder(nodes).filter(
    (node) =>
      (node.file.chunk || node.file.kind === 'css') && node.target?.node === node && node.target.value === undefined,
  );
  const bareName = (target: Target): string => withHash(target, '');
  const namesakes = new Map<string, number>();
  for (const { target } of open) namesakes.set(bareName(target!), (namesakes.get(bareName(target!)) ?? 0) + 1);

  const stable = new Map<Target, Target>();
  const uses = new Map<string, number>();
  for (const { file, target } of open) {
    const identity = identityOf(file, root);
    const count = uses.get(identity) ?? 0;
    uses.set(identity, count + 1);
    // A file whose name is unique gets an ID of zeros. Every release sends the whole import map again, and zeros
    // compress to almost nothing.
    const isUnique = namesakes.get(bareName(target!)) === 1;
    const id = isUnique ? '' : digestOf(`${identity}\0${count}`, { algorithm: 'sha512', encoding: 'hex' });
    // The underscore keeps anyone from taking the ID for a hash.
    const length = Math.max(target!.length, SHORTEST_ID);
    stable.set(target!, fixedTarget(target!, `_${id}`.padEnd(length, '0').slice(0, length)));
  }
  return stable;
}

/** Points the imports between chunks at stable names, and returns the map that resolves them. */
export function useStableNames(nodes: readonly FileNode[], root: string, entries: PageEntries): ImportMap | undefined {
  const stable = stableTargets(nodes, root);
  const mapped = new Set(nodes.flatMap(mappedReferencesOf));
  const behindMap = chunksBehindMap(nodes, mapped, entries);
  const imports = new Map<string, BundleFile>();
  for (const { file, references } of nodes) {
    if (!behindMap.has(file)) continue;
    for (const reference of references) {
      const target = stable.get(reference.target);
      if (!target || !mapped.has(reference)) continue;
      imports.set(finalName(target), reference.target.node!.file);
      reference.target = target;
    }
  }
  return imports.size > 0 ? { imports: new Map([...imports].sort(([a], [b]) => (a < b ? -1 : 1))) } : undefined;
}
