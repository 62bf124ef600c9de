// A browser picks the dictionary for a delta by a URL pattern, and `index-*.js` cannot tell forty files called `index`
// apart. So each such file gets a tag before its hash, as in `index-3f9a1-<hash>.js`. The tag comes from the path of the
// file's source, and stays the same from release to release.
import path from 'node:path';
import { relativePath, toPosix } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { sha256, shortSlotsOf, withHash } from '@mapchain/release';
import { type FileNode, inStableOrder } from '../graph/graph.ts';

const TAG_LENGTH = 5;

/** The module that a chunk is named after. A package's path starts at its name, so that a new version keeps the tag. */
function sourceOf({ chunk }: BundleFile, root: string): string {
  const { name, facadeModuleId, moduleIds } = chunk!;
  // Rolldown names a chunk after the folder of a file called `index`.
  const isNamesake = (id: string): boolean =>
    path.parse(id.replace(/[\\/]index\.\w+$/, '')).name === name || path.parse(id).name === name;
  const id = facadeModuleId ?? moduleIds().findLast(isNamesake) ?? moduleIds().at(-1) ?? '';
  const file = toPosix(id.replace(/^\0|\?.*/gs, ''));
  const inPackage = /.*\/node_modules\/(.*)/s.exec(file)?.[1];
  return `${name} ${inPackage ?? (path.isAbsolute(file) ? relativePath(root, file) : file)}`;
}

/** Call it before the files are named. */
export function tagNamesakes(nodes: readonly FileNode[], root: string): void {
  const ordered = inStableOrder(nodes);
  // A style sheet goes by its chunk. One without a chunk keeps its name, since a server's build may name it too.
  const chunks = ordered.flatMap(({ file }) => (file.chunk ? file : []));
  const chunkOf = new Map(chunks.flatMap((chunk) => [chunk, ...chunk.chunk!.css].map((file) => [file, chunk])));
  const groups = new Map<string, FileNode[]>();
  for (const node of ordered) {
    const { file, target } = node;
    if (!chunkOf.has(file) || target?.node !== node || target.value !== undefined) continue;
    // A short hash in a folder's name must stay the start of the hash.
    if (shortSlotsOf(target).length > 0) continue;
    const name = withHash(target, '');
    groups.set(name, [...(groups.get(name) ?? []), node]);
  }
  for (const group of [...groups.values()].filter(({ length }) => length > 1)) {
    // The app's entry keeps the name by which people know it. A browser prefers the others' longer patterns.
    const entries = group.filter(({ file }) => chunkOf.get(file)!.chunk!.isEntry);
    const taken = new Set<string>();
    for (const node of group.filter((each) => entries.length > 1 || each !== entries[0])) {
      let digest = sha256(sourceOf(chunkOf.get(node.file)!, root));
      while (taken.has(digest.slice(0, TAG_LENGTH))) digest = sha256(digest);
      taken.add(digest.slice(0, TAG_LENGTH));
      node.target!.tag = `${digest.slice(0, TAG_LENGTH)}-`;
    }
  }
}
