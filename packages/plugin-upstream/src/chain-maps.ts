import path from 'node:path';
import { composeMap, hasScheme, type MapDraft, relativePath, rootedSources, SourceNode } from '@mapchain/core';
import { FileNode, type Follower } from './follower.ts';
import { SourceNames } from './source-names.ts';

/** A map, and the folder at which its relative sources start. */
export interface PlacedMap {
  data: MapDraft;
  folder: string;
}

/** Leads the maps on to the originals behind their sources. Returns the modules that had a comment. */
export function chainMaps(maps: readonly PlacedMap[], follower: Follower): Set<FileNode> {
  const modules = new Set<FileNode>();
  const names = new SourceNames();

  // All maps first, so that the bundle's own sources keep their names whatever a dependency calls its originals.
  const tops = maps.map(({ data, folder }) =>
    rootedSources(data.fields).map((source, index) => {
      const content = data.fields.sourcesContent?.[index] ?? null;
      if (source === null || hasScheme(source)) return new SourceNode(source, content);
      const id = path.resolve(folder, source);
      const node = follower.follow(id, content ?? undefined);
      if (node) modules.add(node);
      if (node?.link) return node;
      names.suffixFor(id, content);
      return new SourceNode(source, content === null ? null : (node?.content ?? content));
    }),
  );

  for (const [index, { data, folder }] of maps.entries()) {
    const nodes = tops[index]!;
    const own = new Set(nodes.filter((node) => !node.link));
    if (own.size < nodes.length) {
      composeMap(data, nodes, (node) => {
        if (node.name === null || own.has(node)) return node.name;
        const name = node instanceof FileNode ? relativePath(folder, node.name) : node.name;
        return name + names.suffixFor(node.name, node.content);
      });
    } else if (nodes.some(({ content }, at) => content !== (data.fields.sourcesContent?.[at] ?? null))) {
      data.update({ sourcesContent: nodes.map(({ content }) => content) });
    }
  }
  return modules;
}
