// Tells which releases a map belongs to, from the records beside private maps and those of a store. A map is known by
// the digest of its bytes, so a frame never gets the label of a release whose sources were different.
import { decodeText } from '@mapchain/core/internal';
import {
  MAP_RECORDS,
  parseMapsRecord,
  parseStoreRecord,
  type Release,
  sha256,
  type SourcePackages,
} from '@mapchain/release';
import type { BuildFile } from '../build/types.ts';
import { readInstallPath } from '../report/packages/install-path.ts';
import type { MappedFrame } from './map-frames.ts';
import type { TraceMap } from './mapped-script.ts';
import type { FramePackage, FrameRelease } from './types.ts';

const MAPS_RECORD = new RegExp(`(?:^|/)${MAP_RECORDS}/[\\da-f]{32}\\.json$`);
const STORE_RECORD = /^releases\/[\da-f]{32}\.json$/;

/** The releases that have a map, the newest first, each with the packages that the map's sources had in it. */
type Holders = Map<Release, SourcePackages>;

/** A record that cannot be used costs only the label. */
function readRecord(file: BuildFile): Release | undefined {
  const parse = MAPS_RECORD.test(file.name) ? parseMapsRecord : STORE_RECORD.test(file.name) && parseStoreRecord;
  try {
    const record = parse && parse(decodeText(file.read()));
    return typeof record === 'object' && record.date !== null ? record : undefined;
  } catch {
    return undefined;
  }
}

function digestOfMap(file: BuildFile): string {
  try {
    return sha256((file.stored?.[0] ?? file).read());
  } catch {
    // The map was pruned after it was loaded.
    return '';
  }
}

function describe(releases: Release[]): FrameRelease {
  const { labels, date, mode } = releases[0]!;
  const all = new Set(releases.flatMap((release) => release.labels));
  return { label: labels[0] ?? null, labels: [...all], date: date!, mode: mode! };
}

/** Without a record, the path still gives the name, and under some package managers the version. */
function packageOf(map: TraceMap, file: string, packages: SourcePackages = {}): FramePackage | undefined {
  const isFile = (index: number): boolean => map.open.sources[index]?.label === file;
  const [id, other] = Object.keys(packages).filter((each) => packages[each]!.some(isFile));
  const at = id?.indexOf('@', 1) ?? -1;
  if (id && !other) return { name: id.slice(0, at), version: id.slice(at + 1) };
  const installed = readInstallPath(file);
  return installed && { name: installed.name, version: installed.version };
}

export class ReleaseIndex {
  readonly #byDigest = new Map<string, Holders>();
  readonly #byMap = new WeakMap<TraceMap, Holders | undefined>();

  /** Finds the records among `files`. */
  constructor(files: readonly BuildFile[]) {
    const releases = files.flatMap((file) => readRecord(file) ?? []).sort((a, b) => b.date!.localeCompare(a.date!));
    for (const release of releases) {
      for (const [name, digest] of release.files) {
        const holders: Holders = this.#byDigest.get(digest) ?? new Map();
        this.#byDigest.set(digest, holders.set(release, release.maps[name] ?? {}));
      }
    }
  }

  /**
   * Gives the frames of one stack their release and their package. A chunk that did not change is in several releases,
   * so the stack's other chunks decide which of them is meant.
   */
  annotate(stack: readonly MappedFrame[]): void {
    const all = [...new Set(stack.flatMap(({ map }) => (map && this.#holdersOf(map)) ?? []))];
    const common = [...(all[0]?.keys() ?? [])].filter((release) => all.every((holders) => holders.has(release)));
    const ofStack = common.length > 0 ? describe(common) : undefined;
    for (const { frame, map } of stack) {
      if (!map || !frame.original) continue;
      const holders = this.#holdersOf(map);
      const releases = holders && (ofStack ? common : [...holders.keys()]);
      if (releases) frame.release = ofStack ?? describe(releases);
      const { file, isDependency } = frame.original;
      const found = isDependency && packageOf(map, file, releases && holders.get(releases[0]!));
      if (found) frame.package = found;
    }
  }

  /** The packages of a map's sources, in the newest release that has the map. */
  packagesOf(map: BuildFile): SourcePackages {
    const holders = this.#byDigest.size > 0 ? this.#byDigest.get(digestOfMap(map)) : undefined;
    return holders?.values().next().value ?? {};
  }

  #holdersOf(map: TraceMap): Holders | undefined {
    if (this.#byDigest.size > 0 && !this.#byMap.has(map))
      this.#byMap.set(map, this.#byDigest.get(digestOfMap(map.file)));
    return this.#byMap.get(map);
  }
}
