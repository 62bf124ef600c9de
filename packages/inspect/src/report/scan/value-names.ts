import { type Program, walk } from '@mapchain/core/internal';

const NO_VALUES =
  /^(?:ImportDeclaration|TS(?:TypeAnnotation|Type(?:Alias|Parameter)\w+|Interface\w+|ClassImplements))$/;

/** The names that a TypeScript program uses outside of its types. Scopes are not told apart. */
export function valueNames(program: Program): Set<string> {
  const names = new Set<string>();
  walk(program, (node, parents) => {
    const parent = parents.at(-1);
    if (parent && 'typeAnnotation' in parent && parent.typeAnnotation === node) return false;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);
    return !NO_VALUES.test(node.type) && !('exportKind' in node && node.exportKind === 'type');
  });
  return names;
}
