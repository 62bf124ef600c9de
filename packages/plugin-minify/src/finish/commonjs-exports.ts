// Reads how a CommonJS or UMD chunk defines its exports from its syntax tree.
import type { Node } from '@mapchain/core/internal';

export interface ExportNames {
  exports: string[];
  /** The modules of which all names are exported too. */
  reexports: string[];
}

const nameOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'Identifier' ? node.name : undefined;

const stringOf = (node: Node | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;

/** The property that `node` reads from the variable `object`. */
function propertyOf(node: Node, object: string): string | undefined {
  if (node.type !== 'MemberExpression' || nameOf(node.object) !== object) return undefined;
  return node.computed ? stringOf(node.property) : nameOf(node.property);
}

/** The arguments, if `node` calls this method of `Object`. */
const argumentsTo = (method: string, node: Node): Node[] =>
  node.type === 'CallExpression' && propertyOf(node.callee, 'Object') === method ? node.arguments : [];

/** The parts of `Object.defineProperty(target, 'name', descriptor)`. */
export function definitionIn(node: Node): { target: Node; name: string | undefined; descriptor: Node } | undefined {
  const [target, key, descriptor] = argumentsTo('defineProperty', node);
  return target && descriptor ? { target, name: stringOf(key), descriptor } : undefined;
}
