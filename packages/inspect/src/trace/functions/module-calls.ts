// Who calls which function by name, within one module and across its imports and exports.
import { eachChild } from '@mapchain/core/internal';
import type { Node } from 'oxc-parser';
import { isFunction, type Syntax, unwrapped } from './syntax.ts';

/** What a name stands for. A function is given by the offset of its node in the file. */
export type Target = { function: number } | { specifier: string; imported: string };

export interface Call {
  /** Where an engine would report it. */
  offset: number;
  target: Target;
}

export interface ModuleCalls {
  calls: Call[];
  /** By exported name. */
  exports: [name: string, target: Target][];
}

interface Scope {
  outer: Scope | undefined;
  /** `undefined` for a name that stands for something else, or that is declared twice. */
  names: Map<string, Target | undefined>;
}

const HAS_SCOPE = /^(?:BlockStatement|For(?:In|Of)?Statement|SwitchStatement|CatchClause|StaticBlock|TSModuleBlock)$/;

const nameOf = (node: Node): string => ('name' in node ? String(node.name) : 'value' in node ? String(node.value) : '');

function resolve(scope: Scope | undefined, name: string): Target | undefined {
  for (let each = scope; each; each = each.outer) if (each.names.has(name)) return each.names.get(name);
  return undefined;
}

function declare(scope: Scope, pattern: Node | null, target?: Target): void {
  if (pattern?.type === 'Identifier') scope.names.set(pattern.name, scope.names.has(pattern.name) ? undefined : target);
  else if (pattern?.type === 'AssignmentPattern') declare(scope, pattern.left);
  else if (pattern?.type === 'RestElement') declare(scope, pattern.argument);
  else if (pattern?.type === 'Property') declare(scope, pattern.value);
  else if (pattern?.type === 'ArrayPattern') for (const each of pattern.elements) declare(scope, each);
  else if (pattern?.type === 'ObjectPattern') for (const each of pattern.properties) declare(scope, each);
}

/** `base` is the program's offset in its file. */
export function readCalls({ program, code }: Syntax, base: number): ModuleCalls {
  const result: ModuleCalls = { calls: [], exports: [] };
  const top: Scope = { outer: undefined, names: new Map() };
  /** A name may be declared behind its use, so uses are resolved last. */
  const uses: (() => void)[] = [];
  const functionIn = (node: Node | null): Target | undefined =>
    node && isFunction(unwrapped(node)) ? { function: base + unwrapped(node).start } : undefined;
  const exportAs = (name: string, local: Node): void =>
    void uses.push(() => {
      const target = local.type === 'Identifier' ? resolve(top, local.name) : functionIn(local);
      if (target) result.exports.push([name, target]);
    });

  const readCall = (callee: Node, scope: Scope): void => {
    const value = unwrapped(callee);
    const add = (offset: number, target: Target | undefined): void =>
      void (target && result.calls.push({ offset: base + offset, target }));
    if (isFunction(value)) add(code.indexOf('(', callee.end), functionIn(value));
    else if (value.type === 'Identifier') uses.push(() => add(value.start, resolve(scope, value.name)));
    else if (value.type === 'MemberExpression' && !value.computed && value.object.type === 'Identifier') {
      uses.push(() => {
        const owner = resolve(scope, nameOf(value.object));
        const isNamespace = owner && 'imported' in owner && owner.imported !== 'default';
        add(
          value.property.start,
          isNamespace ? { specifier: owner.specifier, imported: nameOf(value.property) } : undefined,
        );
      });
    }
  };

  const readModuleSyntax = (node: Node): void => {
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const imported =
          'imported' in each ? nameOf(each.imported) : each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        declare(top, each.local, { specifier: node.source.value, imported });
      }
    } else if (node.type === 'ExportDefaultDeclaration') exportAs('default', node.declaration);
    else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source, specifiers } = node;
      const declared: Node[] =
        declaration?.type === 'VariableDeclaration' ? declaration.declarations : declaration ? [declaration] : [];
      for (const each of declared) if ('id' in each && each.id) exportAs(nameOf(each.id), each.id);
      for (const { local, exported } of specifiers) {
        if (source) result.exports.push([nameOf(exported), { specifier: source.value, imported: nameOf(local) }]);
        else exportAs(nameOf(exported), local);
      }
    }
  };

  const pending: [node: Node, block: Scope, hoisted: Scope][] = [[program, top, top]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node] = next;
    let [, block, hoisted] = next;
    if (node.type === 'FunctionDeclaration' && node.body) declare(block, node.id, functionIn(node));
    if (node.type === 'ClassDeclaration') declare(block, node.id);
    if (isFunction(node) || HAS_SCOPE.test(node.type)) block = { outer: block, names: new Map() };
    if (isFunction(node) && 'params' in node) {
      hoisted = block;
      if (node.type === 'FunctionExpression') declare(block, node.id, functionIn(node));
      for (const parameter of node.params as Node[]) declare(block, parameter);
    } else if (node.type === 'CatchClause') declare(block, node.param);
    else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations)
        declare(node.kind === 'var' ? hoisted : block, id, functionIn(init));
    } else if (node.type === 'CallExpression') readCall(node.callee, block);
    else readModuleSyntax(node);
    eachChild(node, (child) => pending.push([child, block, hoisted]));
  }
  for (const use of uses) use();
  return result;
}
