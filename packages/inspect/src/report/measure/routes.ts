// A lazy route is a chunk that an `import()` asks for. It adds the files that it needs, less those which are certain to
// be loaded by then. Where several pages or routes lead to it, only the files that all of them have are certain.
import type { FileNode } from '../model/types.ts';
import type { LazyLoad } from './lazy-loads.ts';

type Files = ReadonlySet<FileNode>;
type LazyLoadsOf = (from: FileNode) => LazyLoad[];

const importsOf = ({ links }: FileNode): FileNode[] =>
  [...links.values()].flatMap(({ to, kind }) => (kind === 'static' ? to : []));

/** These files, and all that they import statically. */
export function withImports(files: Iterable<FileNode>): Set<FileNode> {
  const reached = new Set(files);
  for (const file of reached) for (const next of importsOf(file)) reached.add(next);
  return reached;
}

/**
 * What the entries load at once whose pages are not in the folder, as when a server writes those. Lazy chunks often
 * import their entry, so an entry is the script that leads to the most files and imports the fewest.
 */
export function startsWithoutPage(
  files: readonly FileNode[],
  pages: readonly Files[],
  lazyLoadsOf: LazyLoadsOf,
): Files[] {
  const lazyFilesOf = (file: FileNode): FileNode[] => lazyLoadsOf(file).flatMap((load) => load.files);
  const reachOf = (start: Iterable<FileNode>): Set<FileNode> => {
    const reached = new Set(start);
    for (const file of reached) for (const next of [...importsOf(file), ...lazyFilesOf(file)]) reached.add(next);
    return reached;
  };
  const explained = reachOf(pages.flatMap((page) => [...page]));
  const lazy = new Set(files.flatMap(lazyFilesOf));
  const candidates = files
    .filter((file) => file.type === 'script' && file.runtime !== 'legacy' && !explained.has(file) && !lazy.has(file))
    .map((file) => ({ file, start: withImports([file]), reach: reachOf([file]) }))
    .sort((a, b) => b.reach.size - a.reach.size || a.start.size - b.start.size);
  return candidates.flatMap(({ file, start, reach }) => {
    if (explained.has(file)) return [];
    for (const each of reach) explained.add(each);
    return start;
  });
}

/** From each route's chunk to the files that it adds. Each of `starts` has the files that one page loads at once. */
export function findRoutes(starts: readonly Files[], lazyLoadsOf: LazyLoadsOf): Map<FileNode, Files> {
  const routes = new Map<FileNode, Files>();
  /** For each file, those that are loaded whenever it is. These sets only shrink, so the search ends. */
  const certain = new Map<FileNode, Files>();
  const changed = new Set<FileNode>();
  const arrive = (added: Iterable<FileNode>, loaded: Files): void => {
    for (const file of added) {
      const before = certain.get(file);
      const shared = before ? new Set([...before].filter((each) => loaded.has(each))) : loaded;
      if (shared.size === before?.size) continue;
      certain.set(file, shared);
      changed.add(file);
    }
  };

  for (const start of starts) arrive(start, start);
  for (const from of changed) {
    changed.delete(from);
    const loaded = certain.get(from)!;
    for (const { chunk, files } of lazyLoadsOf(from)) {
      const added = [...withImports(files)].filter((file) => !loaded.has(file));
      if (added.length === 0) continue;
      routes.set(chunk, new Set([...(routes.get(chunk) ?? []), ...added]));
      arrive(added, new Set([...loaded, ...added]));
    }
  }
  return routes;
}
