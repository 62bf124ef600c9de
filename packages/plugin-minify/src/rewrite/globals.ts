import { createRequire } from 'node:module';
import type { Node, Syntax } from '@mapchain/core/internal';

/** A node as a dotted path such as `process.env.MODE`, if it is one of at most `maxLength` names. */
export function pathOf(node: Node, maxLength: number): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type !== 'MemberExpression' || maxLength === 1) return undefined;
  const { computed, property } = node;
  const key = computed
    ? property.type === 'Literal' && property.value
    : property.type === 'Identifier' && property.name;
  const object = typeof key === 'string' && !key.includes('.') && pathOf(node.object, maxLength - 1);
  return object ? `${object}.${key}` : undefined;
}

function declares(node: Node, name: string): boolean {
  if (node.type === 'ClassExpression') return node.id?.name === name;
  const { scope } = node as { scope?: { contains(name: string): boolean } };
  return scope?.contains(name) ?? false;
}

/** Gives a test of whether a name means a global, at a node with these parents. */
export function globalTest({ program }: Syntax): (name: string, parents: readonly Node[]) => boolean {
  // Few builds get here, so the others are spared loading it.
  const { attachScopes } = createRequire(import.meta.url)(
    '@rollup/pluginutils',
  ) as typeof import('@rollup/pluginutils');
  const top = attachScopes(program as never, 'scope');
  const imports = program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.specifiers : []));
  const imported = new Set(imports.map(({ local }) => local.name));
  return (name, parents) => !top.contains(name) && !imported.has(name) && !parents.some((each) => declares(each, name));
}

/** Code for the global `Object`, whose name a chunk may have given to something else. */
export const OBJECT = '({}).constructor';
