// Names the functions of a program as its author would: by their own name, or by what they are assigned to.
import type { Class, Node, Program } from 'oxc-parser';

export interface FunctionRange {
  start: number;
  end: number;
  name: string;
}

/** Nodes that stand between a function and what gives it its name. */
const TRANSPARENT = /^(?:Parenthesized|TSAs|TSSatisfies|TSNonNull)Expression$|^TSTypeAssertion$|^JSXExpressionCont/;

function dotted(owner: string | undefined, name: string): string {
  if (!owner) return name;
  return name.startsWith('[') ? owner + name : `${owner}.${name}`;
}

/** `a.b.c` for a chain of plain names, without the parts that say nothing: `this`, `prototype`, `exports`. */
function targetName(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type !== 'MemberExpression') return undefined;
  const owner = targetName(node.object);
  const key = keyName(node.property, node.computed);
  if (key === 'prototype') return owner;
  return dotted(owner === 'exports' || owner === 'module.exports' ? undefined : owner, key);
}

function keyName(key: Node, isComputed: boolean): string {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Literal') return String(key.value).replace(/\s+/g, ' ');
  const name = targetName(key) ?? '…';
  return isComputed ? `[${name}]` : name;
}

/** The ranges in `program` that run as a function of their own. An outer range comes before those inside it. */
export function functionRanges(program: Program, keys: Record<string, string[]>): FunctionRange[] {
  const ranges: FunctionRange[] = [];
  // A list and no recursion, since generated code can nest deeper than the call stack.
  const pending: [node: Node, given: string | undefined, outer: string | undefined][] = [];
  const add = (node: Node, name: string): string => (ranges.push({ start: node.start, end: node.end, name }), name);

  const visitClass = (node: Class, name: string | undefined, outer: string | undefined): void => {
    const construct = `new ${name ?? '<anonymous>'}`;
    // Engines place the frame of an implicit constructor on the keyword `class`.
    ranges.push({ start: node.start, end: node.start + 1, name: construct });
    for (const child of [node.superClass, ...(node.decorators ?? [])])
      if (child) pending.push([child, undefined, outer]);
    for (const member of node.body.body) {
      if (member.type === 'StaticBlock') pending.push([member, undefined, add(member, dotted(name, '<static>'))]);
      if (!('key' in member) || !member.value) continue;
      const isConstructor = 'kind' in member && member.kind === 'constructor';
      const own = isConstructor ? construct : dotted(name, keyName(member.key, member.computed));
      pending.push([member.value, own, add(member, own)]);
    }
  };

  const nameFor = (node: Node, key: string, given: string | undefined): string | undefined => {
    if (node.type === 'VariableDeclarator' && key === 'init') return targetName(node.id);
    if (/^Assignment(?:Expression|Pattern)$/.test(node.type) && key === 'right' && 'left' in node) {
      return targetName(node.left);
    }
    if (node.type === 'Property' && key === 'value') {
      return dotted(given === 'default' ? undefined : given, keyName(node.key, node.computed));
    }
    if (node.type === 'JSXAttribute') return targetName(node.name);
    if (node.type === 'ExportDefaultDeclaration') return 'default';
    return node.type === 'ObjectExpression' || TRANSPARENT.test(node.type) ? given : undefined;
  };

  pending.push([program, undefined, undefined]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, given] = next;
    let outer = next[2];
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      visitClass(node, node.id?.name ?? given, outer);
      continue;
    }
    if (/^(?:FunctionDeclaration|(?:Arrow)?FunctionExpression)$/.test(node.type)) {
      const own = (node as { id?: { name: string } | null }).id?.name;
      outer = add(node, own ?? given ?? dotted(outer?.replace(/\.?<anonymous>$/, ''), '<anonymous>'));
    }
    for (const key of keys[node.type] ?? []) {
      const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (!value) continue;
      const name = nameFor(node, key, given);
      for (const child of Array.isArray(value) ? value : [value]) if (child) pending.push([child, name, outer]);
    }
  }
  return ranges;
}
