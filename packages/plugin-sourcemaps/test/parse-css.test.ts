import fc from 'fast-check';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { parseCss, splitList } from '../src/css/parse-css.ts';

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const many = (part, glue, minLength = 1) => fc.array(part, { minLength, maxLength: 3 }).map((all) => all.join(glue));

// Most of these hide punctuation that would end a statement or a selector anywhere else.
const gap = oneOf('', ' ', '\r\n\t', ' /* }; "{ */ ');
const selector = oneOf(
  'a',
  'a:hover',
  '&>b',
  '.é\\{\\,',
  '.w-1\\/2',
  ':is(a,:not(b, c))',
  '[a="},\\""]',
  "[a=';{']",
  '.a\\\\',
);
const property = oneOf('top', '-o-top', '*zoom', '_height', '--w-1\\/2', '--a\\:b');
const value = oneOf('0', '1/2', '"a;\\"}"', "'/*'", 'url(data:a;b,/*{\\))', 'URL( "a);" )', 'f(a;g(b))', '[a] 1fr');
const prelude = oneOf(
  '@media(a:1)',
  '@layer a, b',
  '@supports (a:"{")',
  '@-o-keyframes a',
  '@import url(a;b)',
  '@page',
);

const { sheet } = fc.letrec((tie) => ({
  declaration: fc.oneof(joined(property, gap, oneOf(':'), gap, value), oneOf('--a:{b:c;{}}', '--b:', '@apply a:b')),
  item: fc.oneof({ maxDepth: 3 }, joined(gap, tie('declaration'), gap, oneOf(';', ';;')), tie('rule')),
  block: joined(oneOf('{'), many(tie('item'), '', 0), fc.oneof(oneOf(''), tie('declaration')), gap, oneOf('}')),
  rule: joined(gap, fc.oneof(many(joined(gap, selector, gap), ','), prelude), gap, tie('block')),
  sheet: many(fc.oneof(tie('rule'), joined(gap, prelude, oneOf(';'))), ''),
}));

function byUs({ declarations, nodes }) {
  return {
    declarations: declarations.map((each) => [each.offset, each.property, each.value.trim()]),
    nodes: nodes.map((node) => [
      node.offset,
      node.name ? [node.name, node.prelude] : splitList(node.prelude).map(({ text }) => text),
      byUs(node),
    ]),
  };
}

function byPostcss({ nodes = [] }) {
  const ofType = (...types) => nodes.filter(({ type }) => types.includes(type));
  const trim = (text) => text.replace(/\/\* }.*?\*\//g, '').trim();
  return {
    declarations: ofType('decl').map((each) => [each.source.start.offset, each.prop, trim(each.value)]),
    nodes: ofType('rule', 'atrule').map((node) => [
      node.source.start.offset,
      node.name ? [node.name, node.params] : node.selectors.map(trim),
      byPostcss(node),
    ]),
  };
}

test('finds the same rules, selectors and declarations as PostCSS', () => {
  const agrees = (css) => void expect(byUs(parseCss(css))).toEqual(byPostcss(postcss.parse(css)));
  fc.assert(fc.property(sheet, agrees), { seed: 1, numRuns: 500 });
});

test('gives each selector of a list its offset', () => {
  expect(splitList('a ,\n a,:is(a, b) ').map(({ offset }) => offset)).toEqual([0, 5, 7]);
});

test('reads a data URL of several megabytes', () => {
  const [rule] = parseCss(`a{src:url(${'ab/;'.repeat(1e6)}) "${'ab/;'.repeat(1e6)}";top:0}`).nodes;
  expect(rule.declarations.map((each) => each.property)).toEqual(['src', 'top']);
});

test.each([
  ['a {}\n b { top: 0', 'Unclosed block at 2:2'],
  ['a { content: "} b {}', 'Unclosed block at 1:1'],
  ['a {} }', 'Unexpected } at 1:6'],
  ['a { top }', 'Neither a rule nor a declaration at 1:5'],
  ['a:not(b {}', 'Neither a rule nor a declaration at 1:1'],
  ['a {} /* b {}', 'Neither a rule nor a declaration at 1:6'],
])('says where %j is broken', (css, message) => {
  expect(() => parseCss(css)).toThrow(message);
});
