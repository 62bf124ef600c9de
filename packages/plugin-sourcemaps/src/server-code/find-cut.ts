// A framework cuts server code from a source file in a `transform` hook, and the map still holds the whole file. The
// trace that this leaves is the same under any framework: words of the file's code are missing from the module.
import type { Node } from 'oxc-parser';

type Oxc = typeof import('oxc-parser');

const WORD = /[\p{ID_Continue}$]+/gu;

/** Code that says of itself that it is the server's. The host drops a branch on these without any plugin. */
const FOR_SERVER = /\bimport\.meta\.(?:env\??\.SSR|server)\b|^\s*['"]use server['"]/m;

const SCRIPT = /\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(?:vue|svelte)$/;
/** What is compiled as a whole, and holds no program. */
const DATA = /\.(?:css|s[ac]ss|less|styl|p(?:ost)?css|json5?|svg|html?|txt|md|ya?ml|toml|graphql|gql|[gw][lg]sl)$/;

/** What compilers erase or rewrite: types, imports, markup and macros. */
const ERASED =
  /^(?:TS(?!As|Satisfies|NonNull|TypeAssertion|Instantiation|Module|ExportAssignment|ParameterProperty)|Import|Export(?:All|Specifier)|JSX(?:Text|Identifier|Member)|Decorator|TaggedTemplate)/;
const ERASED_CALL = /^(?:console\.|assert\b|require\b|import\.meta\.|new URL\b|define[A-Z]|withDefaults|\$inspect)/;

interface Word {
  text: string;
  offset: number;
}

function isErased(code: string, node: Node): boolean {
  if (ERASED.test(node.type) || ('directive' in node && node.directive) || ('declare' in node && node.declare))
    return true;
  if (node.type === 'ExportNamedDeclaration') return !node.declaration;
  if (node.type === 'JSXAttribute') return node.value?.type === 'Literal';
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  return isCall && ERASED_CALL.test(code.slice(node.start, node.start + 20));
}

function textOf(node: Node): string {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : '';
  if (node.type === 'TemplateElement') return node.value.cooked ?? '';
  // A name that is called or declared. Others may be constants that `define` fills in.
  const named = node.type === 'CallExpression' ? node.callee : 'id' in node ? node.id : undefined;
  const name = named?.type === 'MemberExpression' ? named.property : named;
  // Svelte's runes are compiled away.
  const isRune = node.type === 'CallExpression' && (name?.type !== 'Identifier' || name.name.startsWith('$'));
  const isOnRune =
    named?.type === 'MemberExpression' && named.object.type === 'Identifier' && named.object.name[0] === '$';
  return name?.type === 'Identifier' && !isRune && !isOnRune ? name.name : '';
}

/** The words that compiling a script keeps, or `undefined` if it cannot be read. */
function lastingWords({ parseSync, visitorKeys }: Oxc, code: string, lang: 'ts' | 'tsx'): Word[] | undefined {
  const { program, errors } = parseSync(`input.${lang}`, code, { lang });
  if (errors.length > 0) return undefined;
  const words: Word[] = [];
  const todo: Node[] = [program];
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (isErased(code, node)) continue;
    // A compiler may write other characters as escapes.
    for (const [text] of textOf(node).matchAll(/[\w$]+/g)) words.push({ text, offset: node.start });
    const children = (visitorKeys[node.type] ?? []).map(
      (key) => (node as unknown as Record<string, Node | Node[]>)[key],
    );
    for (const child of children.flat()) if (child) todo.push(child);
  }
  return words;
}

function quotedWords(text: string): Word[] {
  return [...text.matchAll(/(['"`])(?:(?!\1).)*\1/g)].flatMap(({ 0: quoted, index }) =>
    (quoted.match(/[\w$]+/g) ?? []).map((word) => ({ text: word, offset: index })),
  );
}

/** A component's scripts, each in its place, so that offsets hold. */
function scriptsOf(text: string): string[] {
  return [...text.matchAll(/(?<=^[ \t]*<script\b(?:[^>"]|"[^"]*")*>)[^]*?(?=<\/script>)/gm)].map(
    ({ 0: code, index }) => ' '.repeat(index) + code,
  );
}

async function wordsOf(file: string, text: string): Promise<Word[]> {
  if (!SCRIPT.test(file) && !COMPONENT.test(file)) return quotedWords(text);
  const oxc = await import('oxc-parser');
  return (SCRIPT.test(file) ? [text] : scriptsOf(text)).flatMap(
    (code) => lastingWords(oxc, code, 'tsx') ?? lastingWords(oxc, code, 'ts') ?? quotedWords(code),
  );
}

/**
 * The line, from 1, of code in a source that may have been kept from the client. `compiled` is what the plugins have
 * left of it, if any plugin could have changed it.
 */
export async function findCut(file: string, text: string, compiled: string | undefined): Promise<number | undefined> {
  if (DATA.test(file)) return undefined;
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const marked = FOR_SERVER.exec(text);
  if (marked) return lineAt(marked.index + marked[0].length);
  if (compiled === undefined || compiled.includes(text)) return undefined;
  const left = new Set(compiled.match(WORD));
  // A compiler may add to a name, as in `_count2`.
  const cut = (await wordsOf(file, text)).filter((word) => !left.has(word.text) && !compiled.includes(word.text));
  return cut.length > 0 ? lineAt(cut.reduce((first, { offset }) => Math.min(first, offset), Infinity)) : undefined;
}
