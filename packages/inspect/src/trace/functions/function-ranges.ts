// Names the functions of a program as its author would: by their own name, or by what they are assigned to.
import { eachChild } from '@mapchain/core/internal';
import type { CallExpression, Class, Node } from 'oxc-parser';
import { anonymousIn, dotted, isKnownWrapper, mayBeWrapper } from './naming.ts';
import { isFunction, type Syntax, TRANSPARENT, unwrapped } from './syntax.ts';

/** All offsets are those of the whole file. */
export interface FunctionRange {
  /** With a method's key, or the `export` of a declaration. */
  start: number;
  end: number;
  name: string;
  /** Absent for the parts of a class that run as functions but are not written as such. */
  written?: {
    /** Where its own node starts, which tells it from every other function of the file. */
    id: number;
    bodyStart: number;
    hasBlock: boolean;
    isMethod: boolean;
  };
}

/** `a.b.c` for a chain of plain names, without the parts that say nothing: `this`, `prototype`, `exports`. */
function targetName(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type !== 'MemberExpression') return undefined;
  const owner = targetName(node.object);
  const key = keyName(node.property, node.computed);
  if (key === 'prototype') return owner;
  return dotted(owner === 'exports' || owner === 'module.exports' || owner === '_this' ? undefined : owner, key);
}

function keyName(key: Node, isComputed: boolean): string {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Literal') return String(key.value).replace(/\s+/g, ' ');
  const name = targetName(key) ?? '…';
  return isComputed ? `[${name}]` : name;
}

/** A node that waits for its visit. */
interface Pending {
  node: Node;
  /** The name that a function would get here. */
  given?: string;
  outer?: string;
  /** Where the key or the `export` in front of the node starts. */
  start?: number;
  isMethod?: boolean;
  /** Whether `given` is that of a variable within a function. */
  isLocal?: boolean;
}

/** Whether the call's result stands for `argument`. A local variable shows that by being called. */
function wraps(call: CallExpression, argument: Node, { given, isLocal }: Pending, code: string): boolean {
  const first = call.arguments.find(({ type }) => type !== 'Literal' && type !== 'TemplateLiteral');
  const type = unwrapped(argument).type;
  if (!given || first !== argument || !(type === 'CallExpression' || type.endsWith('FunctionExpression'))) return false;
  let callee = unwrapped(call.callee);
  // As in `connect(mapState)(() => …)`.
  if (callee.type === 'CallExpression') callee = unwrapped(callee.callee);
  if (callee.type === 'MemberExpression') return isKnownWrapper(keyName(callee.property, callee.computed));
  if (callee.type !== 'Identifier' || !mayBeWrapper(callee.name)) return false;
  return (
    isKnownWrapper(callee.name) ||
    !isLocal ||
    code.includes(`${given}(`, call.end) ||
    code.includes(`<${given}`, call.end)
  );
}

function nameFor(parent: Pending, child: Node, key: string, code: string): string | undefined {
  const { node, given } = parent;
  switch (node.type) {
    case 'VariableDeclarator':
      return key === 'init' ? targetName(node.id) : undefined;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return key === 'right' ? targetName(node.left) : undefined;
    case 'Property':
      return key === 'value'
        ? dotted(given === 'default' ? undefined : given, keyName(node.key, node.computed))
        : undefined;
    case 'JSXAttribute':
      return targetName(node.name);
    case 'ExportDefaultDeclaration':
      return 'default';
    case 'ConditionalExpression':
      return key === 'test' ? undefined : given;
    case 'SequenceExpression':
      return child === node.expressions.at(-1) ? given : undefined;
    case 'CallExpression': {
      const isBound =
        child.type === 'MemberExpression' && key === 'callee' && keyName(child.property, child.computed) === 'bind';
      return isBound || (key === 'arguments' && wraps(node, child, parent, code)) ? given : undefined;
    }
    case 'MemberExpression':
      return key === 'object' && keyName(node.property, node.computed) === 'bind' ? given : undefined;
    default:
      return node.type === 'ObjectExpression' || node.type === 'LogicalExpression' || TRANSPARENT.test(node.type)
        ? given
        : undefined;
  }
}

/**
 * The ranges in a program that run as a function of their own, sorted, an outer one before those inside it. `base` is
 * the program's offset in its file.
 */
export function functionRanges({ program, code }: Syntax, base: number): FunctionRange[] {
  const ranges: FunctionRange[] = [];
  // A list and no recursion, since generated code can nest deeper than the call stack.
  const pending: Pending[] = [{ node: program }];
  const add = (start: number, end: number, name: string, written?: FunctionRange['written']): string => {
    ranges.push({ start: base + start, end: base + end, name, written });
    return name;
  };

  const visitClass = (node: Class, { given, outer, start = node.start }: Pending): void => {
    const name = node.id?.name ?? given;
    const construct = `new ${name ?? '<anonymous>'}`;
    // Engines place the frame of an implicit constructor on the keyword `class`. Maps lead from there to the start of
    // the statement or to the name, and from a compiler's own constructor also to the class's end.
    const headStart = node.decorators?.at(-1)?.end ?? start;
    add(start, start + 1, construct);
    add(headStart, node.id?.end ?? node.superClass?.start ?? node.body.start, construct);
    add(node.end - 1, node.end, construct);
    for (const child of [node.superClass, ...(node.decorators ?? [])]) if (child) pending.push({ node: child, outer });
    for (const member of node.body.body) {
      if (member.type === 'StaticBlock') {
        pending.push({ node: member, outer: add(member.start, member.end, dotted(name, '<static>')) });
      }
      if (!('key' in member) || !member.value) continue;
      const isConstructor = 'kind' in member && member.kind === 'constructor';
      const own = isConstructor ? construct : dotted(name, keyName(member.key, member.computed));
      if ('kind' in member) pending.push({ node: member.value, given: own, start: member.start, isMethod: true });
      else pending.push({ node: member.value, given: own, outer: add(member.start, member.end, own) });
    }
  };

  for (let next = pending.pop(); next; next = pending.pop()) {
    const parent = next;
    const { node, given, start = node.start, isMethod = false } = parent;
    let { outer } = parent;
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      visitClass(node, parent);
      continue;
    }
    if (isFunction(node)) {
      const { id, body } = node as { id?: { name: string } | null; body: Node | null };
      const written = {
        id: base + node.start,
        bodyStart: base + (body ?? node).start,
        hasBlock: body?.type === 'BlockStatement',
        isMethod,
      };
      outer = add(start, node.end, id?.name ?? given ?? anonymousIn(outer), written);
    }
    const isLocal = node.type === 'VariableDeclarator' ? outer !== undefined : parent.isLocal && given !== undefined;
    eachChild(node, (child, key) => {
      const isMember = node.type === 'Property' && key === 'value' && (node.method || node.kind !== 'init');
      pending.push({
        node: child,
        given: nameFor(parent, child, key, code),
        outer,
        start: isMember || key === 'declaration' ? node.start : undefined,
        isMethod: isMember,
        isLocal,
      });
    });
  }
  return ranges.sort((a, b) => a.start - b.start || b.end - a.end);
}
