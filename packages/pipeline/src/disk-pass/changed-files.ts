import fs from 'node:fs';
import path from 'node:path';

/** Folders that hold no output of a build: dependencies, version control and other tools' caches. */
const NO_OUTPUT = /^(?:node_modules|\.git|\.hg|\.yarn|\.turbo|\.nx)$|cache$/i;

/** Keeps a build in a home folder from listing all of it. The nearest files come first. */
const MOST_ENTRIES = 50_000;

/** File systems take their time from a clock that lags a little behind the process's. */
const CLOCK_LAG = 20;

export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The paths of the files below `folders` that were written since a `Date.now()`. Symlinks are not followed. */
export function filesChangedSince(folders: readonly string[], time: number, skipped: ReadonlySet<string>): string[] {
  const queue = new Set(folders);
  const found: string[] = [];
  let count = 0;
  for (const folder of queue) {
    if (count > MOST_ENTRIES) break;
    for (const entry of entriesOf(folder)) {
      const file = path.join(folder, entry.name);
      count++;
      if (entry.isDirectory() && !NO_OUTPUT.test(entry.name) && !skipped.has(file)) queue.add(file);
      const stats = entry.isFile() ? fs.statSync(file, { throwIfNoEntry: false }) : undefined;
      if (stats && stats.mtimeMs >= time - CLOCK_LAG) found.push(file);
    }
  }
  return found;
}
