// Where two modules declare the same name, the host renames one, and a function takes its `name` from the new one. An
// engine can keep only the names that it is given, so such a function gets its original name back first.
import { type Node, type Syntax, walk } from '@mapchain/core/internal';
import { OBJECT } from './globals.ts';
import type { Rewrite } from './trace-back.ts';

function hasOwnName(node: Node): boolean {
  if (!('body' in node) || !node.type.startsWith('Class')) return false;
  const members = (node.body as { body: { static?: boolean; key?: { name?: string } }[] }).body;
  return members.some((member) => member.static && member.key?.name === 'name');
}

/** The variable from which a function or class that `node` declares takes its name. */
function namingVariable(node: Node): string | undefined {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
    return hasOwnName(node) ? undefined : node.id?.name;
  if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init) return undefined;
  const { init } = node;
  const isAnonymous = /(?:Function|Class)Expression$/.test(init.type) && !('id' in init && init.id);
  return isAnonymous && !hasOwnName(init) ? node.id.name : undefined;
}

/** `renamed` leads from the host's names to the authors'. */
export function restoreNames(syntax: Syntax, renamed: ReadonlyMap<string, string>): Rewrite[] {
  const edits: Rewrite[] = [];
  walk(syntax.program, (node, parents) => {
    // esbuild has run already, and has recorded the host's name in a call of its helper.
    if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name.startsWith('__name')) {
      const last = node.arguments.at(-1);
      const name = last?.type === 'Literal' && renamed.get(String(last.value));
      if (name) edits.push({ start: last.start, end: last.end, text: JSON.stringify(name) });
    }
    const variable = namingVariable(node);
    const name = variable && renamed.get(variable);
    if (!name) return;
    const at = parents.findLastIndex(({ type }) => type !== 'VariableDeclaration' && !type.startsWith('Export'));
    const block = parents[at]!;
    if (block.type !== 'Program' && block.type !== 'BlockStatement') return;
    const text = `;${OBJECT}.defineProperty(${variable},"name",{value:${JSON.stringify(name)},configurable:true});`;
    // The name is set twice: at the top of the block, since a function can be used before its declaration, and after
    // the declaration, since the engine esbuild sets the host's name again there.
    const first = (block.body as Node[]).find((statement) => !('directive' in statement && statement.directive))!;
    if (node.type === 'FunctionDeclaration')
      edits.push({ start: first.start, end: first.start, text, isGenerated: true });
    const { end } = parents[at + 1] ?? node;
    edits.push({ start: end, end, text, isGenerated: true });
  });
  return edits;
}
