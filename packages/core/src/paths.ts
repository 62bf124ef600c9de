import path from 'node:path';

export function toPosix(file: string): string {
  return file.replaceAll('\\', '/');
}

/** True for `webpack://…` or `data:…`, and false for a Windows drive such as `C:\…`. */
export function hasScheme(source: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(source);
}

/** The way from `folder` to `file`, with forward slashes. */
export function relativePath(folder: string, file: string): string {
  return toPosix(path.relative(folder, file));
}

/** True when `file` is `folder` or lies below it. Symlinks are not resolved. */
export function isInside(folder: string, file: string): boolean {
  if (file.startsWith(folder) && file[folder.length] === path.sep && !file.includes('..')) return true;
  const way = path.relative(folder, file);
  return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}

/** A relative path as a URL that leads to that same path: `%`, `#`, `?` and spaces are escaped. */
export function pathToUrl(file: string): string {
  return encodeURI(file).replace(/[#?:]/g, encodeURIComponent);
}

/** Undoes percent-encoding, and leaves text with a stray `%` as it is. */
export function urlToPath(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
