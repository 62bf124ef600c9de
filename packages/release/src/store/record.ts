// The two records that a build leaves of its release: one in the store, and one beside its private maps.
import { sha256 } from '../naming/digest.ts';
import { type FileDigests, readFileDigests, writeFileDigests } from './kept-list.ts';

const STORE_VERSION = 2;
const MAPS_VERSION = 1;

/** The subfolder of a private maps folder that holds its records. */
export const MAP_RECORDS = 'mapchain-releases';

/** The dependencies in a map: from `name@version` to the indexes of that package's files in `sources`. */
export type SourcePackages = Record<string, number[]>;

/** What both records say. Version 1 of the store's record has only `series` and `files`. */
export interface Release {
  /** Tells the outputs of one build apart, such as the two of plugin-legacy. Each has its own run of releases. */
  series: string;
  /** A release without a mode counts for every mode. */
  mode: string | null;
  /** When it was last built, in ISO 8601. */
  date: string | null;
  /** The newest comes first. Commits with equal output are one release. */
  labels: string[];
  files: FileDigests;
  /** Has a key for each of `files` that is a map, or a compressed copy of one. */
  maps: Record<string, SourcePackages>;
}

/** The store's record. Its `files` are the hashed files, with their public maps and compressed copies. */
export interface StoreRecord extends Release {
  /** Higher for a later release of the series and mode. */
  order: number;
  /** How many releases before this one its build kept. */
  count: number | null;
  /** Those of `files` whose maps are private. */
  withPrivateMaps: string[];
  /** The name of each script and style sheet, with `*` in the place of its hash. Older records have none. */
  unhashedNames: Record<string, string>;
}

/** The record in a private maps folder. Its `files` are the maps. */
export interface MapsRecord extends Release {
  /** The hashed files that these maps are for, by which the release is found in a store. */
  hashed: string[];
}

/** A record is `'newer'` if a later version of mapchain wrote it. */
export type Parsed<Record> = Record | 'damaged' | 'newer';

/** Is equal for builds with the same files. Their maps may differ, since a map can change under its name. */
export function contentKeyOf({ series, files, maps }: Pick<Release, 'series' | 'files' | 'maps'>): string {
  return JSON.stringify([series, [...files.keys()].filter((name) => !Object.hasOwn(maps, name)).sort()]);
}

export function idOf(release: Pick<Release, 'series' | 'files' | 'maps' | 'mode'>): string {
  return sha256(JSON.stringify([release.mode, contentKeyOf(release)])).slice(0, 32);
}

/** Each label has a file of its own, so that builds and sync commands only ever add to the folder. */
export function mapsRecordName({ series, mode, labels, files }: MapsRecord): string {
  return `${MAP_RECORDS}/${sha256(JSON.stringify([series, mode, labels, writeFileDigests(files)])).slice(0, 32)}.json`;
}

/** The name under which a private map is kept when a later one takes its own. */
export function replacedMapName(name: string, digest: string): string {
  return `${name.replace(/\.map$/, '')}.${digest.slice(0, 12)}.map`;
}

function format(version: number, fields: Release): string {
  const release = { ...fields, files: writeFileDigests(fields.files) };
  return `${JSON.stringify({ version, checksum: sha256(JSON.stringify(release)), release })}\n`;
}

function parse<Record extends Release>(latest: number, text: string, defaults?: Partial<Record>): Parsed<Record> {
  try {
    const { version, checksum, release } = JSON.parse(text) as { version: number; checksum: string; release: Record };
    if (version > latest) return 'newer';
    const files = readFileDigests(release.files);
    const isSound = version >= 1 && files && checksum === sha256(JSON.stringify(release));
    return isSound ? { ...defaults, ...release, files } : 'damaged';
  } catch {
    return 'damaged';
  }
}

export const formatStoreRecord = (record: StoreRecord): string => format(STORE_VERSION, record);
export const formatMapsRecord = (record: MapsRecord): string => format(MAPS_VERSION, record);
export const parseMapsRecord = (text: string): Parsed<MapsRecord> => parse(MAPS_VERSION, text);

export function parseStoreRecord(text: string): Parsed<StoreRecord> {
  const notInVersion1 = { mode: null, date: null, labels: [], maps: {}, count: null, withPrivateMaps: [] };
  return parse<StoreRecord>(STORE_VERSION, text, { ...notInVersion1, unhashedNames: {} });
}
