// Node finds the exports of a CommonJS file by matching a few patterns in its text, and engines rewrite those: they
// shorten `true`, `exports` and helpers' names. What Node would miss is listed again, in code that never runs.
import type { Minified } from '../engines/types.ts';
import { editResult } from './edit-result.ts';

const DEFINITION = /(?<=\bObject\.defineProperty\(\s*)(?:module\.)?exports(?=,\s*(["'])(.*?)\1)/g;

async function lexed(code: string): Promise<{ exports: string[]; reexports: string[] }> {
  const { init, parse } = await import('cjs-module-lexer');
  await init();
  try {
    return parse(code);
  } catch {
    // Node, too, then finds no names.
    return { exports: [], reexports: [] };
  }
}

export async function keepExportNames(result: Minified, input: string): Promise<Minified> {
  const before = await lexed(input);
  if (before.exports.length + before.reexports.length === 0) return result;
  const after = await lexed(result.code);
  const seen = new Set(after.exports);
  const lost = new Set(before.exports.filter((name) => !seen.has(name)));
  if (lost.size === 0 && before.reexports.every((each) => after.reexports.includes(each))) return result;

  // A getter in a form that Node does not know bans its name from the whole file. In parentheses, it goes unseen.
  const hidden = [...result.code.matchAll(DEFINITION)].flatMap(({ 0: text, 2: name, index }) =>
    lost.has(name!) ? { start: index, end: index + text.length, text: `(${text})` } : [],
  );
  const keys = [...lost].map((name) => `${/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)}:_`);
  // An assignment to `module.exports` cancels the re-exports above it, so all of them follow.
  const statements = [
    ...(lost.size > 0 ? [`0&&(module.exports={${keys.join(',')}});`] : []),
    ...before.reexports.map((each) => `0&&__exportStar(require(${JSON.stringify(each)}));`),
  ];
  const edited = editResult(result, hidden);
  return { ...edited, code: `${edited.code.trimEnd()}\n${statements.join('')}` };
}
