// Sorts the files of a folder into those that are served and the others, and collects what is known of each from the
// build, from the list of kept files and from the table of the last run.
import { listOf } from '@mapchain/core/internal';
import { unpack } from '../compression.ts';
import { mayBeReplaced, originalOf, readCopyName } from '../copy-names.ts';
import { isServableName } from '../delivery/read-table.ts';
import { isDotfile } from '../delivery/routes.ts';
import type { DeliveryTable } from '../delivery/table.ts';
import { keptListOf } from '../store/kept-files.ts';
import { findPredecessors, patternOf } from './deltas.ts';
import { isRecord, isSourceMap, listFiles } from './list-files.ts';
import type { Run } from './run.ts';
import type { KnownFile } from './types.ts';

export interface Candidate extends Omit<KnownFile, 'unhashedName'> {
  name: string;
  size: number;
  isMap: boolean;
  match: string | undefined;
  /** The file of which this one may be another plugin's copy. */
  original: string | undefined;
}

export interface Survey {
  /** The names of all files on disk, and of the entries that are no files or cannot be served. */
  names: string[];
  skipped: string[];
  /** The files to serve. A map is among them even if no file links to it. */
  candidates: Map<string, Candidate>;
  /** By the name of a file, the files that may be other plugins' copies of it, with their sizes. */
  copies: Map<string, Map<string, number>>;
  predecessors: Map<string, string[]>;
}

export async function survey(run: Run, last: DeliveryTable | undefined, derived: ReadonlySet<string>): Promise<Survey> {
  const { folder, built, settings } = run.delivery;
  const kept = new Map(keptListOf(folder));
  const { files, skipped } = listFiles(folder.pathOf(''));
  const sizes = new Map(Array.from(files, ([name, { size }]) => [name, size]));

  // A compression plugin may have deleted the originals of an earlier release. A client without its encoding needs them.
  for (const [name, file] of kept) {
    const original = originalOf(name);
    if (!original || sizes.has(original) || !sizes.has(name) || !mayBeReplaced(original)) continue;
    const content = unpack(folder.bytesOf(name)!)?.content;
    if (!content) continue;
    await run.write(original, content);
    sizes.set(original, content.length);
    kept.set(original, file);
  }

  const result: Survey = {
    names: [...sizes.keys()],
    skipped,
    candidates: new Map(),
    copies: new Map(),
    predecessors: new Map(),
  };
  // `about.br.html` is a copy only if it can be unpacked. It may be a page for Brazil.
  const stemOf = (name: string): string | undefined => {
    const copy = readCopyName(name);
    return copy && (copy.isUsual || (sizes.has(copy.original) && unpack(folder.bytesOf(name)!)))
      ? copy.original
      : undefined;
  };
  const patterns = { own: new Map<string, string>(), kept: new Map<string, string>() };
  for (const [name, size] of sizes) {
    const listed = last?.files.get(name);
    const known: KnownFile | undefined =
      built?.get(name) ??
      (kept.has(name) ? { isHashed: true, unhashedName: kept.get(name)!.unhashedName } : undefined) ??
      (listed && { isHashed: listed.immutable, digest: listed.digest });
    if (derived.has(name) && !known) continue;
    const stem = stemOf(name);
    const original = stem !== undefined && sizes.has(stem) ? stem : undefined;
    if (isRecord(stem ?? name) || isRecord(name) || (isDotfile(name) && !known)) continue;
    if (!isServableName(name)) {
      skipped.push(name);
      continue;
    }
    const pattern = known?.unhashedName ? patternOf(known.unhashedName) : listed?.match;
    const match = settings.deltas && known?.isHashed ? pattern : undefined;
    const isMap = isSourceMap(stem ?? name, () => folder.bytesOf(original ?? name));
    result.candidates.set(name, { name, size, isHashed: false, ...known, isMap, match, original });
    if (original) result.copies.set(original, (result.copies.get(original) ?? new Map()).set(name, size));
    if (match) patterns[kept.has(name) ? 'kept' : 'own'].set(name, match);
  }
  result.predecessors = findPredecessors(patterns.own, patterns.kept);

  const unserved = skipped.filter((name) => !isDotfile(name)).map((name) => JSON.stringify(name));
  if (unserved.length > 0) {
    const message = `${listOf(unserved.sort())} will not be served. Only plain files inside the folder are, whose names hold no backslash or control character. Replace a symlink with a copy.`;
    run.tell('warn', 'NOT_SERVED', message);
  }
  return result;
}
