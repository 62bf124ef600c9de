// Reads the nesting of a style sheet: where each rule, at-rule and declaration starts. That is all that a map needs, and
// nothing is ever printed from it. PostCSS finds the same places, as a test checks, but its full tree of a large sheet
// costs more than the whole of Vite's build.
import { Lines } from '@mapchain/core/internal';
import type { Declaration, Origin, Trace } from './types.ts';

/** A rule, an at-rule or a whole sheet. */
export interface StyleNode {
  offset: number;
  /** An at-rule's name as it is written, or an empty string. */
  name: string;
  /** A rule's selector list or an at-rule's parameters, with spaces in place of comments. */
  prelude: string;
  declarations: Declaration[];
  nodes: StyleNode[];
  /** The origin of an offset in the text that this node was read from. */
  originAt: ((offset: number) => Origin | undefined) | undefined;
}

const PUNCTUATION = /[\\"'/()[\]{};,]/g;
/** An escape, a string, a comment or a URL without quotes. The punctuation inside these means nothing. */
const LITERAL =
  /\\.|"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|\/\*.*?(?:\*\/|$)|\((?<=\burl\()(?!\s*["'])[^)\\]*(?:\\.[^)\\]*)*\)?/isy;
const EACH_LITERAL = new RegExp(LITERAL, 'gis');
const GAP = /(?:[\t\n\f\r ;]+|\/\*.*?\*\/)*/sy;
const AT_RULE = /^@([^\s"#'()/[\\\]]+)(.*)/s;
/** A star or an underscore in front of a property is a hack for old browsers, and no part of its name. */
const DECLARATION = /^[*_]?((?:[^\s:\\]|\\.)*)\s*:(.*)/s;

/** The offset of the first of the characters `stops` that lies outside all brackets, or else the text's length. */
function findStop(css: string, from: number, stops: string): number {
  let depth = 0;
  for (PUNCTUATION.lastIndex = from; PUNCTUATION.test(css);) {
    const at = (LITERAL.lastIndex = PUNCTUATION.lastIndex - 1);
    const mark = css[at]!;
    if (depth === 0 && stops.includes(mark)) return at;
    if (LITERAL.test(css)) PUNCTUATION.lastIndex = LITERAL.lastIndex;
    else if ('([{'.includes(mark)) depth++;
    else if (depth > 0 && ')]}'.includes(mark)) depth--;
  }
  return css.length;
}

function afterGap(css: string, from: number): number {
  GAP.lastIndex = from;
  GAP.test(css);
  return GAP.lastIndex;
}

function blankComments(text: string): string {
  if (!text.includes('/*')) return text;
  return text.replace(EACH_LITERAL, (literal) => (literal.startsWith('/*') ? ' '.repeat(literal.length) : literal));
}

/** The selectors of a list that has no comments. */
export function splitList(list: string): { text: string; offset: number }[] {
  const parts = [];
  for (let from = 0, end = 0; from <= list.length; from = end + 1) {
    end = findStop(list, from, ',');
    const text = list.slice(from, end).trimStart();
    parts.push({ text: text.trimEnd(), offset: end - text.length });
  }
  return parts;
}

/** Reads a style sheet that has no byte order mark. `trace` gives the origins. Throws on broken syntax. */
export function parseCss(css: string, trace?: Trace): StyleNode {
  const lines = new Lines(css);
  const originAt = trace && ((offset: number) => trace(...lines.position(offset)));
  const nodeAt = (offset: number, name: string, prelude: string): StyleNode => {
    return { offset, name, prelude, declarations: [], nodes: [], originAt };
  };
  const fail = (problem: string, offset: number): never => {
    const [line, column] = lines.position(offset);
    throw new SyntaxError(`${problem} at ${line + 1}:${column + 1}`);
  };
  const around: StyleNode[] = [];
  let current = nodeAt(0, '', '');
  for (let offset = afterGap(css, 0), end = 0; offset < css.length; offset = afterGap(css, end)) {
    if (css[offset] === '}') {
      current = around.pop() ?? fail('Unexpected }', offset);
      end = offset + 1;
      continue;
    }
    // The value of a custom property may hold braces.
    end = findStop(css, offset, css.startsWith('--', offset) ? ';}' : ';{}');
    const text = blankComments(css.slice(offset, end));
    const atRule = AT_RULE.exec(text);
    if (!atRule && css[end] !== '{') {
      const parts = (end < css.length || around.length > 0) && DECLARATION.exec(text);
      if (!parts) return fail('Neither a rule nor a declaration', offset);
      current.declarations.push({ offset, property: parts[1]!, value: parts[2]!, origin: originAt?.(offset) });
      continue;
    }
    const node = atRule ? nodeAt(offset, atRule[1]!, atRule[2]!.trim()) : nodeAt(offset, '', text);
    current.nodes.push(node);
    if (css[end] !== '{') continue;
    around.push(current);
    current = node;
    end++;
  }
  return around.length > 0 ? fail('Unclosed block', current.offset) : current;
}
