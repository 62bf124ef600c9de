// The one JavaScript parser, and the one walker of its trees. Every edit that depends on the grammar takes its
// positions from here. Parsing a bundle is slow, so callers first search the text to see whether they need to.
import { createRequire } from 'node:module';
import type { Comment, EcmaScriptModule, Node, ParserOptions, Program } from 'oxc-parser';

export type { Comment, Node, Program };

export interface Syntax {
  /** The syntax tree. It is built on first use, which takes most of the time. The other fields do not need it. */
  readonly program: Program;
  comments: Comment[];
  /** The imports and exports, with their positions. */
  module: EcmaScriptModule;
  /** The first syntax error. After some errors, such as a misplaced `return`, the other fields are still complete. */
  error: { message: string; offset: number | undefined } | undefined;
}

export type ParseOptions = Pick<ParserOptions, 'lang' | 'sourceType' | 'astType' | 'preserveParens'>;

let oxc: typeof import('oxc-parser') | undefined;

/** Most builds parse nothing, and are spared loading the parser. */
const parser = (): typeof import('oxc-parser') => (oxc ??= createRequire(import.meta.url)('oxc-parser'));

/** By default, the code is plain JavaScript and a module if it has module syntax, and parentheses get no node. */
export function parseScript(code: string, options: ParseOptions = {}): Syntax {
  const result = parser().parseSync('input.js', code, { sourceType: 'unambiguous', preserveParens: false, ...options });
  const [error] = result.errors;
  return {
    get program() {
      return result.program;
    },
    comments: result.comments,
    module: result.module,
    error: error && { message: error.message, offset: error.labels[0]?.start },
  };
}

/** Whether the parser reached the end of the code. If it did not, it returns a program without statements. */
export function isComplete(syntax: Syntax): boolean {
  return !syntax.error || syntax.program.body.length > 0;
}

/** Calls `visit` for each child of a node, in the order of the code, with the name of the field that holds it. */
export function eachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const key of parser().visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (Array.isArray(value)) {
      for (const child of value) if (child) visit(child, key);
    } else if (value) visit(value, key);
  }
}

/**
 * Visits parents before their children, and siblings from the last to the first. The nearest parent is the last of
 * `parents`. Returning false skips the node's children.
 */
export function walk(root: Node, visit: (node: Node, parents: readonly Node[]) => boolean | void): void {
  // The walk keeps its own stack, since a long chain of `+` would overflow the call stack. `undefined` marks the end of
  // a parent's children.
  const pending: (Node | undefined)[] = [root];
  const parents: Node[] = [];
  const add = (child: Node): void => void pending.push(child);
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) parents.pop();
    if (!node || visit(node, parents) === false) continue;
    parents.push(node);
    pending.push(undefined);
    eachChild(node, add);
  }
}
