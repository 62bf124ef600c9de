import type { Comment, Node, Program } from 'oxc-parser';
import type { Settings } from '../engines/types.ts';

/** Returning false skips the node's children. */
export type Visit = (node: Node, parents: readonly Node[]) => boolean | void;

export interface Syntax {
  program: Program;
  comments: Comment[];
  /** Visits parents before their children. The nearest parent is the last. */
  walk(visit: Visit): void;
}

/** Gives `undefined` for code with a syntax error, which is left for the engine to report. */
export type Parser = (code: string, scope: Settings['scope']) => Syntax | undefined;

function parse(
  { parseSync, visitorKeys }: typeof import('oxc-parser'),
  code: string,
  scope: Settings['scope'],
): Syntax | undefined {
  const result = parseSync('input.js', code, { sourceType: scope, preserveParens: false });
  if (result.errors.length > 0) return undefined;
  const { program, comments } = result;

  // With a stack of its own, since a long chain of `+` is deeper than the call stack.
  const walk = (visit: Visit): void => {
    const parents: Node[] = [];
    const todo: (Node | undefined)[] = [program];
    while (todo.length > 0) {
      const node = todo.pop();
      if (!node) parents.pop();
      if (!node || visit(node, parents) === false) continue;
      parents.push(node);
      todo.push(undefined);
      for (const key of visitorKeys[node.type] ?? []) {
        const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
        if (!Array.isArray(child)) {
          if (child) todo.push(child);
        } else for (const each of child) if (each) todo.push(each);
      }
    }
  };
  return { program, comments, walk };
}

export async function loadParser(): Promise<Parser> {
  const oxc = await import('oxc-parser');
  return (code, scope) => parse(oxc, code, scope);
}

/** How an emitted script is to be read. Nothing but its name and its syntax tells. */
export async function scopeOfAsset(name: string, code: string): Promise<Settings['scope']> {
  if (/\.[cm]js$/i.test(name)) return /\.mjs$/i.test(name) ? 'module' : 'commonjs';
  const { parseSync } = await import('oxc-parser');
  return parseSync('input.js', code, { sourceType: 'unambiguous' }).module.hasModuleSyntax ? 'module' : 'script';
}

/** Whether a chunk that an engine refused was never meant to be JavaScript: it holds JSX, or its name promises none. */
export async function isOtherLanguage(name: string, code: string): Promise<boolean> {
  const { parseSync } = await import('oxc-parser');
  const parses = (lang: 'js' | 'jsx'): boolean =>
    parseSync('input', code, { lang, sourceType: 'unambiguous' }).errors.length === 0;
  return !parses('js') && (parses('jsx') || /\.(?![cm]?js$)[a-z]\w*$/i.test(name.replace(/\?.*/, '')));
}
