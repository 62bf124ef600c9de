import { sourceLabel } from '../build/names.ts';
import { groupBy } from '../group-by.ts';
import type { Duplicate, PackageCopy } from './types.ts';

/** One original of a package, in one shipped file. */
export interface Occurrence {
  package: string;
  /** The same for one original in all maps, and different for those of two copies. */
  path: string;
  file: string;
  byLine: ReadonlyMap<number, number>;
}

const sum = (numbers: Iterable<number>): number => [...numbers].reduce((all, number) => all + number, 0);
const bytesOf = (occurrences: readonly Occurrence[]): number =>
  sum(occurrences.map(({ byLine }) => sum(byLine.values())));

/** Compares by line, since a bundler may also split one original among files without repeating any of it. */
function repeatedBytesOf(occurrences: readonly Occurrence[]): number {
  if (occurrences.every(({ file }) => file === occurrences[0]!.file)) return 0;
  const once = new Map<number, number>();
  for (const { byLine } of occurrences) {
    for (const [line, bytes] of byLine) once.set(line, Math.max(bytes, once.get(line) ?? 0));
  }
  return bytesOf(occurrences) - sum(once.values());
}

function folderOf({ package: name, path }: Occurrence): string {
  const tail = `node_modules/${name}`;
  return path.slice(0, path.lastIndexOf(`${tail}/`) + tail.length);
}

/** Stores name a folder `scope+name@1.2.3_peers`, or an archive `scope-name-npm-1.2.3-checksum.zip`. */
function versionOf(name: string, folder: string): string | null {
  const store = folder.slice(0, -`/node_modules/${name}`.length).split('/').at(-1)!;
  const [plus, dash] = [`${name.replace('/', '+')}@`, `${name.replace('/', '-')}-npm-`];
  if (store.startsWith(plus)) return /^\d[^_(+]*/.exec(store.slice(plus.length))?.[0] ?? null;
  if (store.startsWith(dash)) return /^(\d.*?)(?:-[\da-f]{10})+\.zip$/.exec(store.slice(dash.length))?.[1] ?? null;
  return null;
}

function copiesOf(name: string, occurrences: readonly Occurrence[]): PackageCopy[] {
  const groups = [...groupBy(occurrences, folderOf)];
  // Two folders may differ only in how far up they lie, as in a monorepo.
  const areLabelsDistinct = new Set(groups.map(([folder]) => sourceLabel(folder))).size === groups.length;
  const copies = groups.map(([folder, group]) => ({
    folder: areLabelsDistinct ? sourceLabel(folder) : folder,
    version: versionOf(name, folder),
    bytes: bytesOf(group),
    repeatedBytes: sum([...groupBy(group, ({ path }) => path)].map(([, alike]) => repeatedBytesOf(alike))),
    files: [...new Set(group.map(({ file }) => file))],
  }));
  return copies.sort((a, b) => b.bytes - a.bytes);
}

export function findDuplicates(occurrences: readonly Occurrence[]): Duplicate[] {
  return [...groupBy(occurrences, (each) => each.package)]
    .map(([name, group]) => {
      const copies = copiesOf(name, group);
      const once = Math.max(...copies.map(({ bytes, repeatedBytes }) => bytes - repeatedBytes));
      return { package: name, extraBytes: bytesOf(group) - once, copies };
    })
    .filter(({ extraBytes }) => extraBytes > 0)
    .sort((a, b) => b.extraBytes - a.extraBytes);
}
