import { type Node, parseScript, type Program } from '@mapchain/core/internal';
import { heapSize } from '../../heap.ts';

export interface Syntax {
  program: Program;
  code: string;
}

/** With room for the map beside it. */
const HEAP_PER_CHARACTER = 100;

type Lang = 'jsx' | 'ts' | 'tsx';

/** Nodes that stand between a value and what is done with it. */
export const TRANSPARENT: RegExp =
  /^(?:Parenthesized|TSAs|TSSatisfies|TSNonNull)Expression$|^TSTypeAssertion$|^JSXExpressionCont/;

export function isFunction({ type }: Node): boolean {
  return type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression';
}

/** The value itself, without parentheses, type assertions and a compiler's `(0, …)`. */
export function unwrapped(node: Node): Node {
  if (node.type === 'SequenceExpression') return unwrapped(node.expressions.at(-1)!);
  return TRANSPARENT.test(node.type) && 'expression' in node ? unwrapped(node.expression as Node) : node;
}

/** `undefined` for code that does not parse or is too large. The file's name tells the language. */
export function parse(file: string, code: string): Syntax | undefined {
  if (code.length * HEAP_PER_CHARACTER > heapSize()) return undefined;
  const langs: Lang[] = /\.[cm]?jsx?$/.test(file) ? ['jsx', 'tsx'] : ['ts', 'tsx'];
  for (const lang of file.endsWith('.tsx') ? (['tsx'] as const) : langs) {
    const { error, program } = parseScript(code, { lang, astType: 'js', preserveParens: true });
    // After an error that it can recover from, such as a top-level `return`, the parser still gives the program.
    if (!error || program.body.length > 0) return { program, code };
  }
  return undefined;
}
