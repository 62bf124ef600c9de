import path from 'node:path';
import { composeMap, hasScheme, relativePath, rootedSources, SourceNode } from '@mapchain/core/internal';
import { type Bundle, mapFolder } from '@mapchain/pipeline';
import { FileNode } from './file-node.ts';
import type { Follower } from './follower.ts';
import type { Problem } from './problems.ts';
import { SourceNames } from './source-names.ts';

export interface Findings {
  problems: Problem[];
  /** The paths that were read or looked for. */
  inputs: string[];
}

/** Leads the bundle's maps on to the originals behind their sources. */
export function chainBundle(bundle: Bundle, follower: Follower): Findings {
  const maps = bundle.files.flatMap((file) =>
    file.map ? { data: file.map.data, folder: mapFolder(bundle, file) } : [],
  );
  const modules = new Set<FileNode>();
  const names = new SourceNames();

  // All maps first, so that the bundle's own sources keep their names whatever a dependency calls its originals.
  const tops = maps.map(({ data, folder }) =>
    rootedSources(data.fields).map((source, index) => {
      const given = data.fields.sourcesContent?.[index] ?? null;
      if (source === null || hasScheme(source)) {
        if (source !== null) names.suffixFor(source, given);
        return new SourceNode(source, given);
      }
      const id = path.resolve(folder, source);
      // A compiler's plugin may leave the text out.
      const content = given ?? follower.readModule(id) ?? null;
      const node = content === null ? undefined : follower.follow(id, content);
      if (node) modules.add(node);
      if (node?.link) return node;
      names.suffixFor(id, content);
      return new SourceNode(source, node?.content ?? content);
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
  return {
    problems: [...modules].flatMap((node) => [...node.problems]),
    inputs: [...modules].flatMap((node) => [...node.inputs]),
  };
}
