// Keeps ES5 code in ES5. No syntax of ES2015 may be introduced if the target predates it, or if no target is known and
// the input was ES5. The engines are told so as far as their options allow. What they introduce all the same, chiefly
// oxc's templates and shorthand properties, is turned back into ES5 here.
import { type Edit, isComplete, type Node, parseScript, plainTokens, walk } from '@mapchain/core/internal';
import { editResult } from '../engines/edit-result.ts';
import type { Minified, Settings } from '../engines/types.ts';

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

/** The first version of each browser or runtime that has all the syntax of ES2015 that engines introduce. */
const FIRST_ES2015: Record<string, number> = {
  es: 6,
  ie: Infinity,
  chrome: 51,
  edge: 15,
  firefox: 54,
  safari: 10,
  ios: 10,
  opera: 38,
  samsung: 5,
  node: 6,
  rhino: Infinity,
};

export function predatesEs2015(target: readonly string[]): boolean {
  return target.some((each) => {
    const [, name = '', version] = /^([a-z]+)(\d+)/.exec(each.toLowerCase()) ?? [];
    return Number(version) < (FIRST_ES2015[name] ?? 0);
  });
}

/** Tells most newer code from its first tokens, without the cost of parsing it. */
export function isPlainlyNewer(code: string): boolean {
  let known = 0;
  for (const { kind, start, end } of plainTokens(code)) {
    if (kind === 'code' && NEWER_WORDS.test(code.slice(start, end))) return true;
    known = end;
  }
  return code[known] === '`';
}

export function isEs5Code(code: string, sourceType: Settings['scope']): boolean {
  if (isPlainlyNewer(code)) return false;
  const syntax = parseScript(code, { sourceType });
  let isOld = isComplete(syntax);
  walk(syntax.program, (node) => (isOld &&= !isNewer(node)));
  return isOld;
}

/** The text that says the same as `node` in ES5, if it is one of the forms that engines introduce. */
function inEs5(node: Node, parent: Node | undefined, code: string): Edit | undefined {
  const { start, end } = node;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0 && parent?.type !== 'TaggedTemplateExpression') {
    const text = JSON.stringify(node.quasis[0]!.value.cooked);
    // As a statement of its own, a string could be a directive.
    return { start, end, text: parent?.type === 'ExpressionStatement' ? `""+${text}` : text };
  }
  if (node.type === 'ArrayExpression' && code.slice(start, end) === '[...arguments]') {
    return { start, end, text: '[].slice.call(arguments)' };
  }
  if (node.type === 'Literal' && typeof node.value === 'string' && node.raw?.includes('\\u{')) {
    return { start, end, text: JSON.stringify(node.value) };
  }
  if (node.type !== 'Property' || !node.shorthand || parent?.type !== 'ObjectExpression') return undefined;
  const name = code.slice(start, end);
  // Writing `__proto__: __proto__` would set the object's prototype, which the shorthand does not.
  return name === '__proto__' ? undefined : { start, end, text: `${name}:${name}` };
}

/** In ES5, a property name with a character beyond U+FFFF needs quotes. */
function quotedName(node: Node, parent: Node | undefined): Edit | undefined {
  if (node.type !== 'Identifier' || !ASTRAL.test(node.name) || !parent || !('computed' in parent) || parent.computed) {
    return undefined;
  }
  const { start, end, name } = node;
  if (parent.type !== 'MemberExpression')
    return 'key' in parent && parent.key === node ? { start, end, text: `"${name}"` } : undefined;
  return parent.property === node && !parent.optional ? { start: start - 1, end, text: `["${name}"]` } : undefined;
}

/**
 * Turns the newer syntax that an engine introduced back into ES5. If some remains and no target is set, the result gets
 * a warning. With a target, what remains may be the author's own.
 */
export function backToEs5(result: Minified, { scope, target }: Settings): Minified {
  const { code } = result;
  const edits: Edit[] = [];
  let remaining: Node | undefined;
  walk(parseScript(code, { sourceType: scope }).program, (node, parents) => {
    const edit = inEs5(node, parents.at(-1), code) ?? quotedName(node, parents.at(-1));
    if (edit) edits.push(edit);
    else if (isNewer(node)) remaining = node;
    return !edit;
  });
  const edited = editResult(
    result,
    edits.sort((a, b) => a.start - b.start),
  );
  if (!remaining || target) return edited;
  const sample = code.slice(remaining.start, Math.min(remaining.end, remaining.start + 40));
  const message = `The code was ES5, and now has newer syntax: ${sample}. Set "target" to allow or to forbid that`;
  return { ...edited, warnings: [...edited.warnings, { message }] };
}
