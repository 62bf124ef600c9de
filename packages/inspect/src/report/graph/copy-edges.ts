// An import leads to a module, and a module may ship in several files. Here each import gets the copy that it means.
import type { Hop, ModuleEdges } from './module-edges.ts';
import { shareRealm } from './realms.ts';
import type { Copy, FileNode, Module } from '../model/types.ts';

export interface CopyEdge {
  /** One for the import, and a further one for each barrel on the way. */
  hops: (Hop & { copy: Copy })[];
  to: Copy;
  /** Whether the shipped files bear it out. A bundler drops an import whose names no shipped code uses. */
  isShipped: boolean;
}

function copiesFor(file: FileNode, { to, request: { kind } }: Hop): { copies: Copy[]; isShipped: boolean } {
  const all = (): Copy[] => [...to.copies.values()];
  const own = to.copies.get(file);
  if (own && kind !== 'worker') {
    // A component's styles ship apart from its script.
    const isSplit = /\.(?:vue|svelte|astro)$/.test(to.path);
    const styles = isSplit ? all().filter((copy) => copy.file.type === 'style' && shareRealm(file, copy.file)) : [];
    return { copies: [own, ...styles.filter((copy) => copy !== own)], isShipped: true };
  }
  const others = all().filter((copy) => copy !== own && (kind === 'worker') !== shareRealm(file, copy.file));
  const linked = others.filter((copy) => copy.file.type === 'style' || file.links.has(copy.file));
  const isImported = ({ file: other }: Copy): boolean =>
    other.type === 'style' || file.links.get(other)?.kind === 'static';
  if (linked.length === 0) return { copies: others, isShipped: kind !== 'static' };
  return { copies: linked, isShipped: kind !== 'static' || linked.some(isImported) };
}

export function copyEdgesOf(from: Copy, edges: ReadonlyMap<Module, ModuleEdges>): CopyEdge[] {
  return edges.get(from.module)!.routes.flatMap((route) => {
    const last = route.at(-1)!;
    const { copies, isShipped } = copiesFor(from.file, { ...last, request: route[0]!.request });
    if (!isShipped && route.some(({ isRemote }) => isRemote)) return [];
    const barrels = route.slice(0, -1).map((hop) => {
      const copy = hop.to.copies.get(from.file) ?? copiesFor(from.file, hop).copies[0];
      return { ...hop, copy: copy ?? hop.to.copies.values().next().value! };
    });
    return copies.map((to) => ({ hops: [...barrels, { ...last, copy: to }], to, isShipped }));
  });
}

/**
 * A plugin may move a part of a source into a lazy chunk, as TanStack Router's does with a route's component. That
 * chunk's map names the source with a query. The `import()` is in the shipped code, and not in the source's text.
 */
export function lazyPartsOf({ module, file, label }: Copy): Copy[] {
  if (module.copies.size === 1) return [];
  const chunks = [...file.links.values()].flatMap(({ to, kind }) => (kind === 'dynamic' ? to : []));
  const isLazy = (other: FileNode): boolean =>
    file.links.get(other)?.kind !== 'static' &&
    chunks.some((chunk) => chunk === other || chunk.links.get(other)?.kind === 'static');
  return [...module.copies.values()].filter(
    (part) => part.label !== label && part.label.includes('?') && part.file.type === 'script' && isLazy(part.file),
  );
}
