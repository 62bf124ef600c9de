// Finds the old file that each new one succeeds. Several can have one plain name, such as `index.js`.
import type { BuildFile } from '../build/types.ts';
import { groupBy } from '../group-by.ts';
import type { Release } from './release.ts';

function wordsOf(release: Release, file: BuildFile): Set<string> {
  return new Set(release.contentOf(file).own.match(/\w{3,}/g));
}

/** From 0 to 1. */
function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return shared / (a.size + b.size - shared || 1);
}

/** From each of the `changed` files of the new release to its predecessor, if it has one. */
export function pairFiles(before: Release, after: Release, changed: readonly BuildFile[]): Map<BuildFile, BuildFile> {
  const pairs = new Map<BuildFile, BuildFile>();
  const gone = new Set([...before.files.values()].filter(({ name }) => !after.files.has(name)));
  const open = (): BuildFile[] => changed.filter((file) => !pairs.has(file));
  const pair = (file: BuildFile, old: BuildFile | undefined): void => {
    if (!old) return;
    pairs.set(file, old);
    gone.delete(old);
  };
  const pairEqual = (keyOf: (release: Release, file: BuildFile) => string): void => {
    const groups = groupBy(gone, (file) => keyOf(before, file));
    for (const file of open()) pair(file, groups.get(keyOf(after, file))?.shift());
  };

  for (const file of changed) pair(file, before.files.get(file.name));
  pairEqual((release, file) => `${release.plainName(file)}\0${release.contentOf(file).own}`);

  const namesakes = groupBy(gone, (file) => before.plainName(file));
  for (const [name, files] of groupBy(open(), (file) => after.plainName(file))) {
    const olds = (namesakes.get(name) ?? []).map((old) => ({ old, words: wordsOf(before, old) }));
    const candidates = files.flatMap((file) => {
      const own = wordsOf(after, file);
      return olds.map(({ old, words }) => ({ file, old, score: likeness(own, words) }));
    });
    for (const { file, old } of candidates.sort((a, b) => b.score - a.score)) {
      if (!pairs.has(file) && gone.has(old)) pair(file, old);
    }
  }
  // A chunk can keep its code and lose its name, as when a bundler numbers them anew.
  pairEqual((release, file) => release.contentOf(file).own);
  return pairs;
}
