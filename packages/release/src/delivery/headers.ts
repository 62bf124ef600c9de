// The headers that follow from the table. The handler, the servers' configs and `verify --url` all take them from here.
import type { Copy, Delta, ServedFile } from './table.ts';

export const IMMUTABLE = 'public, max-age=31536000, immutable';
export const REVALIDATE = 'no-cache';

/** Escapes the characters that have a meaning in a URL pattern. The path must be percent-encoded already. */
export const escapePattern = (path: string): string => path.replace(/[+*?:{}()\\]/g, '\\$&');

/**
 * The headers that every response for a file has, a 304 included, by their names in lower case. `base` is the URL path
 * under which the folder is served.
 */
export function headersOf(file: ServedFile, base: string): Record<string, string> {
  const vary = [
    file.copies.length + file.deltas.length > 0 && 'accept-encoding',
    file.deltas.length > 0 && 'available-dictionary',
    file.headers['vary'],
  ].filter(Boolean);
  return {
    'content-type': file.type,
    'cache-control': file.immutable ? IMMUTABLE : REVALIDATE,
    // A string in a structured header has the escapes of JSON, as long as it is ASCII.
    ...(file.match && { 'use-as-dictionary': `match=${JSON.stringify(escapePattern(base) + file.match)}` }),
    ...file.headers,
    ...(vary.length > 0 && { vary: vary.join(', ') }),
  };
}

/** A strong validator, with its quotes, for a file or for one of its copies or deltas. It comes from the content. */
export function etagOf({ digest }: ServedFile, sent?: Copy | Delta): string {
  const dictionary = sent && 'dictionary' in sent ? `-${sent.dictionary.slice(0, 16)}` : '';
  return `"${digest.slice(0, 32)}${sent ? `-${sent.encoding}${sent.size}` : ''}${dictionary}"`;
}

/** The value of `Available-Dictionary` with which a browser says that it can decode this delta. */
export function availableDictionary({ dictionary }: Pick<Delta, 'dictionary'>): string {
  return `:${Buffer.from(dictionary, 'hex').toString('base64')}:`;
}
