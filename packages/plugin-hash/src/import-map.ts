// With an import map, a chunk imports another by a name that does not depend on that chunk's bytes. So a changed
// chunk changes no importer, and no cycle is left. The stable name is the file's own, with an ID in the hash's place.
import { relativePath } from '@mapchain/core/internal';
import {
  type Bundle,
  type BundleFile,
  digestOf,
  type ImportMap,
  importMapObstacle,
  isExtension,
  MapchainError,
  type Output,
  pageWriterOf,
  preloadListOf,
} from '@mapchain/pipeline';
import { type FileNode, finalName, fixedTarget, inStableOrder, type Target } from './graph.ts';

/** The code from an import's keyword up to some place in its specifier. */
const IN_SPECIFIER = /\b(?:from|import\s*\(?)\s*(?:\/\*[^]*?\*\/\s*|\/\/.*\n\s*)*["'`][^"'`\n]*$/;

function obstacleOf(output: Output, { files, format }: Bundle, hasManifest: boolean): string | undefined {
  if (format !== 'es') return `it serves ES modules only, and this output's format is '${format}'. Use format: 'es'`;
  if (output.jobs.has('html')) return importMapObstacle(output);
  const page = files.find(({ kind, asset }) => kind === 'html' && !asset?.names.length);
  if (page) return `nothing would write the map into ${page.name}. Add html()`;
  if (hasManifest) return importMapObstacle(output);
  return 'nothing would bring the map to the browser. Add html(), or set manifest: true and render the map from there';
}

/** Why this kind of app has no place for an import map. No setting of the user's can change that. */
function lackOfPlace(output: Output, bundle: Bundle, hasManifest: boolean): string | undefined {
  if (isExtension(output, bundle)) return "an extension's pages may hold no inline script";
  const writer = hasManifest ? undefined : pageWriterOf(output, bundle);
  return writer && `the pages come from ${writer}, which would not write the map into them`;
}

/** Whether the import map can reach the pages. Throws if a setting stands in its way. */
export function canUseImportMap(output: Output, bundle: Bundle, hasManifest: boolean): boolean {
  const lack = lackOfPlace(output, bundle, hasManifest);
  if (lack) {
    const message = `Option "importMap" has no effect, since ${lack}. Chunks import each other by their final names.`;
    output.log.once('IMPORT_MAP_UNUSABLE', message);
    return false;
  }
  const obstacle = obstacleOf(output, bundle, hasManifest);
  if (obstacle) throw new MapchainError('hash', 'IMPORT_MAP_UNUSABLE', `Option "importMap" cannot work: ${obstacle}.`);
  return true;
}

/** Tells whether the browser resolves the path at an offset of the chunk through the import map. */
function specifierTest({ content }: BundleFile): (offset: number) => boolean {
  const code = content as string;
  const preloads = preloadListOf(code);
  return (offset) =>
    (preloads !== undefined && offset > preloads.start && offset < preloads.end) ||
    IN_SPECIFIER.test(code.slice(Math.max(0, offset - 400), offset));
}

/** A chunk that is used by its URL may be a worker or a worklet. Those have no import map, nor has what they import. */
function chunksWithoutMap(nodes: readonly FileNode[]): Set<BundleFile> {
  const found = new Set<BundleFile>();
  for (const { file, references } of nodes) {
    if (file.kind !== 'js') continue;
    for (const asset of file.chunk?.assets ?? []) found.add(asset);
    const isSpecifier = file.chunk ? specifierTest(file) : () => false;
    for (const { start, target } of references) {
      const other = target.node?.file;
      if (other?.chunk && other !== file && !isSpecifier(start)) found.add(other);
    }
  }
  for (const { chunk } of found) {
    for (const imported of chunk ? [...chunk.imports, ...chunk.dynamicImports] : []) found.add(imported);
  }
  return found;
}

function stableTargets(nodes: readonly FileNode[], root: string): Map<Target, Target> {
  const stable = new Map<Target, Target>();
  const uses = new Map<string, number>();
  for (const { file, target } of inStableOrder(nodes)) {
    if (!file.chunk || !target || target.value !== undefined) continue;
    const { name, facadeModuleId } = file.chunk;
    const source = facadeModuleId?.replace(/^\0/, '');
    const identity = `${name}\0${source?.startsWith(root) ? relativePath(root, source) : ''}`;
    const count = uses.get(identity) ?? 0;
    uses.set(identity, count + 1);
    // The underscore keeps anyone from taking the ID for a hash.
    const id = `_${digestOf(`${identity}\0${count}`, { algorithm: 'sha512', encoding: 'hex' })}`;
    stable.set(target, fixedTarget(target, id.slice(0, target.hash.length)));
  }
  return stable;
}

/** Points the imports between chunks at stable names, and returns the map that resolves them. */
export function useStableNames(nodes: readonly FileNode[], root: string): ImportMap | undefined {
  const stable = stableTargets(nodes, root);
  const withoutMap = chunksWithoutMap(nodes);
  const imports = new Map<string, BundleFile>();
  for (const { file, references } of nodes) {
    if (!file.chunk || withoutMap.has(file)) continue;
    const isSpecifier = specifierTest(file);
    for (const reference of references) {
      const target = stable.get(reference.target);
      if (!target || !isSpecifier(reference.start)) continue;
      imports.set(finalName(target), reference.target.node!.file);
      reference.target = target;
    }
  }
  return imports.size > 0 ? { imports: new Map([...imports].sort(([a], [b]) => (a < b ? -1 : 1))) } : undefined;
}
