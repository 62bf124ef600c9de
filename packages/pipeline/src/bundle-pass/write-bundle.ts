// The end of the final pass: writes the model's files, maps and compressed copies back into the host's bundle.
import path from 'node:path';
import { MapDraft } from '@mapchain/core/internal';
import { chunkMap } from '../hosts/chunk-maps/chunk-map.ts';
import type { HostOutput } from '../hosts/contract/host-output.ts';
import type { HostAsset, HostBundle, HostChunk } from '../hosts/contract/types.ts';
import { finalContent } from '../model/final-content.ts';
import { hasMapFile, mapFolder, mapName, rebaseSources } from '../model/map-location.ts';
import type { Bundle, BundleFile, FileMap } from '../model/types.ts';
import { type Copies, isSameContent, updateCopy } from './compressed-copies.ts';
import { itemsByName, type ReadBundle } from './read-bundle.ts';

type Item = HostChunk | HostAsset;

/**
 * The map for `chunk.map`, with sources that are relative to the output folder even if the map is written elsewhere.
 * Plugins expect that, such as a framework that bundles the output again.
 */
function besideChunk(bundle: Bundle, file: BundleFile, { data, dir }: FileMap): MapDraft {
  if (dir === undefined) return data;
  const copy = new MapDraft(data.toObject());
  rebaseSources(copy, mapFolder(bundle, file), path.dirname(path.join(bundle.outDir, mapName(file))));
  return copy;
}

// Quirk `worker-maps`, Vite 8 (`bundleWorkerEntry`): Vite serialises a worker's `chunk.map` itself and emits it as
// `<chunk>.map`. That would overwrite our asset of the same name, with a warning that the two differ.
function writesChunkMapAgain({ vite, isRollup }: HostOutput, file: BundleFile, asset: string | null): boolean {
  return !isRollup && vite?.config.isWorker === true && asset === `${file.name}.map`;
}

function updateChunk(
  host: HostOutput,
  bundle: Bundle,
  chunk: HostChunk,
  file: BundleFile,
  renamed: (name: string) => string,
): void {
  const asset = hasMapFile(file) ? mapName(file) : null;
  chunk.map =
    file.map && !writesChunkMapAgain(host, file, asset) ? chunkMap(besideChunk(bundle, file, file.map)) : null;
  chunk.sourcemapFileName = asset;
  // A host may copy back assigned fields only, so changing these lists in place would be lost.
  for (const field of ['imports', 'dynamicImports', 'implicitlyLoadedBefore', 'referencedFiles'] as const) {
    const names = chunk[field];
    if (names) chunk[field] = names.map(renamed);
  }
  if (chunk.importedBindings) {
    const bindings = Object.entries(chunk.importedBindings);
    chunk.importedBindings = Object.fromEntries(bindings.map(([name, names]) => [renamed(name), names]));
  }
  const metadata = host.metadata.get(chunk.preliminaryFileName);
  if (metadata) {
    metadata.importedCss = new Set([...metadata.importedCss].map(renamed));
    metadata.importedAssets = new Set([...metadata.importedAssets].map(renamed));
  }
}

function rename(item: Item, name: string): void {
  if (item.fileName === name) return;
  const { immutable } = item;
  item.fileName = name;
  // A host may clear `immutable` on a rename, assuming that the new name no longer follows the content. Ours does.
  if (immutable) item.immutable = true;
}

/** A file as it is to be written. */
interface Final {
  hostName: string | undefined;
  name: string;
  content: string | Uint8Array;
  /** Present for a chunk. */
  file?: BundleFile;
}

function listFinals(host: HostOutput, { bundle, mapAssets }: ReadBundle): Final[] {
  return bundle.files.flatMap((file) => {
    const { hostName, name, chunk, map } = file;
    const own: Final = { hostName, name, content: finalContent(file), file: chunk && file };
    if (!map || !hasMapFile(file)) return own;
    const content = host.adapter.bundle.sourceOfMap(map.data, bundle.isWrite);
    return [own, { hostName: mapAssets.get(file), name: mapName(file), content }];
  });
}

/** The compressed copies of a file. Those of a file that the pass did not touch stay as their plugin made them. */
function copiesOf({ hostName, name, content }: Final, items: HostBundle, copies: Copies): Promise<Final>[] {
  const own = hostName === undefined ? undefined : copies.of.get(hostName);
  if (hostName === undefined || !own) return [];
  const item = items[hostName];
  const isUntouched =
    item && name === hostName && isSameContent(item.type === 'chunk' ? item.code : item.source, content);
  return own.map(async (copy) => {
    const [copyName, bytes] = isUntouched ? [copy.name, copy.bytes] : await updateCopy(copy, hostName, name, content);
    return { hostName: copy.name, name: copyName, content: bytes };
  });
}

/** Writes the model back into the host's bundle, reusing the host's own objects wherever it has them. */
export async function writeBundle(host: HostOutput, hostBundle: HostBundle, read: ReadBundle): Promise<void> {
  const { bundle, copies } = read;
  const items = itemsByName(hostBundle);
  const names = new Map(bundle.files.map((file) => [file.hostName, file.name]));
  const renamed = (name: string): string => names.get(name) ?? name;
  const kept = new Set<Item>();
  const added = new Map<string, string | Uint8Array>();
  const taken = new Set<string>();

  const finals = listFinals(host, read);
  const compressed = await Promise.all(finals.flatMap((final) => copiesOf(final, items, copies)));
  for (const { hostName, name, content, file } of [...finals, ...compressed]) {
    // Files with the same bytes can get the same name, and are then written once.
    if (taken.has(name) || (hostName !== undefined && copies.replaced.has(hostName))) continue;
    taken.add(name);
    const item = hostName === undefined ? undefined : items[hostName];
    if (!item || kept.has(item)) {
      added.set(name, content);
      continue;
    }
    if (item.type === 'chunk') {
      item.code = content as string;
      if (file) updateChunk(host, bundle, item, file, renamed);
    } else host.adapter.bundle.setSource(item, content);
    rename(item, name);
    kept.add(item);
  }

  host.adapter.bundle.keepOnly(hostBundle, kept);
  for (const [fileName, source] of added) host.context.emitFile({ type: 'asset', fileName, source });
}
