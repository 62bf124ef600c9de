// Finds a script's strings, templates, regular expressions and comments with a real parser.
//
// oxc-parser makes its tree in Rust and hands it over as JSON. Turning a bundle's JSON into objects takes several times
// as long as the parse, and tens of times the bundle's size in memory. So the few nodes that matter here are read from
// the JSON's text. That is exact, because a quote inside a JSON string is always escaped. It relies on `type` being a
// node's first field, which the version range pins and a test checks against the tree.
import { createRequire } from 'node:module';
import type { Span } from './plain-tokens.ts';
import type { ParseOptions } from './syntax.ts';

export interface Literal extends Span {
  /** A template comes in pieces. Each has one delimiting character at either end, as a string has. */
  kind: 'string' | 'template' | 'tagged' | 'regexp' | 'comment';
  /** The field of the parent node that holds it, such as `key` or `source`. An item of a list has none. */
  field?: string | undefined;
}

const NODE = /\{"type":"(Literal|TemplateLiteral|TemplateElement)"/g;
const SPAN = /,"start":(\d+),"end":(\d+)/g;
const NO_PROGRAM = /^[^[]*\[\]/;

const fieldBefore = (json: string, at: number): string | undefined => /"(\w+)":$/.exec(json.slice(at - 16, at))?.[1];

function literalsIn(json: string, code: string): Literal[] {
  const literals: Literal[] = [];
  let templateField: string | undefined;
  for (const { 1: type, index } of json.matchAll(NODE)) {
    // A template lists its pieces before its expressions, so no other template comes in between.
    if (type === 'TemplateLiteral') {
      templateField = fieldBefore(json, index);
      continue;
    }
    SPAN.lastIndex = index;
    const span = SPAN.exec(json)!;
    const [start, end] = [Number(span[1]), Number(span[2])];
    if (type === 'TemplateElement') {
      const kind = templateField === 'quasi' ? 'tagged' : 'template';
      literals.push({ kind, start: start - 1, end: end + 1, field: templateField });
    } else if (code[start] === '/') literals.push({ kind: 'regexp', start, end });
    else if (code[start] === '"' || code[start] === "'") {
      literals.push({ kind: 'string', start, end, field: fieldBefore(json, index) });
    }
  }
  return literals;
}

/** In the order of the code, or `undefined` if it does not parse. The parser runs on another thread. */
export async function findLiterals(
  code: string,
  sourceType: ParseOptions['sourceType'],
): Promise<Literal[] | undefined> {
  // `parseScript` loads this module with `require`, which fails on Node 20 while an `import()` of it is under way.
  const { parse } = createRequire(import.meta.url)('oxc-parser/src-js/bindings') as typeof import('oxc-parser');
  const result = await parse('input.js', code, { sourceType, preserveParens: false });
  const json = result.program as unknown as string;
  if (result.errors.length > 0 && NO_PROGRAM.test(json)) return undefined;
  const comments = result.comments.map(({ start, end }): Literal => ({ kind: 'comment', start, end }));
  const all = literalsIn(json, code).concat(comments);
  // The tree has the name in `export { 'a' } from 'b'` twice.
  return all.sort((a, b) => a.start - b.start).filter(({ start }, index) => start !== all[index - 1]?.start);
}
