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

/** A source that a dependency's map has led to. `undefined` stands for one of the bundle's own. */
type Original = Pick<SourceNode, 'name' | 'content'> | undefined;

/**
 * Follows each of a map's sources to the tree of its originals. A source that has no originals reserves its name in
 * `names`.
 */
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

function addSuffixes(data: MapDraft, originals: readonly Original[], names: SourceNames): void {
  const suffixes = originals.map((each) => (each?.name == null ? '' : names.suffixFor(each.name, each.content)));
  if (!suffixes.some(Boolean)) return;
  data.update({ sources: data.fields.sources.map((source, index) => source && source + suffixes[index]!) });
}

/**
 * Leads the bundle's maps on to the originals behind their sources. It finishes one map before it reads the files of
 * the next, since decoded maps are large.
 */
export function chainBundle(bundle: Bundle, follower: Follower): Findings {
  const found: Findings = { problems: [], inputs: [] };
  const names = new SourceNames();
  const originals = new Map<MapDraft, Original[]>();

  for (const file of bundle.files) {
    if (!file.map) continue;
    const { data } = file.map;
    const folder = mapFolder(bundle, file);
    // A finished map of another build, such as a worker's, has no text only if that build was told to leave it out.
    if (!file.chunk && file.kind === 'js' && !data.fields.sourcesContent?.some(Boolean)) continue;
    const nodes = followSources(data, folder, follower, names, found);
    const own = new Set(nodes.filter((node) => !node.link));
    if (own.size < nodes.length) {
      const leaves = composeMap(data, nodes, (node) =>
        node instanceof FileNode ? relativePath(folder, node.name) : node.name,
      );
      // Only names and texts are kept. A node can hold a decoded map, which should be freed before the next file is
      // read.
      originals.set(
        data,
        leaves.map((node) => (own.has(node) ? undefined : { name: node.name, content: node.content })),
      );
    } else if (nodes.some(({ content }, at) => content !== (data.fields.sourcesContent?.[at] ?? null))) {
      data.update({ sourcesContent: nodes.map(({ content }) => content) });
    }
  }
  // Suffixes are added last, so that the bundle's own sources keep their names even if a dependency's original has the
  // same one.
  for (const [data, each] of originals) addSuffixes(data, each, names);
  return found;
}
