// A plugin can note names in `generateBundle` and write them to disk itself, at once or when the build is over. So
// the files that were written since are searched for stand-ins. Those in text get the final names.
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits, listOf, relativePath } from '@mapchain/core/internal';
import { type Bundle, filesChangedSince, type Log, MapchainError, type Output, writeFailed } from '@mapchain/pipeline';
import { isArchive, isMedia, searchableText, slotsIn, STAND_IN_MARK } from '@mapchain/release';
import { fixedTarget, type Target } from '../graph/graph.ts';
import { editFor, standInFinder } from '../graph/stand-ins.ts';
import { bundleReaders } from '../host/name-readers.ts';

export interface Search {
  root: string;
  outDir: string;
  /** When the plugins first saw a stand-in. */
  since: number;
  /** Each with its final hash. */
  targets: readonly Target[];
  /** The plugins that saw the stand-ins. */
  plugins: readonly string[];
  /** The files that an earlier search has warned of. */
  reported: Set<string>;
}

/** Call it once `named` have their final hashes. There is nothing to search for unless a third party saw stand-ins. */
export function planSearch(
  output: Output,
  { root, outDir }: Bundle,
  since: number,
  named: readonly Target[],
  removed: readonly Target[],
): Search | undefined {
  const plugins = bundleReaders(output);
  if (plugins.length === 0 || named.length + removed.length === 0) return undefined;
  // Copies without their files, since the search may wait until the process ends.
  const targets = [...named.map((target) => fixedTarget(target, target.value!)), ...removed];
  return { root, outDir, since, plugins, targets, reported: new Set() };
}

/** Maps and media hold no reference. A log, and an entry of minify's cache, are right to hold a stand-in. */
const SKIPPED = /\.(?:map|log|tmp)$|[\\/][\da-f]{64}$/i;
const LARGEST = 2 ** 27;

function read(file: string): Buffer | undefined {
  try {
    return SKIPPED.test(file) || isMedia(file) || fs.statSync(file).size > LARGEST ? undefined : fs.readFileSync(file);
  } catch {
    // Another process has removed it, or keeps it to itself.
    return undefined;
  }
}

function describeLeft({ root, plugins }: Search, file: string): string {
  return (
    `${relativePath(root, file)} was written with a name that was not final yet, and cannot be corrected. The name was ` +
    `taken from the bundle by ${plugins.map((name) => `"${name}"`).join(' or ')}. ` +
    'Have that plugin take names in writeBundle, or set "hash: false".'
  );
}

function correct({ outDir, targets }: Search, file: string, text: string): void {
  const edits = standInFinder(targets)(text, relativePath(outDir, file)).map(editFor);
  try {
    fs.writeFileSync(file, Buffer.from(applyEdits(text, edits), 'latin1'));
  } catch (cause) {
    throw writeFailed(file, cause);
  }
}

/** Throws if a file that may be loaded cannot be corrected. Other binary files get a warning. */
export function correctWrittenFiles(search: Search, log: Pick<Log, 'info' | 'warn'>): void {
  const known = new Set(search.targets.map(({ hash }) => hash));
  const hasStandIn = (text: string): boolean => slotsIn(text).some(({ standIn }) => known.has(standIn));
  const corrected: string[] = [];
  for (const file of filesChangedSince([search.outDir, search.root], search.since)) {
    const bytes = read(file);
    const isInside = bytes !== undefined && bytes.includes(STAND_IN_MARK) && hasStandIn(bytes.toString('latin1'));
    const text = isInside ? searchableText(file, bytes) : undefined;
    if (hasStandIn(file) || (isInside && text === undefined && isArchive(file))) {
      throw new MapchainError('hash', 'STAND_IN_WRITTEN', describeLeft(search, file));
    }
    if (text !== undefined) {
      correct(search, file, text);
      corrected.push(relativePath(search.root, file));
    } else if (isInside && !search.reported.has(file)) {
      search.reported.add(file);
      log.warn('STAND_IN_WRITTEN', describeLeft(search, file));
    }
  }
  if (corrected.length === 0) return;
  const message = `${listOf(corrected)} had names that a plugin took before they were final. The final names are there now.`;
  log.info('NAMES_CORRECTED', message);
}

/** The latest search of each output folder. One list for the process, since it needs one listener. */
const atExit = new Map<string, Search>();

function searchAtExit(): void {
  for (const search of atExit.values()) {
    try {
      correctWrittenFiles(search, {
        info: (_code, message) => console.info(`[mapchain:hash] ${message}`),
        warn: (_code, message) => console.warn(`[mapchain:hash] ${message}`),
      });
    } catch (error) {
      console.error((error as Error).message);
      process.exitCode = 1;
    }
  }
}

/** Searches once more when the process ends, since a framework may write its pages after the host has returned. */
export function correctAtExit(search: Search): void {
  if (atExit.size === 0) process.once('exit', searchAtExit);
  atExit.set(path.resolve(search.outDir), search);
}
