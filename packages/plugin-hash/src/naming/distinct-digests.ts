// Keeps files with equal bytes from getting the same name. Equal assets can be merged into one file, but equal chunks
// are two modules with separate state, and two equal files may have different maps. White space is appended to such a
// file, so that it gets another name which is still the hash of its bytes.
import { type FileNode, taggedName, type Target } from '../graph/graph.ts';
import type { Claims } from './claims.ts';

/** Writes `count` in binary as white space, so that even the last of a thousand equal chunks needs only ten lines. */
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
    const nameOf = (target: Target, index: number): string =>
      taggedName(target, digests[index]!.slice(0, target.length));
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
