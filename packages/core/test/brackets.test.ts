import { expect, test } from 'vitest';
import { Brackets } from '../src/brackets.ts';

test.each([
  ['f(a,[HERE],b)', '[HERE]'],
  ['f(")",/[(]/,`${"}"})`,/* ) */HERE)', '(")",/[(]/,`${"}"})`,/* ) */HERE)'],
  ['f(e=>g(e)+HERE,1)', '>g(e)+HERE,'],
  ['f(e=>1,HERE)', '(e=>1,HERE)'],
  ['x=e=>e?.a??b?1:HERE;', '>e?.a??b?1:HERE;'],
  ['{x=c?e=>e?1:2:HERE}', '{x=c?e=>e?1:2:HERE}'],
  ['f(e=>{HERE})', '{HERE}'],
])('in %s, the pair around the position is %s', (code, pair) => {
  const brackets = new Brackets(code);
  const open = brackets.around(code.indexOf('HERE'));
  expect(code.slice(open, brackets.partner(open) + 1)).toBe(pair);
});

test('brackets that do not match give no partner and no error', () => {
  expect(new Brackets(')(a').partner(1)).toBe(-1);
  expect(new Brackets('a').around(0)).toBe(-1);
});
