// With no target known, code that came in as ES5 goes out as ES5. The engines are told so as far as they can be. What
// they introduce all the same, chiefly oxc's templates and shorthand properties, is written out again here.
import { type Edit, scanScript } from '@mapchain/core/internal';
import type { Node } from 'oxc-parser';
import type { Minified, Settings } from '../engines/types.ts';
import { loadParser } from '../rewrite/syntax.ts';
import { editResult } from './edit-result.ts';

const NEWER_WORDS = /=>|\.\.\.|(?<![\w$.])(?:const|let|class)\s+[\w$[{]/;
const NEWER_TYPES =
  /^(?:Arrow|Await|Chain|Class|ForOf|Rest|Spread|Super|TaggedTemplate|TemplateLiteral|Yield)|Pattern$/;
const ASTRAL = /[\u{10000}-\u{10ffff}]/u;

/** Imports and exports do not count: a library in ES5 has them for the sake of bundlers. */
function isNewer(node: Node): boolean {
  if (NEWER_TYPES.test(node.type)) return true;
  if (node.type === 'VariableDeclaration') return node.kind !== 'var';
  if (node.type === 'Property') return node.shorthand || node.method || node.computed;
  if (node.type === 'CatchClause') return !node.param;
  if (node.type === 'MetaProperty') return node.meta.name === 'new';
  if (node.type === 'Literal') return 'bigint' in node || ('regex' in node && /[^gim]/.test(node.regex.flags));
  if ('generator' in node) return node.generator || node.async;
  return 'operator' in node && /^(?:\*\*|\?\?|\|\|=|&&=)/.test(node.operator);
}

/** Tells most newer code without the cost of parsing it. */
export function isPlainlyNewer(code: string): boolean {
  let isFound = false;
  let from = 0;
  const skip = (start: number, end: number): void => {
    isFound ||= NEWER_WORDS.test(code.slice(from, start)) || code[start] === '`';
    from = end;
  };
  scanScript(code, skip, (_kind, start, end) => skip(start, end));
  skip(code.length, code.length);
  return isFound;
}

export async function isEs5Code(code: string, scope: Settings['scope']): Promise<boolean> {
  if (isPlainlyNewer(code.slice(0, 20_000)) || isPlainlyNewer(code)) return false;
  const syntax = (await loadParser())(code, scope);
  let isOld = syntax !== undefined;
  syntax?.walk((node) => (isOld &&= !isNewer(node)));
  return isOld;
}

/** The text that says the same as `node` in ES5, if it is one of the forms that engines introduce. */
function inEs5(node: Node, code: string): Edit | undefined {
  const { start, end } = node;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return { start, end, text: JSON.stringify(node.quasis[0]!.value.cooked) };
  }
  if (node.type === 'ArrayExpression' && code.slice(start, end) === '[...arguments]') {
    return { start, end, text: '[].slice.call(arguments)' };
  }
  if (node.type === 'Literal' && typeof node.value === 'string' && node.raw?.includes('\\u{')) {
    return { start, end, text: JSON.stringify(node.value) };
  }
  if (node.type === 'Property' && node.shorthand)
    return { start, end, text: `${code.slice(start, end)}:${code.slice(start, end)}` };
  return undefined;
}

/** In ES5, a property name with a character beyond U+FFFF needs quotes. */
function quotedName(node: Node, parent: Node | undefined): Edit | undefined {
  if (node.type !== 'Identifier' || !ASTRAL.test(node.name)) return undefined;
  const { start, end, name } = node;
  return parent?.type === 'MemberExpression'
    ? { start: start - 1, end, text: `["${name}"]` }
    : { start, end, text: `"${name}"` };
}

export async function backToEs5(result: Minified, scope: Settings['scope']): Promise<Minified> {
  const { code } = result;
  const edits: Edit[] = [];
  let remaining: Node | undefined;
  (await loadParser())(code, scope)?.walk((node, parents) => {
    const edit = inEs5(node, code) ?? quotedName(node, parents.at(-1));
    if (edit) edits.push(edit);
    else if (isNewer(node)) remaining = node;
    return !edit;
  });
  const edited = editResult(
    result,
    edits.sort((a, b) => a.start - b.start),
  );
  if (!remaining) return edited;
  const sample = code.slice(remaining.start, Math.min(remaining.end, remaining.start + 40));
  const message = `The code was ES5, and now has newer syntax: ${sample}. Set "target" to allow or to forbid that`;
  return { ...edited, warnings: [...edited.warnings, { message }] };
}
