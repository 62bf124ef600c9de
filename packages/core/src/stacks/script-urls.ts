// Which file of a build the URL in a frame means.
import { hasScheme, toPosix, urlToPath } from '../urls.ts';

/** The folders and the file name in a URL or a path, without scheme, query or fragment. A host counts as a folder. */
export function segmentsOf(location: string): string[] {
  const isUrl = hasScheme(location);
  const bare = isUrl ? location.replace(/^[^:]+:/, '').replace(/[?#].*/s, '') : location.replace(/\?.*/s, '');
  const segments: string[] = [];
  for (const segment of toPosix(isUrl ? urlToPath(bare) : bare).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}

/** How many segments the two lists share at their ends. */
export function sharedEnd(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/** A file of the build that has the same base name as the URL. */
export interface Namesake {
  /** How many segments at the end of the URL agree with the file's name. */
  shared: number;
  /** Whether that is all of the file's name. */
  isWhole: boolean;
}

/** `name` is from the top of the deploy folder. */
export function compareWithUrl(name: string, segments: readonly string[]): Namesake {
  const own = name.split('/');
  const shared = sharedEnd(segments, own);
  return { shared, isWhole: shared === own.length };
}

/** The files that fit the URL best. Only a name with a hash is trusted in another folder than the URL's. */
export function closestToUrl<File extends Namesake>(files: readonly File[], isHashed: boolean): File[] {
  const whole = files.filter(({ isWhole }) => isWhole);
  const usable = whole.length === 0 && isHashed ? files : whole;
  const longest = usable.reduce((most, { shared }) => Math.max(most, shared), 0);
  return usable.filter(({ shared }) => shared === longest);
}
