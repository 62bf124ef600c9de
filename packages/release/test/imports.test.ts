import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readImports } from '../src/imports.ts';

const listed = (code) => readImports(code).imports.map(({ kind, specifier }) => `${kind} ${specifier}`);

const IMPORTS = [
  ['import"./a.js";', 'static ./a.js'],
  ['import * as é from /* from "x" */ "./b.js";', 'static ./b.js'],
  ['export{c as d,e}from"./c.js";', 'static ./c.js'],
  ['export {} from "./g.js";', 'static ./g.js'],
  ['export * from // x\n"package";', 'static package'],
  [String.raw`import './\xe9\u{1F600}.js';`, 'static ./é😀.js'],
  ['import data from "./d.json" with { type: "json" };', 'static ./d.json'],
  ['await import(`./e.js`);', 'dynamic ./e.js'],
  [`import(/* ${'long '.repeat(200)} */ "./it's.js", {});`, "dynamic ./it's.js"],
  ['x = `${import(`.\\/f$.js`)}`;', 'dynamic ./f$.js'],
];

const NO_IMPORTS = [
  'x = "import(\'./no.js\')";',
  '// import "./no.js"\n',
  'x = /import("no")/;',
  'x = `😀 from "./no.js"`;',
  'x.import("./no.js");',
  'from`./no.js`;',
  'import("./no.js" + query);',
  'import(`./no.js?${query}`);',
  'import("a" + "b");',
  // Only a parser knows that these slashes divide, and that the last two enclose a regular expression.
  `x = function () {} / 1; y = "/";`,
  `await /import("no")/;`,
];

test('finds exactly the imports, whatever stands around them', () => {
  const parts = fc.shuffledSubarray([...IMPORTS, ...NO_IMPORTS.map((code) => [code])]);
  fc.assert(
    fc.property(parts, (chosen) => {
      const code = chosen.map(([text]) => text).join('');
      expect(listed(code)).toEqual(chosen.flatMap(([, expected]) => expected ?? []));
      expect(readImports(code).isComplete).toBe(true);
    }),
    { seed: 1 },
  );
});

test("gives the offsets of each specifier's literal, in UTF-16 units", () => {
  const code = '"😀é";import"./a.js";import(`./b.js`)';
  expect(readImports(code).imports.map(({ start, end }) => code.slice(start, end))).toEqual(['"./a.js"', '`./b.js`']);
});

test('reads a classic script that would be no valid module', () => {
  const code = '<!-- old\nvar await = 010; with (a) import("./a.js")';
  expect(readImports(code)).toMatchObject({ imports: [{ specifier: './a.js' }], isComplete: true });
});

test('gives the imports in front of a syntax error, and says that there may be more', () => {
  const code = 'import "./a.js"; const user = <%= user %>; import("./b.js");';
  expect(readImports(code)).toMatchObject({ imports: [{ specifier: './a.js' }], isComplete: false });
});

test.each([
  ['[', ']'],
  ['f(', ')'],
  ['{a:', '}'],
  ['()=>{', '}'],
])('code that nests %s deeper than any browser can run does not end the process', (open, close) => {
  const nested = (depth) => `x = ${open.repeat(depth)}import("./a.js")${close.repeat(depth)}`;
  expect(listed(nested(2400))).toEqual(['dynamic ./a.js']);
  expect(readImports(nested(100_000))).toEqual({ imports: [], computed: [], isComplete: false });
  expect(listed(`x = "${open.repeat(100_000)}"; import("./a.js")`)).toEqual(['dynamic ./a.js']);
});
