// In `import(/* webpackIgnore: true */ url)`, the comment tells the bundler of a library's user what to do. No engine
// keeps it in its place, so the argument is wrapped in a call of an unknown function, which then gives way again.
import type { Comment, Node } from 'oxc-parser';
import type { Minified } from '../engines/types.ts';
import { editResult } from '../finish/edit-result.ts';
import type { Syntax } from './syntax.ts';
import type { Rewrite } from './trace-back.ts';

const HINT = /@vite-ignore|\b(?:webpack|turbopack|rspack)[A-Z]\w*\s*:/;
const MARKER = /\$mapchainHint(\d+)\(|,\s*\$mapchainHintEnd\s*\)/g;

export const hasHints = (code: string): boolean => HINT.test(code);

export interface Hints {
  /** To be applied before and after other edits that wrap the same expression. */
  openings: Rewrite[];
  closings: Rewrite[];
  restore(result: Minified): Minified;
}

function argumentsOf(node: Node): { from: number; list: Node[] } | undefined {
  if (node.type === 'ImportExpression') return { from: node.start, list: [node.source, node.options ?? []].flat() };
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  return { from: node.callee.end, list: node.arguments };
}

const isWithin = (inner: Comment, start: number, end: number): boolean => inner.start >= start && inner.end <= end;

export function markHints(syntax: Syntax): Hints {
  const comments = syntax.comments.filter(({ value }) => HINT.test(value));
  const byArgument = new Map<Node, Comment[]>();
  syntax.walk((node) => {
    const inside = comments.filter((comment) => isWithin(comment, node.start, node.end));
    const { from = 0, list = [] } = argumentsOf(node) ?? {};
    for (const comment of inside) {
      if (comment.start < from || list.some(({ start, end }) => isWithin(comment, start, end))) continue;
      const argument = list.find(({ start }) => start >= comment.end) ?? list.at(-1);
      if (argument && argument.type !== 'SpreadElement')
        byArgument.set(argument, [...(byArgument.get(argument) ?? []), comment]);
    }
    return inside.length > 0 || node.type === 'Program';
  });

  const marked = [...byArgument];
  const texts = marked.map(([, own]) => own.map(({ value }) => `/*${value.replaceAll('*/', '*\\/')}*/`).join(''));
  return {
    openings: marked.flatMap(([{ start }, own], index) => [
      ...own.map((comment) => ({ start: comment.start, end: comment.end, text: ' ' })),
      { start, end: start, text: `$mapchainHint${index}(` },
    ]),
    closings: marked.map(([{ end }]) => ({ start: end, end, text: ',$mapchainHintEnd)' })),
    restore(result) {
      const edits = Array.from(result.code.matchAll(MARKER), ({ 0: marker, 1: number, index }) => ({
        start: index,
        end: index + marker.length,
        text: number ? texts[Number(number)]! : '',
      }));
      return editResult(result, edits);
    },
  };
}
