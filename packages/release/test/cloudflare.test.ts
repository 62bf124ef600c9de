// The limits of `_headers`. What Cloudflare's runtime does with the file is in test/delivery/http.test.ts.
import { expect, test } from 'vitest';
import { configsFor } from '../src/servers/index.ts';

function write(files, existing) {
  const entry = ([name, more]) => [name, { immutable: false, copies: [], deltas: [], headers: {}, ...more }];
  const table = { base: '/', fallback: 'index.html', files: new Map(files.map(entry)) };
  const read = (name) => (name === '_headers' && existing ? Buffer.from(existing) : undefined);
  const { files: written, warnings } = configsFor('cloudflare', { table, unserved: [], read });
  const text = written.find(({ name }) => name === '_headers').content;
  return { text, rules: text.match(/^\/.*/gm) ?? [], warnings };
}

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const page = (name, policy) => [name, { headers: { 'content-security-policy': policy } }];
const chunks = many(300, (index) => [`${['cart', 'map', 'menu'][index % 3]}-${index}.js`, { immutable: true }]);

test('hashed files beside unhashed ones get wildcards that match none of those', () => {
  const { rules, warnings } = write([...chunks, ['main.js'], ['index.html']]);
  expect([rules, warnings]).toEqual([['/*', '/c*.js', '/map*.js', '/me*.js'], []]);
});

test("the user's rules count towards the limit, and stay as they are when the file is written again", () => {
  const own = many(95, (index) => `/own/${index}\r\n  X-Own: ${index}\r\n`).join('');
  const { text, rules, warnings } = write(chunks.slice(0, 10), own);
  expect([rules.length, warnings, text.endsWith(own)]).toEqual([97, [], true]);
  expect(write(chunks.slice(0, 10), text).text).toBe(text);
});

test("where the rules run out, the build warns, and no page gets another page's policy", () => {
  const pages = many(150, (index) => page(`${1000 + index}.html`, `script-src 'sha256-${index}'`));
  const { text, rules, warnings } = write([page('index.html', "script-src 'sha256-top'"), ...pages, ...chunks]);
  expect(rules).toHaveLength(100);
  expect(rules).toContain('/*.js');
  expect(text).toContain('\n/*\n  vary: accept-encoding\n/');
  expect(warnings).toEqual([{ code: 'HEADERS_LEFT_OUT', message: expect.stringContaining('/1099 and 50 more') }]);
});

test.each([
  ['x-long', 'x'.repeat(2000)],
  ['x-empty', ''],
  ['#x', 'comment'],
])('the header %s cannot be written, and the build says so', (name, value) => {
  const { rules, warnings } = write([['a.txt', { headers: { [name]: value } }]]);
  expect([rules, warnings[0].message]).toEqual([['/*'], expect.stringContaining(`send ${name} for /a.txt.`)]);
});
