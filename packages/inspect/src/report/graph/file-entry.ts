// No map says which source a bundler started from. It is the one that leads to the most others in its file.
import type { CopyEdge } from './copy-edges.ts';
import type { Copy, FileNode } from '../model/types.ts';

export interface Entry {
  copy: Copy;
  /** Whether the texts leave no other choice. */
  isCertain: boolean;
}

function reach(from: Copy, edges: ReadonlyMap<Copy, readonly CopyEdge[]>, seen: Set<Copy>): number {
  const reached = [from];
  seen.add(from);
  let count = 0;
  for (const copy of reached) {
    for (const { to } of edges.get(copy)!) {
      if (seen.has(to)) continue;
      seen.add(to);
      count++;
      if (to.file === from.file) reached.push(to);
    }
  }
  return count;
}

export function entryOf(file: FileNode, edges: ReadonlyMap<Copy, readonly CopyEdge[]>): Entry | undefined {
  // A bundler's own helpers have no extension, or lie in a folder of its name.
  const written = file.copies.filter(
    ({ module }) => /\.\w+$/.test(module.path) && !/[\0]|[:/]vite\//.test(module.path),
  );
  const own = written.filter(({ module }) => !module.owner);
  // An importer's code follows that of what it imports.
  const candidates = (own.length > 0 ? own : written).toReversed();
  const [last] = candidates;
  if (!last) return undefined;

  const imported = new Set(file.copies.flatMap((copy) => edges.get(copy)!.map(({ to }) => to)));
  const roots = candidates.filter((copy) => !imported.has(copy));
  // The entry itself is imported where it is part of a cycle.
  let [best, most] = [last, reach(last, edges, new Set()) - (imported.has(last) ? 0.5 : 0)];
  const seen = new Set<Copy>();
  for (const root of roots) {
    const count = reach(root, edges, seen);
    if (count > most) [best, most] = [root, count];
  }
  return {
    copy: best,
    isCertain: roots.length === 1 && roots[0] === best && candidates.every(({ module }) => module.scan),
  };
}
