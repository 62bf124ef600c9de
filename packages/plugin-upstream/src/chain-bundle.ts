import path from 'node:path';
import { composeMap, hasScheme, type MapDraft, relativePath, rootedSources, SourceNode } from '@mapchain/core/internal';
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

/** An original, and its entry in the `sources` of a map. */
interface Named {
  data: MapDraft;
  source: string;
  name: string;
  content: string | null;
}

/** The tree of each of a map's sources. The texts of those that lead no further claim their `names`. */
function followSources(
  data: MapDraft,
  folder: string,
  follower: Follower,
  names: SourceNames,
  found: Findings,
): SourceNode[] {
  return rootedSources(data.fields).map((source, index) => {
    const given = data.fields.sourcesContent?.[index] ?? null;
    if (source === null || hasScheme(source)) {
      if (source !== null) names.suffixFor(source, given);
      return new SourceNode(source, given);
    }
    const id = path.resolve(folder, source);
    // A compiler's plugin may leave the text out.
    const content = given ?? follower.readModule(id) ?? null;
    const node = content === null ? undefined : follower.follow(id, content);
    for (const problem of node?.problems ?? []) found.problems.push(problem);
    for (const input of node?.inputs ?? []) found.inputs.push(input);
    if (node?.link) return node;
    names.suffixFor(id, content);
    return new SourceNode(source, node?.content ?? content);
  });
}

function addSuffix({ data, source, content }: Named, suffix: string): void {
  const { sources, sourcesContent } = data.fields;
  const isIt = (each: string | null, index: number): boolean => each === source && sourcesContent?.[index] === content;
  data.update({ sources: sources.map((each, index) => (isIt(each, index) ? source + suffix : each)) });
}

/**
 * Leads the bundle's maps on to the originals behind their sources. It finishes one map before it reads the files of
 * the next, since decoded maps are large.
 */
export function chainBundle(bundle: Bundle, follower: Follower): Findings {
  const found: Findings = { problems: [], inputs: [] };
  const names = new SourceNames();
  const originals: Named[] = [];

  for (const file of bundle.files) {
    if (!file.map) continue;
    const { data } = file.map;
    const folder = mapFolder(bundle, file);
    const nodes = followSources(data, folder, follower, names, found);
    const own = new Set(nodes.filter((node) => !node.link));
    if (own.size < nodes.length) {
      composeMap(data, nodes, (node) => {
        if (node.name === null || own.has(node)) return node.name;
        const source = node instanceof FileNode ? relativePath(folder, node.name) : node.name;
        originals.push({ data, source, name: node.name, content: node.content });
        return source;
      });
    } else if (nodes.some(({ content }, at) => content !== (data.fields.sourcesContent?.[at] ?? null))) {
      data.update({ sourcesContent: nodes.map(({ content }) => content) });
    }
  }
  // Last, so that the bundle's own sources keep their names whatever a dependency calls its originals.
  for (const original of originals) {
    const suffix = names.suffixFor(original.name, original.content);
    if (suffix) addSuffix(original, suffix);
  }
  return found;
}
