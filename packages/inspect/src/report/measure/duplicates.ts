import type { Duplicate, PackageCopy, SeparateCopies } from '@mapchain/report';
import { sourceLabel } from '../../build/names.ts';
import { groupBy } from '../../group-by.ts';
import type { Copy, FileNode } from '../model/types.ts';
import { UNKNOWN_PACKAGE } from '../packages/assign-owners.ts';

const sum = (numbers: Iterable<number>): number => [...numbers].reduce((all, number) => all + number, 0);
const bytesOf = (copies: readonly Copy[]): number => sum(copies.map(({ byLine }) => sum(byLine.values())));
const ownerOf = ({ module }: Copy): NonNullable<Copy['module']['owner']> => module.owner!;
const filesOf = (copies: readonly Copy[]): string[] => [...new Set(copies.map(({ file }) => file.name))];

/** Compares by line, since a bundler may also split one original among files without repeating any of it. */
function repeatedBytesOf(copies: readonly Copy[]): number {
  let repeated = 0;
  for (const alike of groupBy(copies, ({ module }) => module).values()) {
    if (alike.length === 1) continue;
    const once = new Map<number, number>();
    for (const { byLine } of alike) {
      for (const [line, bytes] of byLine) once.set(line, Math.max(bytes, once.get(line) ?? 0));
    }
    repeated += bytesOf(alike) - sum(once.values());
  }
  return repeated;
}

/** What would go if the largest installed copy alone were shipped, once. */
function extraBytesOf(copies: readonly Copy[]): number {
  const once = [...groupBy(copies, ownerOf).values()].map((group) => bytesOf(group) - repeatedBytesOf(group));
  return bytesOf(copies) - Math.max(...once);
}

/** The copies in each realm that holds some code twice. Realms that share such a file count as one. */
function wastefulGroups(copies: readonly Copy[]): Copy[][] {
  const byFile = groupBy(copies, ({ file }) => file);
  const members = [...byFile.keys()].flatMap((file) => [...file.realms].map((realm) => ({ realm, file })));
  const realms = [...groupBy(members, ({ realm }) => realm).values()].map((list) => list.map(({ file }) => file));
  const groupOf = new Map<FileNode, Set<FileNode>>();
  for (const files of new Map(realms.map((list) => [list.map(({ name }) => name).join(), list])).values()) {
    if (extraBytesOf(files.flatMap((file) => byFile.get(file)!)) === 0) continue;
    const [largest = new Set<FileNode>(), ...others] = [
      ...new Set(files.flatMap((file) => groupOf.get(file) ?? [])),
    ].sort((a, b) => b.size - a.size);
    for (const file of [...files, ...others.flatMap((group) => [...group])]) groupOf.set(file, largest.add(file));
  }
  return [...new Set(groupOf.values())].map((files) => copies.filter(({ file }) => files.has(file)));
}

function packageCopiesOf(groups: readonly Copy[][]): PackageCopy[] {
  const byOwner = [...groupBy(groups.flat(), ownerOf)];
  // Two folders may differ only in how far up they lie, as in a monorepo.
  const areLabelsDistinct = new Set(byOwner.map(([{ folder }]) => sourceLabel(folder))).size === byOwner.length;
  return byOwner
    .map(([owner, copies]) => ({
      folder: areLabelsDistinct ? sourceLabel(owner.folder) : owner.folder,
      version: owner.version,
      bytes: bytesOf(copies),
      repeatedBytes: sum(groups.map((group) => repeatedBytesOf(group.filter((copy) => ownerOf(copy) === owner)))),
      files: filesOf(copies),
    }))
    .sort((a, b) => b.bytes - a.bytes);
}

export function findDuplicates(files: readonly FileNode[]): { duplicates: Duplicate[]; separate: SeparateCopies[] } {
  const duplicates: Duplicate[] = [];
  const separate: SeparateCopies[] = [];
  const shipped = files.flatMap(({ copies }) => copies).filter(({ module, byLine }) => module.owner && byLine.size > 0);
  for (const [name, copies] of groupBy(shipped, (copy) => ownerOf(copy).name)) {
    if (name === UNKNOWN_PACKAGE) continue;
    const inAll = extraBytesOf(copies);
    const groups = inAll > 0 ? wastefulGroups(copies) : [];
    const extraBytes = sum(groups.map(extraBytesOf));
    if (extraBytes > 0) duplicates.push({ package: name, extraBytes, copies: packageCopiesOf(groups) });
    if (inAll > extraBytes) separate.push({ package: name, bytes: inAll - extraBytes, files: filesOf(copies) });
  }
  return {
    duplicates: duplicates.sort((a, b) => b.extraBytes - a.extraBytes),
    separate: separate.sort((a, b) => b.bytes - a.bytes),
  };
}
