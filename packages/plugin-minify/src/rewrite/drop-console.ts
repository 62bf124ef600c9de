// Only terser takes a list of methods, so the calls are removed before any engine sees them.
import { type Node, type Syntax, walk } from '@mapchain/core/internal';
import { globalTest, pathOf } from './globals.ts';
import type { Rewrite } from './trace-back.ts';

/** Removes each call together with its arguments, as the engines do. */
export function dropConsoleCalls(syntax: Syntax, methods: readonly string[] | 'all'): Rewrite[] {
  const isGlobal = globalTest(syntax);
  const edits: Rewrite[] = [];
  walk(syntax.program, (node, parents) => {
    if (node.type !== 'CallExpression') return true;
    const method = /^console\.(\w+)(?:\.call|\.apply)?$/.exec(pathOf(node.callee, 3) ?? '')?.[1];
    if (!method || (methods !== 'all' && !methods.includes(method)) || !isGlobal('console', parents)) return true;
    // If the code uses the result, as in `console.log(a).b`, it must have replaced the method, so the call stays.
    const parent = parents.at(-1) as Partial<Record<'object' | 'callee' | 'tag' | 'superClass', Node>>;
    if ([parent.object, parent.callee, parent.tag, parent.superClass].includes(node)) return true;
    // No unary operator may stand before `**`, and there `NaN` gives the same result.
    const isBase = 'operator' in parent && parent.operator === '**';
    edits.push({ start: node.start, end: node.end, text: isBase ? 'NaN' : 'void 0' });
    return false;
  });
  return edits;
}
