import { type MapDraft, type SourceMap, toDataUrl } from '@mapchain/core';
import { finalContent } from '../model/final-content.ts';
import { mapName } from '../model/map-location.ts';
import type { BundleFile } from '../model/types.ts';
import type { HostOutput } from './host-output.ts';
import { itemsByName, type ReadBundle } from './read-bundle.ts';
import type { HostAsset, HostBundle, HostChunk } from './types.ts';

type Item = HostChunk | HostAsset;

function hasMapAsset({ map }: BundleFile): boolean {
  return map !== undefined && map.mode !== 'inline' && map.dir === undefined;
}

/** The object that Rollup's users expect as `chunk.map`. */
function chunkMap(data: MapDraft): SourceMap {
  const map = data.toObject();
  return Object.defineProperties(map, {
    toString: { value: () => JSON.stringify(map) },
    toUrl: { value: () => toDataUrl(JSON.stringify(map)) },
  });
}

function updateChunk(host: HostOutput, chunk: HostChunk, file: BundleFile, renamed: (name: string) => string): void {
  chunk.code = finalContent(file) as string;
  chunk.map = file.map ? chunkMap(file.map.data) : null;
  chunk.sourcemapFileName = hasMapAsset(file) ? mapName(file) : null;
  // Rolldown copies back assigned fields only, so changing these lists in place would be lost.
  for (const field of ['imports', 'dynamicImports', 'implicitlyLoadedBefore', 'referencedFiles'] as const) {
    const names = chunk[field];
    if (names) chunk[field] = names.map(renamed);
  }
  if (chunk.importedBindings) {
    const bindings = Object.entries(chunk.importedBindings);
    chunk.importedBindings = Object.fromEntries(bindings.map(([name, names]) => [renamed(name), names]));
  }
  const metadata = host.viteMetadata.get(chunk.preliminaryFileName);
  if (metadata) {
    metadata.importedCss = new Set([...metadata.importedCss].map(renamed));
    metadata.importedAssets = new Set([...metadata.importedAssets].map(renamed));
  }
}

function rename(item: Item, name: string): void {
  if (item.fileName === name) return;
  const { immutable } = item;
  item.fileName = name;
  // Rolldown takes a renamed file for one whose name no longer follows its content.
  if (immutable) item.immutable = true;
}

/** Writes the model back into the host's bundle, reusing the host's own objects wherever it has them. */
export function writeBundle(host: HostOutput, hostBundle: HostBundle, { bundle, mapAssets }: ReadBundle): void {
  const items = itemsByName(hostBundle);
  const names = new Map(bundle.files.map((file) => [file.hostName, file.name]));
  const renamed = (name: string): string => names.get(name) ?? name;
  const kept = new Set<Item>();
  const added = new Map<string, string | Uint8Array>();
  const taken = new Set<string>();

  const put = (hostName: string | undefined, name: string, update: (item: Item | undefined) => void): void => {
    // Files with the same bytes can get the same name, and are then written once.
    if (taken.has(name)) return;
    taken.add(name);
    const item = hostName === undefined || kept.has(items[hostName]!) ? undefined : items[hostName];
    update(item);
    if (!item) return;
    rename(item, name);
    kept.add(item);
  };
  const putAsset = (hostName: string | undefined, name: string, source: string | Uint8Array): void =>
    put(hostName, name, (item) => {
      if (item?.type !== 'asset') added.set(name, source);
      else if (item.source !== source) item.source = source;
    });

  for (const file of bundle.files) {
    if (file.chunk) put(file.hostName, file.name, (item) => updateChunk(host, item as HostChunk, file, renamed));
    else putAsset(file.hostName, file.name, finalContent(file));
    if (file.map && hasMapAsset(file)) putAsset(mapAssets.get(file), mapName(file), file.map.data.toString());
  }

  // Rolldown re-keys a renamed file by itself and loses one that is assigned to the bundle. Rollup keeps the old key.
  const rekeys = host.bundler === 'rollup';
  for (const [key, item] of Object.entries(hostBundle)) {
    if (!kept.has(item) || (rekeys && key !== item.fileName)) delete hostBundle[key];
  }
  if (rekeys) for (const item of kept) hostBundle[item.fileName] = item;
  for (const [fileName, source] of added) host.context.emitFile({ type: 'asset', fileName, source });
}
