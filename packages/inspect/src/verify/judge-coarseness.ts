// A map with one mapping a line is true for code that keeps its lines. For a minified line it sends everything to the
// place of the first token. Probes without a mapping of their own are common, so only those count whose text stands in
// the originals, and not on the line that they lead to.
import { type Lines, STRIDE } from '@mapchain/core/internal';
import type { OpenMap } from '../build/open-map.ts';
import { repeats } from './check-alignment.ts';
import type { Followed } from './follow-probes.ts';
import { EMPTY_MAP, type Verdict } from './judge-map.ts';
import { count } from './wording.ts';

/** Loaders map such a file as a whole, and no stack points into it. */
const DATA = /\.(?:json5?|ya?ml|toml|[ct]sv|mdx?|svg|html|txt|graphql)(?:\?|$)/;

/** How many places in the originals the map leads to. */
function placesOf({ table }: OpenMap): number {
  let places = 0;
  for (let line = 0; line + 1 < table.lines.length; line++) {
    for (let at = table.lines[line]! * STRIDE; at < table.lines[line + 1]! * STRIDE; at += STRIDE) {
      if (table.segments[at + 1] !== -1 && !repeats(table, line, at)) places++;
    }
  }
  return places;
}

/** Whether a script has more to it than the polyfill for `modulepreload`, which stands first and has no original. */
function hasOwnCode(followed: readonly Followed[]): boolean {
  const hasPolyfill = followed.slice(0, 5).some(({ text }) => text === 'relList');
  return followed.length - (hasPolyfill ? followed.findIndex(({ text }) => text === 'href') + 1 : 0) >= 3;
}

/** `isEntry` tells whether a page names the file in a script tag. */
export function judgeCoarseness(code: Lines, map: OpenMap, followed: readonly Followed[], isEntry: boolean): Verdict[] {
  // If the first token of a line has no original, a map of lines is left with nothing.
  if (map.sources.length === 0) return isEntry && hasOwnCode(followed) ? [EMPTY_MAP] : [];
  const mapped = followed.filter(({ source }) => source !== -1 && !DATA.test(map.sources[source]!.label));
  const astray = mapped.filter(({ outcome }) => outcome === 'astray');
  const hasText = astray.length > 0;
  const suspects = hasText ? astray : mapped.filter(({ outcome }) => outcome === 'without-text');
  const reached = mapped.filter(({ outcome }) => outcome === 'exact').length;
  if (suspects.length < (hasText ? 3 : 10) || suspects.length <= 2 * reached) return [];
  // A bundler's list of exports has no mappings either, but each export has one elsewhere.
  const places = placesOf(map);
  if (places * (hasText ? 2 : 10) > suspects.length) return [];

  const { text, offset, line, source } = suspects.at(-1)!;
  const [row, column] = code.position(offset);
  return [
    {
      level: hasText ? 'fault-in-folder' : 'warning',
      code: 'COARSE_MAP',
      cause: `Its map leads to only ${count(places, 'place')} for ${count(mapped.length, 'probe')}: "${text}" at ${row + 1}:${column + 1} leads to line ${line + 1} of ${map.sources[source]!.label}${hasText ? ', which does not have it' : ''}.`,
      remedy:
        "A plugin returned a map without columns for minified code. Have it map columns, as magic-string's hires: true does.",
    },
  ];
}
