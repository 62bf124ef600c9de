import { kindOf } from '@mapchain/release';
import type { HostOutput } from '../hosts/contract/host-output.ts';
import type { HostAsset, HostBundle, HostChunk } from '../hosts/contract/types.ts';
import { pluginsWith } from '../hosts/facts.ts';
import { asTextIfPossible } from '../model/files.ts';
import type { Bundle, BundleFile, ChunkInfo } from '../model/types.ts';
import { type Copies, takeCompressedCopies } from './compressed-copies.ts';
import { readMap } from './read-map.ts';

export interface ReadBundle {
  bundle: Bundle;
  /** For each file whose map came as an asset, that asset's name. */
  mapAssets: Map<BundleFile, string>;
  copies: Copies;
}

function readFile({ adapter }: HostOutput, item: HostChunk | HostAsset): BundleFile {
  const name = item.fileName;
  if (item.type === 'chunk') return { hostName: name, name, kind: 'js', content: item.code };
  const asset = adapter.bundle.describeAsset(item);
  return { hostName: name, name, kind: kindOf(name), content: asTextIfPossible(name, item.source), asset };
}

function readChunk(host: HostOutput, chunk: HostChunk, byName: Map<string, BundleFile>): ChunkInfo {
  const filesOf = (names: Iterable<string> = []): BundleFile[] => [...names].flatMap((name) => byName.get(name) ?? []);
  const metadata = host.metadata.get(chunk.preliminaryFileName) ?? chunk.viteMetadata;
  return {
    name: chunk.name,
    isEntry: chunk.isEntry,
    isDynamicEntry: chunk.isDynamicEntry,
    facadeModuleId: chunk.facadeModuleId ?? undefined,
    moduleIds: () => chunk.moduleIds,
    preliminaryName: chunk.preliminaryFileName,
    imports: filesOf(chunk.imports),
    dynamicImports: filesOf(chunk.dynamicImports),
    css: filesOf(metadata?.importedCss),
    assets: filesOf(metadata?.importedAssets ?? chunk.referencedFiles),
  };
}

/** The host's files by their `fileName`. A file that another plugin renamed may have its old key. */
export function itemsByName(hostBundle: HostBundle): HostBundle {
  return Object.fromEntries(Object.values(hostBundle).map((item) => [item.fileName, item]));
}

/** Reads the host's bundle into the model. No map is parsed. */
export function readBundle(host: HostOutput, hostBundle: HostBundle, isWrite: boolean): ReadBundle {
  const items = itemsByName(hostBundle);
  const copies = takeCompressedCopies(items, host);
  // A chunk's map is seldom a file in its own right, and its text may not be made yet.
  const chunkMaps = new Set(Object.values(items).map((item) => item.type === 'chunk' && item.sourcemapFileName));
  const others = Object.values(items).filter((item) => !chunkMaps.has(item.fileName));
  const byName = new Map(others.map((item) => [item.fileName, readFile(host, item)]));
  const mayBeSet = mayHaveSetMaps(host);
  const mapAssets = new Map<BundleFile, string>();
  for (const [name, file] of byName) {
    const item = items[name];
    if (item?.type === 'chunk') file.chunk = readChunk(host, item, byName);
    const mapAsset = readMap(host, items, file, mayBeSet);
    if (mapAsset !== undefined) mapAssets.set(file, mapAsset);
  }
  const taken = new Set(mapAssets.values());
  for (const [name, item] of Object.entries(items)) {
    if (taken.has(name)) byName.delete(name);
    else if (chunkMaps.has(name)) byName.set(name, readFile(host, item));
  }
  const { root, outDir, format } = host;
  return { bundle: { root, outDir, format, isWrite, files: [...byName.values()], outside: [] }, mapAssets, copies };
}

/** Whether a plugin, or Vite, may have set `chunk.map` and left the map's asset as it was. */
function mayHaveSetMaps(host: HostOutput): boolean {
  // Quirk `named-maps`, Vite 7 and 8 (`buildImportAnalysisPlugin`): when it rewrites a chunk's preloads, it does not
  // find a map that `sourcemapFileNames` has named.
  if (!host.adapter.maps.parsesOnRead || (host.vite && host.options['sourcemapFileNames'])) return true;
  return pluginsWith({ host }, 'generateBundle').length > 0;
}
