import { describe, expect, test } from 'vitest';
import { inheritOrigins } from '../src/css/inherit-origins.ts';
import { matchHeads } from '../src/css/match-heads.ts';
import { outline, selectorKey } from '../src/css/outline.ts';
import { behind } from '../src/css/traces.ts';

const headsOf = (css) => outline(css).flatMap(({ heads }) => heads);

/** For each selector of `finished`, the line of the one in `written` that it was made from. */
function linesOf(finished, written) {
  const matches = matchHeads(headsOf(finished), headsOf(written.join('\n')));
  return matches.map((head) => head && written.join('\n').slice(0, head.offset).split('\n').length);
}

test.each([
  ['A > B::before', 'a>b:before'],
  ['[type="text"]', '[type=text]'],
  ['*.card:nth-child(1)', '.card:first-child'],
  ['li:nth-child(2n + 1)', 'li:nth-child(odd)'],
  ['from', '0%'],
])('%s has the same key as its minified form %s', (written, minified) => {
  expect(selectorKey(written)).toBe(selectorKey(minified));
});

test('a nested selector has a key for each way to lower it', () => {
  expect(headsOf('a, b { &:hover { top: 0 } }').at(-1).keys).toEqual([':is(a,b):hover', 'a:hover', 'b:hover']);
});

describe('matchHeads', () => {
  test('finds the selectors of merged rules', () => {
    expect(linesOf('a,b{top:0}', ['a { top: 0 }', 'b { top: 0 }'])).toEqual([1, 2]);
  });

  test('tells equal selectors apart by their neighbours', () => {
    expect(linesOf('b{top:0}a{left:0}', ['a { left: 0 }', 'b { top: 0 }', 'a { left: 0 }'])).toEqual([2, 3]);
  });

  test('finds a scoped selector, and leaves a generated one unmapped', () => {
    expect(linesOf('.card[data-v-1]{top:0}.flex{display:flex}', ['.card { top: 0 }'])).toEqual([1, undefined]);
  });
});

test.each([
  [
    'a repeated property by its value',
    'a{top:1vh;top:.5dvh}',
    ['a {', 'top: 1vh;', 'top: 0.5dvh !important }'],
    [2, 3],
  ],
  ['a respelled value at the last of its property', 'a{color:red}', ['a {', 'color: blue;', 'color: #f00 }'], [3]],
  ['a prefixed copy and a shorthand', 'a{-o-order:1;margin:0}', ['a {', 'margin-top: 0;', 'order: 1 }'], [3, 2]],
  ['those of merged rules', 'a{top:0;left:0}b{top:0}', ['a { top: 0 }', 'a { left: 0 }', 'b { top: 0 }'], [1, 2, 3]],
])('inheritOrigins finds declarations: %s', (_, finished, written, lines) => {
  const blocks = outline(finished);
  inheritOrigins(
    blocks,
    outline(written.join('\n'), (line) => ({ line })),
  );
  expect(blocks.flatMap(({ declarations }) => declarations.map(({ origin }) => origin.line + 1))).toEqual(lines);
});

test('a prefix moves the positions behind it, and has no origin itself', () => {
  const trace = behind('a\nbc', (line, column) => [line, column]);
  expect([trace(1, 1), trace(1, 5), trace(2, 5)]).toEqual([undefined, [0, 3], [1, 5]]);
});
