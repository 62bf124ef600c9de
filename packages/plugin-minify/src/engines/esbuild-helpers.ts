// To lower syntax, esbuild puts helper functions at the top of the file. In a script they would be globals with short
// names, and could overwrite another script's. So they move into the function that the host wrapped the chunk in.
import { type Node, parseScript, type Program, walk } from '@mapchain/core/internal';
import { editResult } from './edit-result.ts';
import type { Minified } from './types.ts';

const isDirective = (node: Node): boolean => 'directive' in node && Boolean(node.directive);

function declaredBy(node: Node): string[] {
  const declarators = node.type === 'VariableDeclaration' ? node.declarations : [];
  return declarators.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : []));
}

function isKey(node: Node, parent: Node | undefined): boolean {
  const { key, property, computed } = parent as { key?: Node; property?: Node; computed?: boolean };
  return !computed && (key === node || property === node);
}

/** The first statement, behind any directives, of the outermost function that holds every use of `names`. */
function startOfWrapper(statements: Node[], names: ReadonlySet<string>): Node | undefined {
  const bodies = new Set<Node | undefined>();
  for (const statement of statements) {
    walk(statement, (node, parents) => {
      if (node.type !== 'Identifier' || !names.has(node.name) || isKey(node, parents.at(-1))) return;
      bodies.add(parents.find((_, index) => parents[index - 1]?.type.includes('Function')));
    });
  }
  const [body] = bodies;
  return bodies.size === 1 && body?.type === 'BlockStatement'
    ? body.body.find((each) => !isDirective(each))
    : undefined;
}

const programOf = (code: string): Program => parseScript(code, { sourceType: 'script' }).program;

export function hideHelpers(result: Minified, input: string): Minified {
  const { code } = result;
  const statements = /^(?:#!.*\n)?(?:"[^"]*";\s*)*var /.test(code)
    ? programOf(code).body.filter((each) => !isDirective(each))
    : [];
  const own = new Set(statements.length > 0 ? programOf(input).body.flatMap(declaredBy) : []);
  const count = statements.findIndex(
    (each) => declaredBy(each).length === 0 || declaredBy(each).some((name) => own.has(name)),
  );
  if (count <= 0) return result;
  const helpers = statements.slice(0, count);
  const names = helpers.flatMap(declaredBy);
  const target = startOfWrapper(statements.slice(count), new Set(names));
  if (!target) {
    const message = `Its helpers for the target are globals: ${names.join(', ')}. Use a newer "target", or another engine`;
    return { ...result, warnings: [...result.warnings, { message }] };
  }
  const [start, end] = [helpers[0]!.start, helpers.at(-1)!.end];
  return editResult(result, [
    { start, end, text: '' },
    { start: target.start, end: target.start, text: code.slice(start, end) },
  ]);
}
