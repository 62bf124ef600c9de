import { execFileSync } from 'node:child_process';
import { findComments, findLiterals, parseScript, prologueOf, walk } from '@mapchain/core/internal';
import { stripMapComments } from '@mapchain/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const STATEMENTS = [
  'for await (const line of s) /```/.test(line);',
  'for (const { length } of /[`/*]+/.exec(s));',
  'x = ({}) / 2, s + "a/b", s + "//";',
  'x = function () {} / 2 + "/" + "/* no */";',
  'x = tag`é${`b${1}`}"start":1,"end":2`;',
  `x = { 'k': '{"type":"Literal"', [\`😀\`]: 1n, n: null };`,
  `import('a'); 'b';`,
  '/* "one" */',
  '// `two\n',
  'x = a-->b; x = a < !--b;',
];

function literalsInTree(code) {
  const { program, comments } = parseScript(code, { sourceType: 'module' });
  const found = comments.map(({ start, end }) => ['comment', start, end]);
  walk(program, (node, parents) => {
    const { type, start, end, regex, value } = node;
    if (type === 'Literal' && (regex || typeof value === 'string'))
      found.push([regex ? 'regexp' : 'string', start, end]);
    if (type !== 'TemplateElement') return;
    found.push([parents.at(-2).quasi === parents.at(-1) ? 'tagged' : 'template', start - 1, end + 1]);
  });
  return found.sort((a, b) => a[1] - b[1]);
}

test('literals and comments are where the syntax tree has them', async () => {
  const programs = fc.array(fc.constantFrom(...STATEMENTS), { maxLength: 6 }).map((list) => list.join(''));
  const agrees = async (code) => {
    const expected = literalsInTree(code);
    const literals = await findLiterals(code, 'module');
    expect(literals.map(({ kind, start, end }) => [kind, start, end])).toEqual(expected);
    const comments = findComments(`${code}export{}`, 'js').map(({ start, end }) => ['comment', start, end]);
    expect(comments).toEqual(expected.filter(([kind]) => kind === 'comment'));
  };
  await fc.assert(fc.asyncProperty(programs, agrees), { seed: 22, numRuns: 300 });
});

test('a literal tells the field that holds it', async () => {
  const literals = await findLiterals(`import 'a'; x = { 'b': 'c' }; f('d', import(\`e\`));`, 'module');
  expect(literals.map(({ field }) => field)).toEqual(['source', 'key', 'value', undefined, 'source']);
});

test('the parser loads when its first two uses overlap', () => {
  const script = `import { findLiterals, parseScript } from '@mapchain/core/internal';
    const literals = findLiterals('"a"', 'module');
    await new Promise(setImmediate);
    console.log(parseScript('a; b').program.body.length, (await literals).length);`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8', env: { NO_COLOR: '1' } };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('2 1\n');
});

test('code that does not parse has no literals, and only the comments before the first doubt', async () => {
  expect(await findLiterals('x = "a"; f(', 'script')).toBeUndefined();
  expect(findComments('})(); /* a */ x / y /* b */', 'js')).toEqual([{ start: 6, end: 13 }]);
});

test('a link that only looks like a comment stays in the code', () => {
  const code = 'for await (x of y) /`/.test(x);\nx = `\n//# sourceMappingURL=text\n`;\n';
  expect(stripMapComments(`${code}//# sourceMappingURL=real`)).toBe(code);
});

test('the directives are those that the parser finds', () => {
  const gaps = ['', ' ', '\n', ';', ';;', '/* a */', '/*\n*/', '// b\n', '\u2028'];
  const next = [
    '',
    `'c'`,
    'a',
    '(a)',
    '[a]',
    '`a`',
    '.a',
    '.5',
    '+a',
    '++a',
    '!a',
    '!=a',
    'in a',
    'inner',
    '/a/g',
    '{}',
  ];
  for (const code of gaps.flatMap((gap) => next.map((rest) => `#!node\n'use strict'${gap}${rest}`))) {
    const { program, error } = parseScript(code);
    const found = prologueOf(code).filter(({ kind }) => kind === 'directive');
    if (error) continue;
    expect(found.length, `In ${code}`).toBe(program.body.filter(({ directive }) => directive).length);
  }
});
