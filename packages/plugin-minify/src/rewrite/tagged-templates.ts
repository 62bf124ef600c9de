// A tag can read its template as it was written, so an escape there would change the program. For output in ASCII,
// such a template becomes a call with plain strings, as compilers write it for ES5.
import { type Syntax, walk } from '@mapchain/core/internal';
import { sha256 } from '@mapchain/release';
import { OBJECT } from './globals.ts';
import type { Rewrite } from './trace-back.ts';

const NOT_ASCII = /\P{ASCII}/u;

export const mayHaveWideTemplates = (code: string): boolean => code.includes('`') && NOT_ASCII.test(code);

const frozen = (code: string): string => `${OBJECT}.freeze(${code})`;
const listOf = (texts: (string | null)[]): string =>
  `[${texts.map((text) => (text === null ? 'void 0' : JSON.stringify(text)))}]`;

export function lowerTaggedTemplates(code: string, syntax: Syntax): Rewrite[] {
  const edits: Rewrite[] = [];
  const variables: string[] = [];
  walk(syntax.program, (node, parents) => {
    if (node.type !== 'TaggedTemplateExpression') return;
    const { start, end, quasis, expressions } = node.quasi;
    const raw = listOf(quasis.map(({ value }) => value.raw));
    if (!NOT_ASCII.test(raw)) return;
    // The array is kept in a variable, since a tag must get the same one each time. In a script that variable is a
    // global, so it is named by a hash of its content.
    const variable = `$template${sha256(raw).slice(0, 10)}_${variables.length}`;
    variables.push(variable);
    const cooked = listOf(quasis.map(({ value }) => value.cooked));
    const strings = frozen(`${OBJECT}.defineProperty(${cooked},"raw",{value:${frozen(raw)}})`);
    const parent = parents.at(-1)!;
    const isConstructor = parent.type === 'NewExpression' && parent.callee === node;
    if (isConstructor) edits.push({ start: node.start, end: node.start, text: '(' });
    let from = start;
    let text = `(${variable}||(${variable}=${strings})`;
    for (const index of expressions.keys()) {
      edits.push({ start: from, end: quasis[index]!.end + '${'.length, text: `${text},(` });
      from = quasis[index + 1]!.start - '}'.length;
      text = ')';
    }
    edits.push({ start: from, end, text: `${text})${isConstructor ? ')' : ''}` });
  });
  if (variables.length > 0) edits.push({ start: code.length, end: code.length, text: `\n;var ${variables};` });
  return edits.map((edit) => ({ ...edit, isGenerated: true }));
}
