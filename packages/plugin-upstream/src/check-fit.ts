// Some packages ship a map that was made for other code. Names and strings mostly survive compiling, so a sample of
// the compiled file's words shows whether the map leads to places that have them.
import { findSegment, lineAt, type SourceLink, type SourceNode } from '@mapchain/core/internal';

const TRIES = 96;
/** Sound maps of mangled or down-levelled code reach half of the words or more, wrong ones a tenth or less. */
const LEAST_SHARE = 0.15;
const LEAST_SAMPLE = 6;
/** How many columns a word may lie from where the map puts it. */
const SLACK = 60;
/** Samples are taken at steps of the golden ratio, which cover the text evenly however early the sampling stops. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Words that are on every other line, or that compilers add. They say nothing either way. */
const COMMON = new Set(
  `Object Symbol __PURE__ __esModule apply arguments async await break call case catch class const default
  defineProperty else enumerable export exports false from function import length module null prototype require
  return strict this throw true typeof undefined value void while`.split(/\s+/),
);

/**
 * A preprocessor makes words from variables and mixins, so a word that is missing near one does not count against the
 * map.
 */
const PREPROCESSED = /\.(?:s[ac]ss|less|styl)$/i;
const COMPUTED = /[$@]|#\{/;

export interface Fit {
  hits: number;
  /** The words that the map leads to an original with text. */
  sampled: number;
  isWrong: boolean;
}

/** Whether the original has the word where the map says, or `undefined` when that cannot be told. */
function reaches(node: SourceNode, link: SourceLink, word: string, offset: number): boolean | undefined {
  const line = lineAt(node.lineStarts, offset);
  const column = offset - node.lineStarts[line]!;
  const at = findSegment(link.table, line, column);
  if (at === -1) return undefined;
  const { segments } = link.table;
  const original = link.originals[segments[at + 1]!];
  if (original?.content == null) return undefined;
  const start = original.lineStarts[segments[at + 2]!];
  if (start === undefined) return false;
  const end = original.lineStarts[segments[at + 2]! + 1] ?? original.content.length;
  const from = start + segments[at + 3]!;
  const to = from + column - segments[at]! + word.length + SLACK;
  const near = original.content.slice(Math.max(start, from - SLACK), Math.min(end, to));
  if (near.includes(word)) return true;
  return PREPROCESSED.test(original.name ?? '') && COMPUTED.test(near) ? undefined : false;
}

/** Samples the first `length` characters of the compiled file. The same input always gives the same verdict. */
export function checkFit(node: SourceNode, link: SourceLink, length: number): Fit {
  const code = node.content ?? '';
  const seen = new Set<string>();
  const words = /(?<![\w$])[A-Za-z_$][\w$]{3,63}/g;
  let hits = 0;
  let sampled = 0;
  for (let turn = 0; turn < TRIES && hits < 4 + sampled / 3; turn++) {
    const start = Math.floor(((turn * GOLDEN) % 1) * length);
    const window = code.slice(start, Math.min(length, start + 400));
    // The window may start in the middle of a word.
    words.lastIndex = start === 0 ? 0 : 1;
    let match = words.exec(window);
    while (match && (COMMON.has(match[0]) || seen.has(match[0]))) match = words.exec(window);
    if (!match) continue;
    const isHit = reaches(node, link, match[0], start + match.index);
    if (isHit === undefined) continue;
    seen.add(match[0]);
    sampled++;
    if (isHit) hits++;
  }
  return { hits, sampled, isWrong: sampled >= LEAST_SAMPLE && hits < sampled * LEAST_SHARE };
}

/** The share of the first `length` characters that lies on lines without any segment. */
export function unmappedShare(node: SourceNode, { table }: SourceLink, length: number): number {
  const starts = node.lineStarts;
  let mapped = 0;
  for (let line = 0; line < starts.length && line + 1 < table.lines.length; line++) {
    if (table.lines[line] !== table.lines[line + 1]) mapped += (starts[line + 1] ?? length) - starts[line]!;
  }
  return 1 - mapped / length;
}
