// Whether a plugin has only added to a module. If so, the old text tells nothing that the new text does not.
import { applyEdits, type Node, stripMapComments, walk } from '@mapchain/core/internal';
import { parseSource } from './parse-source.ts';

/** A whole word, or any other character that is not white space. */
const TOKEN = /[\p{ID_Continue}$]+|\S/gu;

const TYPE_NODE =
  /^TS(?:TypeAnnotation|TypeParameter|InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|ClassImplements)/;
/** The signs and keywords of TypeScript that stand outside the nodes of its types. */
const TYPE_TOKEN =
  /^(?:[^\p{ID_Continue}$]|as|satisfies|implements|abstract|public|protected|private|readonly|override)$/u;

interface Range {
  start: number;
  end: number;
}

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

function without(text: string, ranges: Range[]): string {
  const edits = ranges.map(({ start, end }) => ({ start, end, text: ' ' })).sort((a, b) => a.start - b.start);
  return applyEdits(text, edits);
}

function withoutComments(file: string, text: string): string {
  const comments = parseSource(file, text).flatMap((syntax) => syntax.comments);
  return without(text, comments);
}

function isType(node: Node, parent: Node | undefined): boolean {
  const { importKind, exportKind, declare } = node as { importKind?: string; exportKind?: string; declare?: boolean };
  const isAnnotation = parent !== undefined && 'typeAnnotation' in parent && parent.typeAnnotation === node;
  return (
    TYPE_NODE.test(node.type) || isAnnotation || importKind === 'type' || exportKind === 'type' || declare === true
  );
}

/** The words of a TypeScript file that are left when its types are stripped. */
function wordsWithoutTypes(file: string, text: string): string[] {
  const types: Range[] = [];
  for (const { program } of parseSource(file, text)) {
    walk(program, (node, parents) => {
      if (isType(node, parents.at(-1))) types.push(node);
      return types.at(-1) !== node;
    });
  }
  return tokensOf(without(text, types)).filter((token) => !TYPE_TOKEN.test(token));
}

/** Whether all of `wanted` are among `tokens`, in the same order. */
function isSubsequence(wanted: string[], tokens: string[]): boolean {
  let found = 0;
  for (const token of tokens) if (token === wanted[found]) found++;
  return found === wanted.length;
}

function keepsTokens(file: string, before: string, after: string): boolean {
  const tokens = tokensOf(after);
  if (isSubsequence(tokensOf(before), tokens)) return true;
  return /\.[cm]?tsx?$/.test(file) && isSubsequence(wordsWithoutTypes(file, before), tokens);
}

/** Whether `before` stands whole in `after`, behind text that cannot have left a comment open. This needs no parser. */
function isWrapped(before: string, after: string): boolean {
  const start = after.indexOf(before);
  const head = after.slice(0, start);
  return (
    start !== -1 &&
    head.lastIndexOf('/*') <= head.lastIndexOf('*/') &&
    !head.slice(head.lastIndexOf('\n') + 1).includes('/')
  );
}

const countCommentStarts = (text: string): number => text.split(/\/[/*]/).length;

/**
 * White space may change, and a link to a map may go. So may TypeScript's types, which the bundler would strip anyway.
 * Turning code into a comment counts as removing it.
 */
export function onlyAdds(file: string, before: string, after: string): boolean {
  if (isWrapped(before, after)) return true;
  const old = stripMapComments(before, file.endsWith('.css') ? 'css' : 'js');
  if (!keepsTokens(file, old, after)) return false;
  const hasNewComments = countCommentStarts(after) > countCommentStarts(old);
  return !hasNewComments || keepsTokens(file, withoutComments(file, old), withoutComments(file, after));
}

/** Where to look for what was removed: at the first word that is gone, or else where the texts start to differ. */
export function placeOfChange(before: string, after: string): number {
  const left = new Set(after.match(TOKEN));
  for (const { 0: token, index } of before.matchAll(TOKEN)) if (!left.has(token)) return index;
  let offset = 0;
  while (offset < before.length && before[offset] === after[offset]) offset++;
  return offset;
}
