import { type Node, type Program, visitorKeys } from 'oxc-parser';

const NO_VALUES =
  /^(?:ImportDeclaration|TS(?:TypeAnnotation|Type(?:Alias|Parameter)\w+|Interface\w+|ClassImplements))$/;

/** The names that a TypeScript program uses outside of its types. Scopes are not told apart. */
export function valueNames(program: Program): Set<string> {
  const names = new Set<string>();
  const pending: Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);
    if (NO_VALUES.test(node.type) || ('exportKind' in node && node.exportKind === 'type')) continue;
    for (const key of visitorKeys[node.type] ?? []) {
      if (key === 'typeAnnotation') continue;
      const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      for (const child of Array.isArray(value) ? value : [value]) if (child) pending.push(child);
    }
  }
  return names;
}
