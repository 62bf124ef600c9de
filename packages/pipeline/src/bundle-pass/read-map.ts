// Finds the map that belongs to a script or style sheet of the host's bundle, when the bundle is read into the model.
import path from 'node:path';
import { fromDataUrl, type MapDraft, urlToPath } from '@mapchain/core/internal';
import { isRelativeUrl, namesFor } from '@mapchain/release';
import { newerMap } from '../hosts/chunk-maps/late-map.ts';
import type { HostOutput } from '../hosts/contract/host-output.ts';
import type { HostMap } from '../hosts/contract/host.ts';
import type { HostBundle, HostChunk } from '../hosts/contract/types.ts';
import { baseLink, linkBehind } from '../hosts/map-settings.ts';
import { causeOf } from '../messages.ts';
import { rebaseSources } from '../model/map-location.ts';
import type { BundleFile, FileMap } from '../model/types.ts';
import { detachComments, type Detached } from './detach-comments.ts';
import { soundMap } from './sound-map.ts';

const { basename, dirname } = path.posix;

/** A map's JSON, or the host's own object. */
type Found = string | HostMap;

function mapIn(host: HostOutput, items: HostBundle, name: string): Found | undefined {
  const item = Object.hasOwn(items, name) ? items[name] : undefined;
  if (item?.type !== 'asset') return undefined;
  const made = host.adapter.maps.take(item);
  if (made) return made;
  const { source } = item;
  return typeof source === 'string' ? source : Buffer.from(source).toString();
}

function hasDebugId(found: Found | undefined, id: string): boolean {
  return typeof found === 'string' ? found.includes(`"${id}"`) : found?.map.debugId === id;
}

function detach(host: HostOutput, code: string, mapName: string, found: Found | undefined): Detached {
  const { sourcemap } = host.options;
  return detachComments(code, (value) => {
    if (value.startsWith('data:')) return sourcemap === 'inline' && !/['"`]/.test(value);
    if (/^[\da-f-]{36}$/i.test(value)) return hasDebugId(found, value);
    return sourcemap !== 'hidden' && [value, urlToPath(value)].some((url) => basename(url) === basename(mapName));
  });
}

/** The folder in which the host put a chunk, before any plugin moved it. Hosts write its sources as seen from there. */
function firstFolder({ preliminaryFileName, fileName }: HostChunk): string {
  const folder = dirname(preliminaryFileName);
  return folder.includes('!~{') ? dirname(fileName) : folder;
}

/**
 * Returns a function that makes a map's link again, if `sourcemapBaseUrl` or a plugin made the link absolute. A link
 * that a plugin made keeps its folder.
 */
function absoluteLink(host: HostOutput, url: string): FileMap['url'] {
  const base = host.options.sourcemapBaseUrl;
  if (base && url.startsWith(base)) return baseLink(host);
  return isRelativeUrl(url) ? undefined : linkBehind(url.slice(0, url.lastIndexOf('/') + 1));
}

/**
 * Finds the map of a script or style sheet, makes it the file's `map` and takes the comments off the content.
 * Returns the name of the asset that held the map, if one did. A file whose link leads elsewhere stays as it is.
 * `mayBeSet` says that `chunk.map` may be newer than the asset.
 */
export function readMap(host: HostOutput, items: HostBundle, file: BundleFile, mayBeSet: boolean): string | undefined {
  if (typeof file.content !== 'string' || (file.kind !== 'js' && file.kind !== 'css')) return undefined;
  const item = items[file.name];
  const chunk = item?.type === 'chunk' ? item : undefined;
  const sibling = `${file.name}.map`;
  const recorded = chunk?.sourcemapFileName;
  const expected = recorded && Object.hasOwn(items, recorded) ? recorded : sibling;
  const expectedMap = mapIn(host, items, expected);
  const { content, url, debugId } = detach(host, file.content, expected, expectedMap);

  const inline = url === undefined ? undefined : fromDataUrl(url);
  const isElsewhere = expectedMap === undefined && url !== undefined && inline === undefined;
  const asset = isElsewhere ? (namesFor(url, file.name)[0] ?? expected) : expected;
  const assetMap = isElsewhere ? mapIn(host, items, asset) : expectedMap;
  const found = inline ?? assetMap;
  if (found === undefined) return undefined;

  let data: MapDraft;
  try {
    data = soundMap(found, chunk !== undefined);
  } catch (error) {
    const message = `The map of ${file.name} is not valid, so mapchain does not work on it: ${causeOf(error)}.`;
    host.context.warn({ pluginCode: 'UNREADABLE_MAP', message });
    return undefined;
  }
  if (chunk && mayBeSet && (typeof found === 'string' || !found.table)) data = newerMap(chunk, data);

  // The map of a chunk that a plugin renamed follows it, unless a pattern gave the map a name of its own.
  const hasOwnName = inline === undefined && asset !== sibling && (isElsewhere || host.options['sourcemapFileNames']);
  const name = hasOwnName ? asset : undefined;
  if (chunk && !isElsewhere && (asset === recorded || inline !== undefined)) {
    rebaseSources(data, path.join(host.outDir, firstFolder(chunk)), path.join(host.outDir, dirname(name ?? sibling)));
    if (data.fields.file && data.fields.file !== basename(file.name)) data.update({ file: basename(file.name) });
  }

  const { debugId: inMap, debug_id: inOlderMap } = data.fields as { debugId?: unknown; debug_id?: unknown };
  const id = [debugId, inMap, inOlderMap].find((each) => typeof each === 'string');
  if (id !== undefined && id !== inMap) data.update({ debugId: id });

  file.content = content;
  file.debugId = id;
  file.map = {
    data,
    mode: inline === undefined ? (url === undefined ? 'hidden' : 'linked') : assetMap ? 'both' : 'inline',
    name,
    url: inline === undefined && url !== undefined ? absoluteLink(host, url) : undefined,
  };
  return assetMap === undefined ? undefined : asset;
}
