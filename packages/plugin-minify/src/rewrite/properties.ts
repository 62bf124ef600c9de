import { isComplete, type Node, type Syntax, walk } from '@mapchain/core/internal';
import { matches } from '../text.ts';
import type { Rewrite } from './trace-back.ts';

/**
 * The property names that one file uses. It holds no syntax tree, so it is cheap to keep while the file waits for the
 * others.
 */
export interface PropertyUse {
  /** Where the names that the pattern selects stand as properties. */
  places: { name: string; start: number; end: number; isShorthand: boolean }[];
  /** The other properties. */
  others: Set<string>;
  /** Words that may be used as a key and cannot be renamed: strings, and the names that modules import and export. */
  fixed: Set<string>;
}

/** A longer string is not taken for a key. */
const LONGEST_KEY = 200;

function keyOf(node: Node): Node | undefined {
  if (node.type === 'MemberExpression') return node.computed ? undefined : node.property;
  return 'key' in node && 'computed' in node && !node.computed ? node.key : undefined;
}

function fixedWordOf(node: Node): unknown {
  if (node.type === 'Literal') return node.value;
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0 && node.quasis[0]?.value.cooked;
  const outer = node.type === 'ImportSpecifier' ? node.imported : 'exported' in node ? node.exported : undefined;
  return outer?.type === 'Identifier' && outer.name;
}

export function findProperties(code: string, syntax: Syntax, pattern: RegExp): PropertyUse {
  const use: PropertyUse = { places: [], others: new Set(), fixed: new Set() };
  // Nothing can be renamed in code that does not parse, so each of its words must keep its meaning everywhere.
  if (!isComplete(syntax)) return { ...use, fixed: new Set(code.match(/[\p{ID_Continue}$]+/gu)) };
  walk(syntax.program, (node) => {
    const word = fixedWordOf(node);
    if (typeof word === 'string' && word.length <= LONGEST_KEY) use.fixed.add(word);
    const key = keyOf(node);
    if (key?.type !== 'Identifier') return;
    const { name, start, end } = key;
    if (use.others.has(name) || !matches(pattern, name)) use.others.add(name);
    else use.places.push({ name, start, end, isShorthand: node.type === 'Property' && node.shorthand });
  });
  return use;
}

export function renameProperties({ places }: PropertyUse, names: ReadonlyMap<string, string>): Rewrite[] {
  return places.flatMap(({ name, start, end, isShorthand }) => {
    const short = names.get(name);
    if (!short) return [];
    return isShorthand ? { start, end: start, text: `${short}:`, name } : { start, end, text: short, name };
  });
}
