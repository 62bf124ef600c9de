// The host applies its `sourcemap*` options only to the sources that it knows, but the final pass adds more sources
// later. So we hide these options from the host and apply them in the pass, to all sources alike. A worker's build has
// options of its own, which its own pass applies.
import path from 'node:path';
import type { HostOutput } from '../hosts/contract/host-output.ts';
import type { OutputOptions, SourcePredicate } from '../hosts/contract/types.ts';
import { mapFolder, mapPath, rebaseSources } from '../model/map-location.ts';
import type { Bundle, BundleFile } from '../model/types.ts';

export function withholdMapOptions({ vite, options, adapter }: HostOutput): void {
  // Quirk `worker-dir`, Vite 7 and 8 (`bundleWorkerEntry`): a worker's build has no folder, so its sources would be
  // written as seen from the working folder.
  if (vite?.config.isWorker) options.dir ??= path.resolve(vite.config.root, vite.config.build['outDir'] as string);
  delete options.sourcemapPathTransform;
  delete options.sourcemapExcludeSources;
  delete options.sourcemapIgnoreList;
  // A host without this option says so itself.
  if (adapter.maps.hasSourcemapFile) delete options.sourcemapFile;
}

function asPredicate(option: NonNullable<OutputOptions['sourcemapIgnoreList']>): SourcePredicate {
  if (typeof option === 'function') return option;
  if (option instanceof RegExp) return (source) => source.search(option) !== -1;
  return (source) => option !== false && source.includes(option === true ? 'node_modules' : option);
}

/** Call it when the maps have all their sources, and those still have the names that the host would show. */
export function applyIgnoreList(bundle: Bundle, host: HostOutput): void {
  const option = host.given.sourcemapIgnoreList;
  if (option === undefined) return;
  const isIgnored = asPredicate(option);
  for (const file of bundle.files) {
    const data = file.map?.data;
    if (!data) continue;
    const location = mapPath(bundle, file);
    const found = data.fields.sources.flatMap((source, index) => (source && isIgnored(source, location) ? index : []));
    const ignoreList = found.length > 0 ? found : undefined;
    data.update({ ignoreList, x_google_ignoreList: ignoreList });
  }
}

/** Where the user says that the file's map will lie. With `sourcemapFile`, they move it there after the build. */
export function statedMapPath(bundle: Bundle, file: BundleFile, host: HostOutput): string {
  const moved = movedFile(file, host);
  return moved ? `${path.resolve(moved)}.map` : mapPath(bundle, file);
}

function movedFile({ chunk }: BundleFile, host: HostOutput): string | undefined {
  return chunk && host.adapter.maps.hasSourcemapFile ? host.given.sourcemapFile : undefined;
}

/**
 * Applies the options that were hidden from the host. `areNamed` says that `sourcemaps()` has already named the sources
 * relative to `statedMapPath`.
 */
export function applyMapOptions(bundle: Bundle, host: HostOutput, areNamed: boolean): void {
  const { sourcemapPathTransform: transform, sourcemapExcludeSources: excludeSources } = host.given;
  for (const file of bundle.files) {
    const data = file.map?.data;
    if (!data) continue;
    const location = statedMapPath(bundle, file, host);
    if (!areNamed) rebaseSources(data, mapFolder(bundle, file), path.dirname(location));
    if (movedFile(file, host)) data.update({ file: path.basename(location, '.map') });
    if (excludeSources) data.update({ sourcesContent: undefined });
    if (transform) data.update({ sources: data.fields.sources.map((source) => source && transform(source, location)) });
  }
}
