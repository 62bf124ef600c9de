// Converts a map between its forms: object, data URL and comment. For JSON, use `JSON.stringify` and `parseMap`.
import { fromDataUrl, toDataUrl } from './data-url.ts';
import { findMapComment } from './find-comment.ts';
import { MapError } from './map-error.ts';
import { parseMap } from './parse-map.ts';
import { show } from './read-json.ts';
import type { Language, SourceMap } from './types.ts';
import { mapComment } from './write-comment.ts';

/** A map, as an object or as JSON, in a base64 data URL. */
export function mapToDataUrl(map: SourceMap | string): string {
  return toDataUrl(typeof map === 'string' ? map : JSON.stringify(map));
}

/** The map in a base64 or percent-encoded data URL. Throws a `MapError` if it holds none. */
export function mapFromDataUrl(url: string): SourceMap {
  const json = fromDataUrl(url);
  if (json === undefined) throw new MapError('INVALID_MAP', `${show(url)} is not a data URL`);
  return parseMap(json);
}

/** A comment that holds the whole map. */
export function mapToComment(map: SourceMap | string, language: Language = 'js'): string {
  return mapComment(mapToDataUrl(map), language);
}

/** The inline map of `code`, or `undefined` when its last comment is a link or it has none. */
export function mapFromComment(code: string, language: Language = 'js'): SourceMap | undefined {
  const url = findMapComment(code, language)?.url;
  return url !== undefined && /^data:/i.test(url) ? mapFromDataUrl(url) : undefined;
}
