export function toPosix(file: string): string {
  return file.replaceAll('\\', '/');
}

/** True for `webpack://…` or `data:…`, and false for a Windows drive such as `C:\…`. */
export function hasScheme(source: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(source);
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
