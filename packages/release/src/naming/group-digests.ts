// Files in a cycle cannot each hold the digest of the others. So the hashes of the cycle's own members are blanked,
// the members are put in an order that depends on their bytes alone, and one digest is taken of that whole
// description. A member's digest comes from that one and its place in the order.
import { blankHash, digestOf, type DigestSettings } from './digest.ts';
import type { HashedName } from './references.ts';

export interface GroupMember extends HashedName {
  /** The file's final bytes, with `blankHash` in each reference to a member of the group, itself included. */
  blanked: string | Uint8Array;
  /** For each of those references in turn, its target's index in the group. */
  targets: readonly number[];
}

/** Leaves out the folders above the hash, so that the result is the same from whichever folder a build is seen. */
function blankName({ name, hash }: HashedName): string {
  return name.slice(name.lastIndexOf('/', name.indexOf(hash)) + 1).replaceAll(hash, blankHash(hash.length));
}

/** The members from which an order can start: those with the rarest label, and of these the lowest. */
function startsOf(labels: readonly string[]): number[] {
  const byLabel = new Map<string, number[]>();
  for (const [index, label] of labels.entries()) {
    if (!byLabel.has(label)) byLabel.set(label, []);
    byLabel.get(label)!.push(index);
  }
  return [...byLabel].sort(([a, these], [b, those]) => these.length - those.length || (a < b ? -1 : 1))[0]![1];
}

/** Blanking hides which member a reference leads to, so the description says it. */
function describe(
  members: readonly GroupMember[],
  labels: readonly string[],
  start: number,
): [string, Map<number, number>] {
  const places = new Map([[start, 0]]);
  let description = '';
  for (const index of places.keys()) {
    description += labels[index]!;
    for (const [position, target] of members[index]!.targets.entries()) {
      if (target === index) continue;
      if (!places.has(target)) places.set(target, places.size);
      description += ` ${position}:${places.get(target)}`;
    }
    description += '\n';
  }
  return [description, places];
}

/**
 * The digest of each member of a group from `findGroups`. For a group of one it is the digest of the blanked bytes,
 * which are the final bytes unless the file holds its own name.
 */
export function groupDigests(members: readonly GroupMember[], settings: DigestSettings): string[] {
  const digests = members.map(({ blanked }) => digestOf(blanked, settings));
  if (members.length === 1) return digests;
  const labels = members.map((member, index) => `${digests[index]} ${JSON.stringify(blankName(member))}`);
  let best: { group: string; digests: string[] } | undefined;
  for (const start of startsOf(labels)) {
    const [description, places] = describe(members, labels, start);
    const group = digestOf(description, settings);
    // In a symmetric cycle several orders are as good as each other. The one that the names already follow wins.
    const isInUse = digestOf(`${group} 0`, settings).startsWith(members[start]!.hash);
    if (best && (group > best.group || (group === best.group && !isInUse))) continue;
    best = { group, digests: members.map((_, index) => digestOf(`${group} ${places.get(index)}`, settings)) };
  }
  return best!.digests;
}
