// Where a text names a picture, a font or another file that is no code. Any syntax may hold such a URL, so the search
// starts from the extensions that the build's assets have, and looks back from there.
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';

const LONGEST_URL = 400;

export interface AssetUrl {
  /** The ways to read it, the longest first. A space or a bracket may be part of a name, or stand in front of it. */
  readings: string[];
  /** Of its extension. */
  offset: number;
}

/** Gives the function that finds the URLs which end in the base name of one of `assets`. */
export function assetScanner(assets: readonly string[]): (text: string) => AssetUrl[] {
  const baseNames = new Set(assets.map((name) => path.posix.basename(name)));
  const extensions = new Set(assets.flatMap((name) => /\.(\w+)$/.exec(name)?.[1] ?? []));
  if (extensions.size === 0) return () => [];
  const ending = new RegExp(String.raw`\.(?:${[...extensions].join('|')})(?=["'\x60)?#,<>\s\\]|$)`, 'g');

  return (text) =>
    [...text.matchAll(ending)].flatMap(({ 0: extension, index: offset }) => {
      const before = text.slice(Math.max(offset - LONGEST_URL, 0), offset);
      const start = Math.max(...['"', "'", '`', '\n'].map((delimiter) => before.lastIndexOf(delimiter))) + 1;
      // CSS escapes spaces and brackets, and JSON may escape slashes.
      const literal = before.slice(start).replace(/\\([ ()/])/g, '$1') + extension;
      const readings = [0, ...Array.from(literal.matchAll(/[\s(,=>]/g), ({ index }) => index + 1)]
        .map((from) => literal.slice(from))
        .filter((url) => baseNames.has(urlToPath(url.slice(url.lastIndexOf('/') + 1))));
      return readings.length > 0 ? { readings, offset } : [];
    });
}
