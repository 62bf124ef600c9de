// An inline worker is a string in a chunk. It runs from a `blob:` URL, from which no relative link leads anywhere.
import path from 'node:path';
import { type Edit, MapDraft, mapComment, toDataUrl, urlToPath } from '@mapchain/core/internal';
import { type Bundle, type BundleFile, createFile, editFile, mapName, mapPath } from '@mapchain/pipeline';
import { hostsName } from './place-map.ts';

const LINK = /\/\/# sourceMappingURL=([^\s'"`\\]+)/g;

export interface InlineWorker {
  /** Stands for the worker while the maps are shaped. It is not written. */
  file: BundleFile;
  /** Where the worker's link stands in the files that hold it. */
  places: { holder: BundleFile; start: number; end: number }[];
}

/** What the builds of web workers leave for the main build. One worker's build may serve many main builds. */
export class Workers {
  /** By entry module, so that a rebuild replaces what it outdates. */
  readonly #builds = new Map<string, { name: string; link: string; json: string }>();

  /** Call it in a worker's build. Each map gets linked, since the link is what marks an inline worker in its chunk. */
  record(bundle: Bundle): void {
    const files = bundle.files.filter((file) => file.chunk && file.map);
    for (const { map } of files) map!.mode = 'linked';
    const entry = files.find((file) => file.chunk?.isEntry);
    if (!entry?.map) return;
    this.#builds.set(entry.chunk?.facadeModuleId ?? entry.name, {
      name: entry.name,
      link: path.posix.basename(mapName(entry)),
      json: entry.map.data.toString(),
    });
  }

  inlineIn(bundle: Bundle): InlineWorker[] {
    if (this.#builds.size === 0) return [];
    const builds = new Map([...this.#builds.values()].map((build) => [build.link, build]));
    const found = new Map<string, InlineWorker>();
    for (const holder of bundle.files) {
      if (holder.kind !== 'js' || typeof holder.content !== 'string') continue;
      for (const match of holder.content.matchAll(LINK)) {
        const build = builds.get(path.posix.basename(urlToPath(match[1]!)));
        if (!build) continue;
        const worker = found.get(build.name) ?? { file: createFile(hostsName(build.name), ''), places: [] };
        worker.file.map ??= { data: new MapDraft(build.json), mode: 'linked' };
        worker.file.map.data.update({ file: undefined });
        worker.places.push({ holder, start: match.index, end: match.index + match[0].length });
        found.set(build.name, worker);
      }
    }
    return [...found.values()];
  }
}

function newLink(bundle: Bundle, file: BundleFile): string | undefined {
  const { map } = file;
  if (map?.mode === 'inline' || map?.mode === 'both') return toDataUrl(map.data.toString());
  // In the output folder it would be a map without a file. A worker that is also a file has its own map.
  if (!map?.dir || bundle.files.some(({ name }) => hostsName(name) === file.name)) return undefined;
  bundle.outside.push({ path: mapPath(bundle, file), content: map.data.toString() });
  return map.mode === 'linked' ? map.url?.(mapName(file)) : undefined;
}

/** Gives each inline worker the link that its shaped map calls for, or none. */
export function relinkInlineWorkers(bundle: Bundle, workers: InlineWorker[]): void {
  const edits = new Map<BundleFile, Edit[]>();
  for (const { file, places } of workers) {
    const link = newLink(bundle, file);
    // The comment stands inside a string or a template.
    const text = link === undefined ? '' : mapComment(link).replace(/[\\$]/g, encodeURIComponent);
    for (const { holder, start, end } of places)
      edits.set(holder, [...(edits.get(holder) ?? []), { start, end, text }]);
  }
  for (const [holder, list] of edits) {
    list.sort((a, b) => a.start - b.start);
    editFile(holder, list);
  }
}
