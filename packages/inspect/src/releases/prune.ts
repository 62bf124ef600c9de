// Removes the private maps of old releases. A map goes only if a record dates it, and every record that has it is old
// and of a release that no tab can be running.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '@mapchain/core/internal';
import {
  foldName,
  MAP_RECORDS,
  type MapsRecord,
  originalOf,
  parseMapsRecord,
  replacedMapName,
  type StoredRelease,
} from '@mapchain/release';
import { digestOfFile } from '../build/content.ts';
import { listFolder, realFolder } from '../build/list-folder.ts';
import type { BuildFile, Folder } from '../build/types.ts';
import { InspectError } from '../inspect-error.ts';
import { type OpenStore, refuseEmpty } from './open-store.ts';

export interface PrunePlan {
  /** The maps to remove. Their names start with the folder as the user named it. */
  maps: { name: string; path: string; bytes: number }[];
  /** The paths of the records that then have no map of their own left. */
  records: string[];
  /** How many maps stay because no record dates them. */
  undated: number;
  /** How many stay because they lie behind a symlink, in a folder that others may use too. */
  linked: number;
}

const UNITS: Record<string, number> = { h: 3_600_000, d: 24 * 3_600_000, w: 7 * 24 * 3_600_000 };

/** Turns `90d` into milliseconds. */
export function parseAge(age: string): number {
  const [, amount, unit] = /^(\d+)([hdw])$/.exec(age) ?? [];
  if (unit) return Number(amount) * UNITS[unit]!;
  throw new InspectError(
    'WRONG_CALL',
    `--older-than cannot be "${age}": use hours, days or weeks, as in 12h, 90d or 8w.`,
  );
}

function readRecords(dir: string, { files }: Folder): Map<MapsRecord, BuildFile> {
  const records = new Map<MapsRecord, BuildFile>();
  for (const file of files.values()) {
    if (path.posix.dirname(file.name) !== MAP_RECORDS || !/\/[\da-f]{32}\.json$/.test(file.name)) continue;
    const record = parseMapsRecord(decodeText(file.read()));
    if (typeof record === 'string') {
      const cause = record === 'newer' ? 'is from a later version of mapchain' : 'is damaged';
      const message = `${path.join(dir, file.name)} ${cause}, so the maps that its release needs are unknown. Nothing was removed.`;
      throw new InspectError('UNREADABLE', message);
    }
    records.set(record, file);
  }
  return records;
}

/** The names of a release's files, with those that it has only as compressed copies. */
function namesOf({ files }: StoredRelease): Set<string> {
  return new Set([...files.keys()].flatMap((name) => [name, originalOf(name) ?? name]));
}

/** The records whose maps must stay: the recent ones, those of kept releases, and the latest of each mode. */
function recordsInUse(records: MapsRecord[], releases: StoredRelease[], oldest: number): MapsRecord[] {
  const names = releases.map(namesOf);
  const labels = new Set(releases.flatMap((release) => release.labels));
  const dates = new Set(releases.map(({ date }) => date));
  // Files of a server and files without a hash are not in the store, so only the label or the date ties them to it.
  const isKept = ({ hashed, date, labels: own }: MapsRecord): boolean =>
    hashed.length > 0
      ? names.some((kept) => hashed.every((name) => kept.has(name)))
      : dates.has(date) || own.some((label) => labels.has(label));
  const isLatest = ({ series, mode, date }: MapsRecord): boolean =>
    !records.some((other) => other.series === series && other.mode === mode && other.date! > date!);
  return records.filter((record) => Date.parse(record.date!) > oldest || isKept(record) || isLatest(record));
}

/** Finds what to remove from the maps folder `dir`. `age` is in milliseconds. */
export function planPruning(open: OpenStore, dir: string, age: number): PrunePlan {
  refuseEmpty(open, open.releases);
  if (open.problems.length > 0) {
    const message = `${open.problems.join(' ')} The maps that its releases need are unknown, so nothing was removed.`;
    throw new InspectError('KEEP_STORE_DAMAGED', message);
  }
  const root = realFolder(dir);
  const folder = listFolder(dir, root, false);
  const records = readRecords(dir, folder);
  const inUse = new Set(recordsInUse([...records.keys()], open.releases, Date.now() - age));
  const keyOf = ([name, digest]: [string, string]): string => `${digest} ${foldName(name)}`;
  const needed = new Set([...inUse].flatMap(({ files }) => [...files].map(keyOf)));
  // A kept release may have no record here, because it was built before records existed.
  const ofKeptFiles = new Set(
    open.releases.flatMap((release) => [...namesOf(release)].map((name) => foldName(`${name}.map`))),
  );
  const byFoldedName = new Map(Array.from(folder.files.values(), (file) => [foldName(file.name), file]));

  const maps = new Map<string, PrunePlan['maps'][number]>();
  const spent: string[] = [];
  const linked = new Set<BuildFile>();
  const dated = new Set<BuildFile>();
  for (const [record, recordFile] of records) {
    let staysForMap = false;
    for (const [name, digest] of record.files) {
      for (const place of [name, replacedMapName(name, digest)]) {
        const file = folder.files.get(place) ?? byFoldedName.get(foldName(place));
        if (file) dated.add(file);
        if (!file || needed.has(keyOf([name, digest])) || maps.has(file.name)) continue;
        if (digestOfFile(file).toString('hex') !== digest) continue;
        if (file.linkedOut) linked.add(file);
        if (file.linkedOut || ofKeptFiles.has(foldName(place))) staysForMap = true;
        else maps.set(file.name, { name: path.join(dir, file.name), path: file.path, bytes: file.size() });
      }
    }
    if (!inUse.has(record) && !staysForMap && !recordFile.linkedOut) spent.push(recordFile.path);
  }
  const undated = [...folder.files.values()].filter((file) => file.name.endsWith('.map') && !dated.has(file)).length;
  return {
    maps: [...maps.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    records: spent,
    undated,
    linked: linked.size,
  };
}

/** The records go last, so that the next run can finish one that was killed. */
export function prune({ maps, records }: PrunePlan): void {
  for (const file of [...maps.map((map) => map.path), ...records]) fs.rmSync(file, { force: true });
}
