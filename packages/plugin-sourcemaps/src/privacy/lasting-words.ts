// A known compiler may run the user's own Babel plugin or replacement, which can cut code as any other plugin can. So
// it is trusted only while it keeps what no compiling removes: the strings, the numbers and the calls of the program.
import { type Node, walk } from '@mapchain/core/internal';
import { parseSource, WORD } from './parse-source.ts';
import { isSideFlag } from './server-marks.ts';

/** What compilers erase or rewrite: types, imports, markup and macros. */
const ERASED =
  /^(?:TS(?!As|Satisfies|NonNull|TypeAssertion|Instantiation|Module|ExportAssignment|ParameterProperty)|Import|Export(?:All|Specifier)|JSX(?:Text|Identifier|Member)|Decorator|TaggedTemplate)/;
const ERASED_CALL =
  /^(?:console\.|assert\b|require\b|import\.meta\.|new URL\b|\$inspect|_?resolve(?:Component|Directive)\b)/;
/** Svelte's runes, and the React hooks that React Compiler replaces. */
const REPLACED_CALL = /^\$|^(?:React\.)?use(?:Memo|Callback)\b/;
/** A word such as `__VERSION__` stands in a string in order to be replaced. */
const PLACEHOLDER = /__[a-z]\w*__/i;

export interface Word {
  text: string;
  offset: number;
  /** A name is no value, and a minifier may shorten it. */
  kind: 'string' | 'number' | 'name';
}

function isErased(code: string, node: Node): boolean {
  if (ERASED.test(node.type) || ('directive' in node && node.directive) || ('declare' in node && node.declare))
    return true;
  if (node.type === 'ExportNamedDeclaration') return !node.declaration;
  if (node.type === 'JSXAttribute') return node.value?.type === 'Literal';
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  return isCall && ERASED_CALL.test(code.slice(node.start, node.start + 20));
}

function contentOf(code: string, node: Node, parent: Node | undefined): [string, Word['kind']] | undefined {
  if (node.type === 'TemplateElement') return [node.value.cooked ?? '', 'string'];
  if (node.type === 'Literal' && typeof node.value === 'string') return [node.value, 'string'];
  // A compiler may work out `60 * 1000`.
  if (node.type === 'Literal' && typeof node.value === 'number' && parent?.type !== 'BinaryExpression')
    return [String(node.value), 'number'];
  if (node.type === 'Identifier' && isSideFlag(node.name)) return [node.name, 'name'];
  if (node.type !== 'CallExpression' || REPLACED_CALL.test(code.slice(node.start, node.start + 20))) return undefined;
  const name = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  return name.type === 'Identifier' ? [name.name, 'name'] : undefined;
}

/** A compiler may add or resolve escapes, so a string is taken word by word, without the words that have an escape. */
function wordsOfString(value: string, written: string): string[] {
  return (value.match(WORD) ?? []).filter((word) => written.includes(word) && !PLACEHOLDER.test(word));
}

/** The words of a source that compiling keeps, in the order of the text. */
export function lastingWords(file: string, text: string): Word[] {
  const words: Word[] = [];
  for (const { program } of parseSource(file, text)) {
    walk(program, (node, parents) => {
      if (isErased(text, node)) return false;
      const [content = '', kind = 'name'] = contentOf(text, node, parents.at(-1)) ?? [];
      const found = kind === 'string' ? wordsOfString(content, text.slice(node.start, node.end)) : [content];
      for (const word of found) if (word) words.push({ text: word, offset: node.start, kind });
      return true;
    });
  }
  return words.sort((a, b) => a.offset - b.offset);
}

/** Tells whether a word is still in some code. A name may have grown, as in `_count2`, and a number may be respelt. */
export function finderIn(code: string): (word: Word) => boolean {
  const words = new Set(code.match(WORD));
  let numbers: Set<string> | undefined;
  const NUMBER = /0[box][\da-f_]+|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]?\d+)?/gi;
  const numbersOf = (): string[] => (code.match(NUMBER) ?? []).map((each) => String(Number(each.replaceAll('_', ''))));
  return ({ text, kind }) =>
    words.has(text) || code.includes(text) || (kind === 'number' && (numbers ??= new Set(numbersOf())).has(text));
}

/** The offset in `before` of the first lasting word that a compiler's output lacks. */
export function findLostWord(file: string, before: string, after: string): number | undefined {
  if (after.includes(before)) return undefined;
  const isKept = finderIn(after);
  return lastingWords(file, before).find((word) => !isKept(word))?.offset;
}
