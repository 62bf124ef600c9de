// A library stays tree-shakable only if its `__PURE__` comments survive. For an engine that cannot print them, each
// such call is wrapped in a call of a marker, which the engine must leave alone. In the result the marker gives way
// to the comment, at the same length, so no position moves.
import type { Node } from 'oxc-parser';
import type { Syntax } from './syntax.ts';
import type { Rewrite } from './trace-back.ts';

const PURE = '/*#__PURE__*/';
const MARKER = '$mapchainPure(';

export function hasAnnotations(code: string, enginePrintsThem: boolean): boolean {
  return code.includes('__NO_SIDE_EFFECTS__') || (!enginePrintsThem && code.includes('__PURE__'));
}

/** The offsets at which the code behind each comment with this annotation may start. */
function annotatedOffsets(code: string, { comments }: Syntax, annotation: RegExp): Set<number> {
  const offsets = new Set<number>();
  for (const { value, end } of comments) {
    if (!annotation.test(value)) continue;
    for (let at = end; offsets.add(at) && /[\s(]/.test(code[at] ?? '');) at++;
  }
  return offsets;
}

/** The top-level functions that are marked `__NO_SIDE_EFFECTS__`. No engine keeps that, so their calls are marked. */
function pureFunctions(code: string, syntax: Syntax): Set<string> {
  const marked = annotatedOffsets(code, syntax, /[#@]__NO_SIDE_EFFECTS__/);
  const names = new Set<string>();
  for (const statement of syntax.program.body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (!node) continue;
    const isMarked = marked.has(statement.start) || marked.has(node.start);
    if (node.type === 'FunctionDeclaration' && node.id && isMarked) names.add(node.id.name);
    if (node.type !== 'VariableDeclaration') continue;
    for (const [index, { id, init }] of node.declarations.entries()) {
      const applies = init?.type.includes('Function') && (marked.has(init.start) || (isMarked && index === 0));
      if (applies && id.type === 'Identifier') names.add(id.name);
    }
  }
  return names;
}

const mayShadow = ({ type }: Node): boolean => /Function|Block|For|Switch|ClassExpression/.test(type);

export function markPureCalls(code: string, syntax: Syntax, enginePrintsThem: boolean): Rewrite[] {
  const marked = annotatedOffsets(code, syntax, /[#@]__PURE__/);
  const functions = pureFunctions(code, syntax);
  const edits: Rewrite[] = [];
  const insert = (at: number, text: string): void => void edits.push({ start: at, end: at, text });
  syntax.walk((node, parents) => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    // Of the calls that start at one place, the comment is about the outermost.
    const hasComment = marked.delete(node.start);
    const { callee } = node;
    const callsPure = callee.type === 'Identifier' && functions.has(callee.name) && !parents.some(mayShadow);
    if (!hasComment && !callsPure) return;
    const parent = parents.at(-1)!;
    // Parentheses would cut an optional chain short, and a comment would seem to be about the outer call.
    if (parent.start === node.start && parents.some(({ type }) => type === 'ChainExpression')) return;
    if (enginePrintsThem) {
      if (!hasComment && parent.start !== node.start) insert(node.start, PURE);
      return;
    }
    insert(node.start, `${parent.start === node.start ? ' ' : PURE}${MARKER}${PURE}`);
    insert(node.end, ')');
  });
  return edits;
}

export function restoreAnnotations(minified: string): string {
  return minified.replaceAll(MARKER, `(${PURE}`);
}
