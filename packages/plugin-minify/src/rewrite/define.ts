import { type Node, parseScript, type Syntax, walk } from '@mapchain/core/internal';
import { fail } from '../fail.ts';
import { globalTest, pathOf } from './globals.ts';
import type { Rewrite } from './trace-back.ts';

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const PATH = new RegExp(`^${NAME}(?:\\.${NAME})*$`, 'u');

/** From a dotted path to the code that can stand wherever the path did. */
export type Definitions = ReadonlyMap<string, string>;

export function resolveDefinitions(define: Record<string, unknown>): Definitions {
  const definitions = new Map<string, string>();
  for (const [key, value] of Object.entries(define)) {
    if (!PATH.test(key)) fail('INVALID_OPTION', `Option "define" cannot have the key "${key}": use a name or a.b.c.`);
    const isJson = typeof value === 'object' && value !== null;
    const code = isJson ? JSON.stringify(value) : typeof value === 'bigint' ? `${value}n` : String(value).trim();
    const { program, error } = parseScript(`(${code})`, { sourceType: 'module' });
    const [statement, more] = program.body;
    if (error || statement?.type !== 'ExpressionStatement' || more) {
      const remedy = 'A string is inserted as code. To insert text, pass JSON.stringify(text).';
      fail('INVALID_OPTION', `Option "define.${key}" is not an expression: ${code}. ${remedy}`);
    }
    definitions.set(key, PATH.test(code) ? code : `(${code})`);
  }
  return definitions;
}

/** Whether the code may hold one of the paths, and so is worth parsing. */
export function mentions(code: string, definitions: Definitions): boolean {
  return [...definitions.keys()].some((key) => key.split('.').every((part) => code.includes(part)));
}

/** Whether the node is read as a value, and is not a key, a label or the target of an assignment. */
function isRead(node: Node, parents: readonly Node[]): boolean {
  const parent = parents.at(-1)!;
  const fields = parent as Partial<Record<'key' | 'property' | 'value' | 'left' | 'label' | 'computed', unknown>>;
  if (fields.key === node || fields.property === node) return fields.computed === true;
  if (fields.label === node || /Specifier$|^(?:ExportAll|Meta|Update|ArrayPattern|Rest)/.test(parent.type))
    return false;
  if (fields.left === node) return !/^(?:Assignment|For)/.test(parent.type);
  return !(fields.value === node && parents.at(-2)?.type === 'ObjectPattern');
}

/** Without semicolons, a statement that starts with `(` would continue the one before it. */
function startsStatement(node: Node, parents: readonly Node[]): boolean {
  const at = parents.findLastIndex(({ type }) => type === 'ExpressionStatement');
  return parents[at]?.start === node.start && /Program|Block|SwitchCase/.test(parents[at - 1]!.type);
}

export function replaceGlobals(syntax: Syntax, definitions: Definitions): Rewrite[] {
  const isGlobal = globalTest(syntax);
  const maxLength = Math.max(...[...definitions.keys()].map((key) => key.split('.').length));
  const edits: Rewrite[] = [];
  walk(syntax.program, (node, parents) => {
    const path = pathOf(node, maxLength);
    const code = path && definitions.get(path);
    if (!code || !isRead(node, parents)) return true;
    const name = path.split('.')[0]!;
    if (!isGlobal(name, parents)) return true;
    const parent = parents.at(-1)!;
    const key = parent.type === 'Property' && parent.shorthand ? `${name}:` : '';
    const semicolon = code.startsWith('(') && startsStatement(node, parents) ? ';' : '';
    edits.push({ start: node.start, end: node.end, text: semicolon + key + code });
    return false;
  });
  return edits;
}
