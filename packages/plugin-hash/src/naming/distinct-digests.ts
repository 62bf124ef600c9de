// Equal assets can be one file. Equal chunks are two modules, each with a state of its own, and a map may differ
// where its file does not. White space at the end sets them apart and keeps their names true.
import { withHash } from '@mapchain/release';
import type { FileNode, Target } from '../graph/graph.ts';
import type { Claims } from './claims.ts';

/** A number in binary, so that the last of a thousand equal chunks needs ten characters. */
const padding = (count: number): string => count.toString(2).replaceAll('1', '\n').replaceAll('0', ' \n');

/** Calls `digestAll` until none of the group's digests gives a name that an equal file has. */
export function distinctDigests(
  group: readonly FileNode[],
  digestAll: () => string[],
  targetOf: (node: FileNode) => Target | undefined,
  claims: Claims,
): string[] {
  const unpadded = new Map<FileNode, { content: string; key: string }>();
  for (;;) {
    const digests = digestAll();
    const nameOf = (target: Target, index: number): string => withHash(target, digests[index]!.slice(0, target.length));
    const index = group.findIndex((node, at) => {
      const target = targetOf(node);
      return target && (node.file.chunk ?? node.file.map) && claims.hasTwin(nameOf(target, at), digests[at]!);
    });
    const twin = group[index];
    if (!twin) return digests;
    const first = unpadded.get(twin) ?? { content: twin.file.content as string, key: nameOf(targetOf(twin)!, index) };
    unpadded.set(twin, first);
    twin.file.content = first.content + padding(claims.countTwin(first.key));
  }
}
