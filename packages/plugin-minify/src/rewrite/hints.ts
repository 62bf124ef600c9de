// Keeps hints for other bundlers. In `import(/* webpackIgnore: true */ url)`, the comment tells the bundler of a
// library's user what to do. No engine keeps it in its place, so the argument is wrapped in a marker, a call of an
// unknown function. Afterwards the marker is replaced with the comment.
import { type Comment, type Edit, type Node, parseScript, type Syntax, walk } from '@mapchain/core/internal';
import { editResult } from '../engines/edit-result.ts';
import type { Minified, Settings } from '../engines/types.ts';
import type { Rewrite } from './trace-back.ts';

const HINT = /@vite-ignore|\b(?:webpack|turbopack|rspack)[A-Z]\w*\s*:/;
const MARKER = '$mapchainHint';

export const hasHints = (code: string): boolean => HINT.test(code);

/**
 * terser prints `import((a, b))` as `import(a, b)`. Wrapping the sequence in a marker, with no comment, prevents that.
 */
export const mayImportSequence = (code: string): boolean => /\bimport\s*\((?:\s|\/\*[^]*?\*\/|\/\/.*\n)*\(/.test(code);

export interface Hints {
  /** To be applied before and after other edits that wrap the same expression. */
  openings: Rewrite[];
  closings: Rewrite[];
  /** The comments, by the name of the marker that stands for them. */
  texts: Map<string, string>;
}

function argumentsOf(node: Node): { from: number; list: Node[] } | undefined {
  if (node.type === 'ImportExpression') return { from: node.start, list: [node.source, node.options ?? []].flat() };
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  return { from: node.callee.end, list: node.arguments };
}

const isWithin = (inner: Comment, start: number, end: number): boolean => inner.start >= start && inner.end <= end;

const asBlockComment = ({ value }: Comment): string => `/*${value.replaceAll('*/', '*\\/')}*/`;

export function markHints(syntax: Syntax): Hints {
  const comments = syntax.comments.filter(({ value }) => HINT.test(value));
  const byArgument = new Map<Node, Comment[]>();
  walk(syntax.program, (node) => {
    const { from = 0, list = [] } = argumentsOf(node) ?? {};
    for (const comment of list.length > 0 ? comments : []) {
      if (!isWithin(comment, from, node.end) || list.some(({ start, end }) => isWithin(comment, start, end))) continue;
      const argument = list.find(({ start }) => start >= comment.end) ?? list.at(-1);
      if (argument && argument.type !== 'SpreadElement')
        byArgument.set(argument, [...(byArgument.get(argument) ?? []), comment]);
    }
    const source = node.type === 'ImportExpression' ? node.source : undefined;
    if (source?.type === 'SequenceExpression' && !byArgument.has(source)) byArgument.set(source, []);
  });

  const marked = [...byArgument];
  const texts = new Map(marked.map(([, own], index) => [MARKER + index, own.map(asBlockComment).join('')]));
  return {
    // The inner parentheses keep a sequence in one argument.
    openings: marked.flatMap(([{ start }, own], index) => [
      ...own.map((comment) => ({ start: comment.start, end: comment.end, text: ' ' })),
      { start, end: start, text: `${MARKER}${index}((` },
    ]),
    closings: marked.map(([{ end }]) => ({ start: end, end, text: '))' })),
    texts,
  };
}

/** Puts the comments in the place of their markers' calls. */
export function restoreHints(result: Minified, { texts }: Hints, sourceType: Settings['scope']): Minified {
  if (texts.size === 0) return result;
  const { code } = result;
  const edits: Edit[] = [];
  walk(parseScript(code, { sourceType }).program, (node, parents) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || !texts.has(node.callee.name)) return;
    const comments = texts.get(node.callee.name)!;
    const opening = { start: node.start, end: code.indexOf('(', node.callee.end) + 1 };
    if (argumentsOf(parents.at(-1)!)?.list.includes(node)) {
      edits.push({ ...opening, text: comments }, { start: node.end - 1, end: node.end, text: '' });
    } else {
      // The engine has inlined the call around it. The comment is of no use there, and the value must stay one operand.
      edits.push({ ...opening, text: '(0,' });
    }
  });
  edits.sort((a, b) => a.start - b.start);
  return editResult(result, edits);
}
