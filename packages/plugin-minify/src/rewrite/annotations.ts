// Keeps `__PURE__` comments, without which a library cannot be tree-shaken. Most engines cannot print them in minified
// code, and all may inline the annotated call, or move the comment so that it seems to annotate another. So each such
// call is wrapped in markers: calls of unknown functions, which an engine must leave alone. Afterwards the markers are
// replaced with the comments.
import { type Node, type Syntax, walk } from '@mapchain/core/internal';
import { editResult } from '../engines/edit-result.ts';
import type { Minified } from '../engines/types.ts';
import type { Rewrite } from './trace-back.ts';

const PURE = '/*#__PURE__*/';
const MARKER = /\$mapchain(Call|Function|Name)\(/g;
/**
 * What each marker turns back into. `(0,` keeps a call from getting a `this` if the engine put `a.b` in place of a
 * name.
 */
const RESTORED: Record<string, string> = { Call: `(${PURE}`, Function: '(', Name: '(0,' };

export function hasAnnotations(code: string): boolean {
  // Code that already contains our markers' name, as mapchain's own does, is skipped: we could not tell which are ours.
  return /[#@]__(?:PURE|NO_SIDE_EFFECTS)__/.test(code) && !code.includes('$mapchain');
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

/** `inlinesFunctions`: whether the engine would put a named function's body in the place of a call. */
export function markPureCalls(code: string, syntax: Syntax, inlinesFunctions: boolean): Rewrite[] {
  const marked = annotatedOffsets(code, syntax, /[#@]__PURE__/);
  const functions = pureFunctions(code, syntax);
  const edits: Rewrite[] = [];
  const wrap = ({ start, end }: Node, opening: string): void => {
    edits.push({ start, end: start, text: opening }, { start: end, end, text: ')' });
  };
  walk(syntax.program, (node, parents) => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return;
    // Of the calls that start at one place, the comment is about the outermost.
    const hasComment = marked.delete(node.start);
    const { callee } = node;
    const callsPure = callee.type === 'Identifier' && functions.has(callee.name) && !parents.some(mayShadow);
    if (!hasComment && !callsPure) return;
    const parent = parents.at(-1) as Partial<Record<'object' | 'callee' | 'tag', Node>>;
    const isHead = [parent.object, parent.callee, parent.tag].includes(node);
    // Parentheses would cut an optional chain short.
    if (isHead && parents.some(({ type }) => type === 'ChainExpression')) return;
    // The comments let the engine drop an unused call. At the head of a longer chain the outer one is left out, since
    // it would annotate the whole chain.
    wrap(node, ` ${isHead ? '' : PURE}$mapchainCall(${PURE}`);
    if (node.type === 'NewExpression') return;
    if (callee.type.includes('Function')) wrap(callee, '$mapchainFunction(');
    else if (inlinesFunctions && callee.type === 'Identifier' && callee.name !== 'eval') wrap(callee, '$mapchainName(');
  });
  return edits;
}

export function restoreAnnotations(result: Minified): Minified {
  const edits = Array.from(result.code.matchAll(MARKER), ({ 0: marker, 1: kind, index }) => ({
    start: index,
    end: index + marker.length,
    text: RESTORED[kind!]!,
  }));
  return editResult(result, edits);
}
