import { parseScript, type Syntax } from '@mapchain/core/internal';

const COMPONENT = /\.(?:vue|svelte|astro)$/;
const SCRIPT_ELEMENT = /(?<=^[ \t]*<script\b(?:[^>"]|"[^"]*")*>)[^]*?(?=<\/script>)/gm;

export const WORD: RegExp = /[\w$]+/g;

/** Whether a file holds a program, as opposed to styles or data. */
export function isScriptFile(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file) || COMPONENT.test(file);
}

function parseAnyDialect(code: string): Syntax | undefined {
  // TSX covers JavaScript and JSX too, but reads TypeScript's `<Type>value` as markup.
  for (const lang of ['tsx', 'ts'] as const) {
    const syntax = parseScript(code, { lang });
    if (!syntax.error) return syntax;
  }
  return undefined;
}

/** The syntax of a script, or of each script in a component, with offsets into `text`. What does not parse is left out. */
export function parseSource(file: string, text: string): Syntax[] {
  const elements = COMPONENT.test(file) ? [...text.matchAll(SCRIPT_ELEMENT)] : [];
  const scripts = elements.length > 0 ? elements.map(({ 0: code, index }) => ' '.repeat(index) + code) : [text];
  return scripts.flatMap((code) => parseAnyDialect(code) ?? []);
}
