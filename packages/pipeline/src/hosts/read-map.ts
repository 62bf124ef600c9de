import path from 'node:path';
import { fromDataUrl, hasScheme, MapDraft, pathToUrl, urlToPath } from '@mapchain/core';
import { asTextIfPossible } from '../model/files.ts';
import { rebaseSources } from '../model/map-location.ts';
import type { BundleFile, FileMap } from '../model/types.ts';
import { detachComments } from './detach-comments.ts';
import type { HostOutput } from './host-output.ts';
import type { HostBundle } from './types.ts';

function assetText(items: HostBundle, name: string): string | undefined {
  const item = Object.hasOwn(items, name) ? items[name] : undefined;
  const text = item?.type === 'asset' ? asTextIfPossible('.map', item.source) : undefined;
  return typeof text === 'string' ? text : undefined;
}

/** The map of a chunk for which `sourcemapFileNames` chose a name. */
function relocatedMap(host: HostOutput, items: HostBundle, file: BundleFile, name: string, json: string): MapDraft {
  const item = items[file.name];
  // Vite updates only the chunk's own copy of such a map when it rewrites the chunk's preloads.
  const data = new MapDraft(item?.type === 'chunk' && item.map ? JSON.stringify(item.map) : json);
  const folderOf = (inOutput: string): string => path.dirname(path.join(host.outDir, inOutput));
  // The hosts write its sources as seen from the chunk.
  rebaseSources(data, folderOf(file.name), folderOf(name));
  return data;
}

/**
 * Finds the map of a script or style sheet, makes it the file's `map` and takes the comments off the content.
 * Returns the name of the asset that held the map, if one did. A file whose link leads elsewhere stays as it is.
 */
export function readMap(host: HostOutput, items: HostBundle, file: BundleFile): string | undefined {
  if (typeof file.content !== 'string' || (file.kind !== 'js' && file.kind !== 'css')) return undefined;
  const item = items[file.name];
  const sibling = `${file.name}.map`;
  const expected = (item?.type === 'chunk' && item.sourcemapFileName) || sibling;
  const expectedJson = assetText(items, expected);

  const { content, url, debugId } = detachComments(file.content, (value) =>
    value.startsWith('data:')
      ? host.options.sourcemap === 'inline'
      : urlToPath(value).endsWith(path.posix.basename(expected)) || (expectedJson?.includes(`"${value}"`) ?? false),
  );
  const attach = (map: FileMap): void => void Object.assign(file, { content, map, debugId });

  const inline = url === undefined ? undefined : fromDataUrl(url);
  if (inline !== undefined) {
    attach({ data: new MapDraft(inline), mode: expectedJson === undefined ? 'inline' : 'both' });
    return expectedJson === undefined ? undefined : expected;
  }

  const linked = path.posix.join(path.posix.dirname(file.name), urlToPath(url ?? ''));
  const name = expectedJson === undefined ? linked : expected;
  const json = expectedJson ?? (url ? assetText(items, linked) : undefined);
  if (json === undefined) return undefined;
  const isRelocated = name === expected && name !== sibling;
  attach({
    data: isRelocated ? relocatedMap(host, items, file, name, json) : new MapDraft(json),
    mode: url === undefined ? 'hidden' : 'linked',
    name: name === sibling ? undefined : name,
    // `sourcemapBaseUrl` made the link absolute. The new link keeps its folder.
    url:
      url !== undefined && hasScheme(url)
        ? (final) => url.slice(0, url.lastIndexOf('/') + 1) + pathToUrl(path.posix.basename(final))
        : undefined,
  });
  return name;
}
