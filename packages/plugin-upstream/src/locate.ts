import path from 'node:path';
import { hasScheme, type Language, toPosix, urlToPath } from '@mapchain/core/internal';
import { splitId } from '@mapchain/pipeline';

const DRIVE = /^[a-z]:[/\\]/i;

function withoutQuery(url: string): string {
  return url.replace(/[?#].*$/s, '');
}

export function languageOf(file: string): Language {
  return /\.(?:css|s[ac]ss|less)$/i.test(splitId(file).file) ? 'css' : 'js';
}

/**
 * The paths that a URL in a comment or a map may mean, the likeliest first, or none for a URL that is not local.
 * ECMA-426 wants URLs there, but most tools write plain paths, in which `%`, `?` and `#` stand for themselves.
 */
export function localPaths(url: string, folder: string): string[] {
  const local = toPosix(url).replace(/^file:(?:\/\/(?:localhost)?(?=\/))?(?:\/(?=[a-z]:\/))?/i, '');
  // On Windows, opening `//host/share` would reach for the network.
  const isForeign = (name: string): boolean => /^[/\\]{2}/.test(name) || (DRIVE.test(name) && path.sep === '/');
  if (hasScheme(local) || isForeign(local)) return [];
  if (!/[%?#]/.test(local)) return [path.resolve(folder, local)];
  const bare = withoutQuery(local);
  const names = new Set([local, urlToPath(bare), bare, urlToPath(local)]);
  return [...names].filter((name) => name && !isForeign(name)).map((name) => path.resolve(folder, name));
}

/** How a source that is no local path appears in a map: as it was written, but a drive must not look relative. */
export function foreignName(source: string): string {
  return DRIVE.test(source) ? `file:///${toPosix(source)}` : source;
}
