import { type FoundFrame, segmentsOf, sharedEnd } from '@mapchain/core/stacks';
import { Build, readBuild } from '../build/build.ts';
import { listFolder, realFolder } from '../build/list-folder.ts';
import type { Folder } from '../build/types.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import { BoundedCache } from './bounded-cache.ts';
import { chooseWorker, findInlineWorkers, type InlineWorker } from './inline-workers.ts';
import { type LoadedMap, loadMap, type MapCache } from './load-map.ts';
import { mapFrames, type MappedFrame } from './map-frames.ts';
import { ReleaseIndex } from './release-index.ts';
import type { Reason, StackOptions, TraceFolders } from './types.ts';

/** A log may give each frame a query of its own. */
const MOST_URLS = 2000;

function debugIdFor(url: string, { debugIds = {} }: StackOptions): string | undefined {
  if (Object.hasOwn(debugIds, url)) return debugIds[url];
  const segments = segmentsOf(url);
  return Object.entries(debugIds).find(([name]) => {
    const own = segmentsOf(name);
    return own.length > 0 && sharedEnd(segments, own) === own.length;
  })?.[1];
}

/** A server shows what it traces to others, so a single file that is a symlink to some other place is not read. */
function withoutLinkedFiles(folder: Folder): Folder {
  return { ...folder, files: new Map([...folder.files].filter(([, file]) => file.linkedOut !== 'file')) };
}

/** Maps are enough for tracing, so without `dir` the deploy folder is an empty one. */
function readFolders({ dir, maps }: TraceFolders = {}): Build {
  const [first, ...others] = [maps ?? []].flat();
  const hasOnlyMaps = dir === undefined && first !== undefined;
  const build = readBuild(hasOnlyMaps ? { dir: first, maps: others } : { dir: dir!, maps });
  const folders = [build.deploy, ...build.maps].map(withoutLinkedFiles);
  return new Build(hasOnlyMaps ? { ...build.deploy, files: new Map() } : folders.shift()!, folders);
}

function listStore(store: string | undefined): Folder | undefined {
  if (store === undefined) return undefined;
  if (typeof store !== 'string') throw new InspectError('INVALID_OPTION', 'Option "store" takes a path.');
  return listFolder(store, realFolder(store, 'Name the folder in "hash.keep.dir"'), false);
}

/** The folders as they were at one moment, and the maps that frames have led to since. */
export class Snapshot {
  readonly #store: MapStore;
  readonly #options: StackOptions;
  readonly #byUrl = new Map<string, LoadedMap | Reason>();

  constructor(store: MapStore, options: StackOptions) {
    this.#store = store;
    this.#options = options;
  }

  readonly isKnown = (segment: string): boolean => this.#store.segments().has(segment);

  /** Gives the frames of one stack their release and their package. */
  annotate(stack: readonly MappedFrame[]): void {
    this.#store.releases().annotate(stack);
  }

  /** Maps the frames that one stack has at `url`. */
  map(url: string, frames: readonly FoundFrame[]): MappedFrame[] {
    const { build, cache } = this.#store;
    if (url.startsWith('blob:') && debugIdFor(url, this.#options) === undefined) {
      const workers = this.#store.workers();
      const [loaded, moved] = Array.isArray(workers) ? chooseWorker(workers, frames) : [workers, frames];
      const mapped = mapFrames(moved, loaded);
      return mapped.map(({ frame, source, map }, index) => ({
        frame: { ...frame, generated: frames[index]!.generated },
        source,
        map,
      }));
    }
    const key = Object.hasOwn(this.#options.debugIds ?? {}, url) ? url : url.split('?', 1)[0]!;
    let loaded = this.#byUrl.get(key);
    if (!loaded) {
      // A copy, since a slice of the log would keep all of its part in memory.
      const own = Buffer.from(key).toString();
      const { dropped } = cache;
      loaded = loadMap(build, cache, own, debugIdFor(own, this.#options));
      // What the cache lets go of must not live on here.
      if (cache.dropped > dropped || this.#byUrl.size >= MOST_URLS) this.#byUrl.clear();
      this.#byUrl.set(own, loaded);
    }
    return mapFrames(frames, loaded);
  }
}

/** A build's folders and the maps that are kept from them. */
export class MapStore {
  readonly cache: MapCache;
  build: Build;
  readonly #folders: TraceFolders;
  /** The store of `hash.keep`, whose records name the releases of public maps. */
  #keepStore: Folder | undefined;
  #releases: ReleaseIndex | undefined;
  #segments: Set<string> | undefined;
  #workers: InlineWorker[] | Reason | undefined;

  /** `cacheSize` is in MiB. */
  constructor(folders: TraceFolders, cacheSize = 256) {
    this.#folders = folders;
    this.build = readFolders(folders);
    this.#keepStore = listStore(folders.store);
    this.cache = new BoundedCache(cacheSize * 2 ** 20);
  }

  /** Notices files that were added or changed. */
  snapshot(options: StackOptions): Snapshot {
    if (this.build.isStale() || this.#keepStore?.isStale()) {
      this.build = readFolders(this.#folders);
      this.#keepStore = listStore(this.#folders.store);
      this.#releases = this.#segments = this.#workers = undefined;
    }
    return new Snapshot(this, options);
  }

  /** The names of all files and folders, and of the scripts of which only a map is left. */
  segments(): Set<string> {
    return (this.#segments ??= new Set(
      this.build.allFiles().flatMap(({ name }) => name.replace(/\.map$/, '').split('/')),
    ));
  }

  releases(): ReleaseIndex {
    return (this.#releases ??= new ReleaseIndex([
      ...this.build.allFiles(),
      ...(this.#keepStore?.files.values() ?? []),
    ]));
  }

  workers(): InlineWorker[] | Reason {
    try {
      return (this.#workers ??= findInlineWorkers(this.build));
    } catch (error) {
      const message = `Cannot search the scripts for inlined workers: ${causeOf(error)}.`;
      return (this.#workers = { code: 'BAD_MAP', message });
    }
  }
}
