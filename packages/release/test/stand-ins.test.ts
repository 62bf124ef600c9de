import querystring from 'node:querystring';
import { expect, test } from 'vitest';
import { slotsIn, slotsWhileRendering, standInFor, withCurrentStandIns } from '../src/naming/stand-ins.ts';

const LENGTHS = Array.from({ length: 128 }, (_, index) => index + 1);

test('a stand-in tells its length, and has it from 14 characters on and at the usual 12', () => {
  for (const length of LENGTHS) {
    const standIn = standInFor('AbCd-23_', length);
    expect(slotsIn(`a-${standIn}_b.js`)).toMatchObject([{ standIn, hostHash: 'AbCd-23_', length, start: 2 }]);
    expect(standIn).toHaveLength(length === 12 ? 12 : Math.max(14, length));
  }
});

test('no encoding of URLs changes a stand-in, and it adds only word characters to the hash', () => {
  const inForm = (text) => String(new URLSearchParams({ text })).slice('text='.length);
  for (const length of LENGTHS) {
    const standIn = standInFor('AbCd-23_', length);
    for (const encode of [inForm, encodeURIComponent, escape, querystring.escape])
      expect(encode(standIn)).toBe(standIn);
    expect(standInFor('AbCd1234', length)).toMatch(/^_\w+$/);
  }
});

test.each(['AbCd\\-234', 'AbCd\\x2d234', 'AbCd\\\\-234'])("the host's hash may be escaped as %s", (written) => {
  const text = `/${standInFor('AbCd-234', 16).replace('AbCd-234', written)}/`;
  expect(slotsIn(text)).toMatchObject([{ standIn: standInFor('AbCd-234', 16), start: 1, end: text.length - 1 }]);
});

test.each(['__vite-browser-external.js', '_0x12ab34cd56ef', 'battery_9v_alkaline.png', 'a_9vx0gAbCd1234.js'])(
  '%s holds no stand-in',
  (text) => expect(slotsWhileRendering(text)).toEqual([]),
);

test("a stand-in is found while it holds the host's placeholder", () => {
  const standIns = [standInFor('!~{00$}~', 12), standInFor('!~{001}~', 20), standInFor('AbCd1234', 8)];
  const code = standIns.map((standIn) => `import("./a-${standIn}.js")`).join();
  expect(slotsWhileRendering(code).map(({ start, end }) => code.slice(start, end))).toEqual(standIns);
  expect(slotsIn(code)).toHaveLength(1);
});

test.each([
  ['~~08AbCd1234', 8],
  ['~~0cAbCd1234', 12],
  ['~~0gAbCd1234____', 16],
])('the earlier spelling %s is still read', (earlier, length) => {
  expect(withCurrentStandIns(`a-${earlier}_b.png`)).toBe(`a-${standInFor('AbCd1234', length)}_b.png`);
});
