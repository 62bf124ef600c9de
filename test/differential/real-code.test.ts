// Published code is minified through mapchain and by the engine alone. acorn, which mapchain does not use, must read the
// same syntax tree from both, but for the edits that `intended` undoes. Names are not shortened, since an engine picks
// them by counting characters, and so any edit would change them all.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'acorn';
import { minify } from 'mapchain';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import { beforeAll, describe, expect, test } from 'vitest';
import { ALONE } from './engines-alone.ts';

/** Small enough for the slow engines, and rich in regular expressions, templates, markup and annotations. */
const SMALL = [
  'marked/lib/marked.esm.js',
  'lit-html/development/lit-html.js',
  'preact/dist/preact.mjs',
  'superstruct/dist/index.mjs',
  'magic-string/dist/index.mjs',
];
const LARGE = [
  'acorn/dist/acorn.mjs',
  'bootstrap/dist/js/bootstrap.esm.js',
  'tailwindcss/dist/lib.mjs',
  'vue/dist/vue.esm-browser.js',
  'vite7/dist/node/chunks/config.js',
];
const CORPUS = { oxc: [...SMALL, ...LARGE], esbuild: [...SMALL, LARGE[3]], swc: SMALL, terser: SMALL, uglify: SMALL };

/** In a library, mapchain hides annotated calls from the engine. Only one that does not compress gives equal trees. */
const KINDS = [
  { kind: 'an app', entryFileNames: '[name]-[hash].js', compresses: true, ascii: undefined },
  { kind: 'a library in ASCII', entryFileNames: '[name].js', compresses: false, ascii: true },
];

function optionsFor(engine: string, compresses: boolean): object {
  if (engine === 'esbuild') return { minifyIdentifiers: false, minifySyntax: compresses };
  return { mangle: false, ...(!compresses && { compress: false }) };
}

/** The form of a node in which an intended edit does not show. */
function intended(node, isRawRead: boolean) {
  const { start: _start, end: _end, raw: _raw, ...rest } = node;
  // Quotes and escapes may change, except in a tagged template.
  if (node.type === 'TemplateElement' && !isRawRead) return { ...rest, value: node.value.cooked };
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0 && !isRawRead) {
    return { type: 'Literal', value: node.quasis[0].value.cooked };
  }
  if (node.regex) {
    const pattern = node.regex.pattern.replace(/\\u([\da-f]{4})|\\[^]/gi, (escape, digits) =>
      digits ? String.fromCharCode(Number.parseInt(digits, 16)) : escape,
    );
    return { type: 'Literal', regex: `/${pattern}/${node.regex.flags}` };
  }
  // An annotated call of a name becomes `(0, name)()`.
  const [zero, name, more] = node.callee?.expressions ?? [];
  if (zero?.value === 0 && name.type === 'Identifier' && !more) return { ...rest, callee: name };
  return rest;
}

/** The first place at which two trees differ, as the code that each has there. */
function firstDifference(ours: string, alone: string): { ours: string; alone: string } | undefined {
  const compare = (one, other, isRawRead: boolean, places: number[]): number[] | undefined => {
    if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) {
      return Object.is(one, other) ? undefined : places;
    }
    const here = one.type ? [one.start, other.start] : places;
    const [left, right] = [one, other].map((each) => (each.type ? intended(each, isRawRead) : each));
    for (const key of new Set([...Object.keys(left), ...Object.keys(right)])) {
      const isRaw = key === 'quasi' || (isRawRead && key !== 'expressions');
      const found = compare(left[key], right[key], isRaw, here);
      if (found) return found;
    }
    return undefined;
  };
  const [one, other] = [ours, alone].map((code) => parse(code, { ecmaVersion: 'latest', sourceType: 'module' }));
  const places = compare(one, other, false, [0, 0]);
  const around = (code: string, at: number) => code.slice(Math.max(0, at - 60), at + 140);
  return places && { ours: around(ours, places[0]), alone: around(alone, places[1]) };
}

const inputFor = (file: string) => ({
  input: fs.realpathSync(path.join(import.meta.dirname, '../node_modules', file)),
  external: (_id: string, importer?: string) => importer !== undefined,
  treeshake: false,
  onLog() {},
});

const codeOf = async (bundle, output: object): Promise<string> => (await bundle.generate(output)).output[0].code;

test.each([
  ['a regular expression', 'a(/``/)', 'a(/""/)'],
  ['a string', 'a(s+"-")', 'a(s+`+`)'],
  ['the raw text of a tagged template', 'a`</script>`', 'a`<\\/script>`'],
  ['the grouping of operands', 'import((a,b))', 'import(a,b)'],
  ['the this of a call', 'a.b()', '(0,a.b)()'],
  ['a directive', '"use strict"', '`use strict`'],
])('the comparison sees a change to %s', (_, one, other) => {
  expect(firstDifference(one, other)).toEqual({ ours: one, alone: other });
});

describe.each([...SMALL, ...LARGE])('%s', (file) => {
  let bundle;
  let chunk: string;

  beforeAll(async () => {
    bundle = await rollup(inputFor(file));
    chunk = await codeOf(bundle, {});
    return () => bundle.close();
  });

  describe.each(KINDS)('as $kind', ({ entryFileNames, compresses, ascii }) => {
    test.each(Object.keys(CORPUS).filter((engine) => CORPUS[engine].includes(file)))(
      'has the tree that %s alone gives',
      async (engine) => {
        const options = optionsFor(engine, compresses);
        const plugins = [minify({ engine, options, ascii, target: 'esnext', cache: false, workers: 0 })];
        const ours = await codeOf(bundle, { entryFileNames, plugins });
        expect(ours === chunk).toBe(false);
        expect(firstDifference(ours, (await ALONE[engine](chunk, options)).code)).toBeUndefined();
      },
    );
  });

  test("has the tree that Rolldown's own oxc gives", async () => {
    const build = async (plugins: unknown[], output: object) =>
      codeOf(await rolldown({ ...inputFor(file), plugins }), { entryFileNames: '[name]-[hash].js', ...output });
    const ours = await build([minify({ target: 'esnext' })], {});
    expect(firstDifference(ours, await build([], { minify: true }))).toBeUndefined();
  });
});
