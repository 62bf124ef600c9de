import { findSegment, type Lines } from '@mapchain/core/internal';
import { linesOfSource, type OpenMap } from '../build/open-map.ts';
import { repeats } from './check-alignment.ts';
import type { Probe } from './scan-code.ts';

export type Outcome =
  | 'exact'
  /** The text stands close by, on the line that the map leads to. For a rule, on a later line. */
  | 'near'
  | 'miss'
  /** A compiler or a mangler made the text, so missing it says nothing against the map. */
  | 'generated'
  /** The probe has no mapping of its own, and lies in one for code before it. */
  | 'coarse'
  /** The same, where an author wrote its text, and not on the line that this mapping leads to. */
  | 'astray'
  /** A rule leads to the `@import` of a project's file, and not into that file. */
  | 'at-import'
  | 'unmapped'
  | 'without-text';

export interface Followed extends Probe {
  outcome: Outcome;
  /** The index of the source, and the line in it from 0. Both are -1 when there is no original. */
  source: number;
  line: number;
}

/** Where a probe's mapping leads. `at` is `undefined` for a position that the original does not have. */
interface Landing {
  original: Lines;
  at: number | undefined;
}

type Compare = (probe: string, landing: Landing) => Outcome;

/** `likely` is the original to try first. */
type Search = (text: string, likely: string) => boolean;

/** What compilers write when they lower classes, loops, spreads and modules. */
const LOWERED =
  /^(?:prototype|constructor|call|apply|bind|concat|length|next|done|value|return|error|sent|label|trys|default|exports)$/;
const FUNCTION = /^(?:async\b|function\b|class\b|\(|[\w$]+\s*=>)/;
const NEAR = 80;
const WORDS = /[\w$]{2,}/g;
const MOST_SEARCHES = 300;
/** A longer line is minified, and tells nothing by having a text somewhere. */
const LONGEST_LINE = 1000;
const IMPORT_OF_FILE = /^\s*@import\s*(?:url\(\s*)?["']?\.\.?\//;

function hasText(text: string, at: number | undefined, probe: string): boolean {
  if (at === undefined) return false;
  // A minifier turns `a["b"]` into `a.b` and back, and some compilers map a property from its dot.
  return text.startsWith(probe, at) || (`"'\`.`.includes(text.charAt(at)) && text.startsWith(probe, at + 1));
}

/** Tells whether a text is in any of `texts`. Searching is cheaper for the few misses of a sound map, a set for many. */
function searcher(texts: readonly string[]): Search {
  const known = new Map<string, boolean>();
  let words: Set<string> | undefined;
  const search: Search = (text, likely) => {
    if (known.size < MOST_SEARCHES) return likely.includes(text) || texts.some((each) => each.includes(text));
    words ??= new Set(texts.flatMap((each) => each.match(WORDS) ?? []));
    return (text.match(WORDS) ?? []).every((word) => words!.has(word));
  };
  return (text, likely) => {
    if (!known.has(text)) known.set(text, search(text, likely));
    return known.get(text)!;
  };
}

function scriptComparer(isInOriginals: Search): Compare {
  return (probe, { original: { text }, at }) => {
    if (hasText(text, at, probe)) return 'exact';
    if (LOWERED.test(probe)) return 'generated';
    if (at !== undefined) {
      const before = text.slice(Math.max(0, at - NEAR), at);
      const after = text.slice(at, at + NEAR + probe.length);
      if ((before.slice(before.lastIndexOf('\n') + 1) + after.split('\n', 1)[0]).includes(probe)) {
        // To keep a function's name, a minifier writes it as a string.
        return FUNCTION.test(after) ? 'generated' : 'near';
      }
    }
    return isInOriginals(probe, text) ? 'miss' : 'generated';
  };
}

/** Nesting, merging and CSS modules rewrite selectors, so one name in common with the original's is enough. */
function selectorComparer(): Compare {
  const searchers = new Map<Lines, Search>();
  return (probe, { original, at }) => {
    const { text } = original;
    const own: string[] = probe.match(/[\w-]+/g) ?? [];
    const rest = at === undefined ? '' : text.slice(at, at + 500);
    const head = /^[^{};]*(?=\{)|^[^{};\n]*$/m.exec(rest);
    const names = (head?.index === 0 && head[0].match(/[\w-]+/g)) || [];
    if (names.some((name) => (name.length < 3 ? own.includes(name) : probe.includes(name)))) {
      return /^[ \t]*\r?\n/.test(rest) ? 'near' : 'exact';
    }
    if (IMPORT_OF_FILE.test(rest)) return 'at-import';
    // A mixin, a placeholder or an interpolation made it.
    if (/^\s*[@+%]|^[^{};]*[#@]\{/.test(rest)) return 'generated';
    if (!searchers.has(original)) searchers.set(original, searcher([text]));
    return own.every((name) => searchers.get(original)!(name, '')) ? 'miss' : 'generated';
  };
}

/** Follows each probe through the map, and looks at what the original has there. */
export function followProbes(code: Lines, probes: readonly Probe[], map: OpenMap, isCss: boolean): Followed[] {
  const { table, sources } = map;
  const originals: (Lines | undefined)[] = [];
  const isInOriginals = searcher(sources.flatMap(({ text }) => text ?? []));
  const compare = isCss ? selectorComparer() : scriptComparer(isInOriginals);
  let generatedLine = 0;

  const coarse = (text: string, original: Lines, line: number): Outcome => {
    const start = original.starts[line];
    if (start === undefined || original.end(line) - start > LONGEST_LINE) return 'coarse';
    const word = isCss ? (/[\w-]+/.exec(text)?.[0] ?? '') : text;
    return !original.line(line)!.includes(word) && isInOriginals(word, original.text) ? 'astray' : 'coarse';
  };

  const outcomeOf = ({ offset, text }: Probe, at: number, original: Lines): Outcome => {
    const line = table.segments[at + 2]!;
    const column = table.segments[at + 3]!;
    const landing = { original, at: original.offset(line, column) };
    const distance = offset - code.starts[generatedLine]! - table.segments[at]!;
    if (isCss) return distance === 0 ? compare(text, landing) : coarse(text, original, line);
    if (hasText(original.text, landing.at, text)) return 'exact';
    // Where code was copied as it stood, one segment may cover many tokens.
    if (hasText(original.text, original.offset(line, column + distance), text)) return 'exact';
    const isOwn = distance === 0 || (distance === 1 && code.text[offset - 1] === '.');
    return isOwn && !repeats(table, generatedLine, at) ? compare(text, landing) : coarse(text, original, line);
  };

  return probes.map((probe): Followed => {
    const { offset, text } = probe;
    while ((code.starts[generatedLine + 1] ?? Infinity) <= offset) generatedLine++;
    const at = findSegment(table, generatedLine, offset - code.starts[generatedLine]!);
    const source = at === -1 ? -1 : table.segments[at + 1]!;
    if (source === -1) return { offset, text, outcome: 'unmapped', source, line: -1 };
    const original =
      sources[source]!.text === undefined ? undefined : (originals[source] ??= linesOfSource(map, source));
    const outcome = original ? outcomeOf(probe, at, original) : 'without-text';
    return { offset, text, outcome, source, line: table.segments[at + 2]! };
  });
}
