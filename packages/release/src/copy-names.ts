// A compressed copy is a file such as `main.js.gz`, which a server sends in the place of its original, `main.js`.

/** The usual suffixes of compressed copies, as the alternatives of a regular expression. */
export const COPY_SUFFIXES: string = 'gz|gzip|br|brotli|zst|zstd|zz|deflate';

const USUAL_SUFFIX = new RegExp(`(?<=[^/])\\.(?:${COPY_SUFFIXES})$`, 'i');

/** Gives `main.js` for `main.js.gz`, and `undefined` for a name without one of the usual suffixes. */
export function originalOf(name: string): string | undefined {
  const suffix = USUAL_SUFFIX.exec(name);
  return suffix ? name.slice(0, suffix.index) : undefined;
}
