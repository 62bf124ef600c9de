import { concatText, editText, insertText, originalText, prefixText, replaceText, validateMap } from '@mapchain/core';
import fc from 'fast-check';
import MagicString from 'magic-string';
import { SourceMapConsumer } from 'source-map';
import { expect, test } from 'vitest';
import { originOf } from '../../../test/support/probes.js';

const origin = ({ code, map }, text) => originOf(code, map, text);
const cart = Object.freeze(originalText('const total = VERSION;\r\n\r\nshow(total);\n', 'cart.js'));

test('concatText keeps each part mapped, and leaves plain strings unmapped', async () => {
  const edited = new MagicString('pay(total);').prepend('await ');
  const map = edited.generateMap({ hires: 'boundary', source: 'pay.js', includeContent: true });
  const joined = concatText(['// banner', cart, { code: edited.toString(), map }, { code: 'done();' }], '\n');
  expect(joined.code).toBe(`// banner\n${cart.code}\nawait pay(total);\ndone();`);
  expect(await origin(joined, 'show')).toMatchObject({ source: 'cart.js', line: 3, column: 0 });
  expect(await origin(joined, 'pay')).toMatchObject({ source: 'pay.js', line: 1, column: 0 });
  expect(await origin(joined, 'done')).toMatchObject({ source: null });
});

test('concatText keeps names, the ignore list, and two texts under one name', () => {
  const other = {
    code: 'a',
    map: { sources: ['cart.js'], sourcesContent: ['b'], names: ['b'], mappings: 'AAAAA', ignoreList: [0] },
  };
  expect(concatText([cart, other, cart]).map).toMatchObject({
    sourcesContent: [cart.code, 'b'],
    names: ['b'],
    ignoreList: [1],
  });
});

test('prefixText leaves empty lines empty', async () => {
  const indented = prefixText(cart, '\t');
  expect(indented.code).toBe('\tconst total = VERSION;\r\n\r\n\tshow(total);\n');
  expect(await origin(indented, 'show')).toMatchObject({ line: 3, column: 0 });
});

test('a replacement leads to what it replaced, on each of its lines', async () => {
  const replaced = replaceText(cart, 'VERSION', '[\n"$&"]');
  expect(replaced.code).toContain('= [\n"$&"];');
  for (const text of ['[', '"$&"']) expect(await origin(replaced, text)).toMatchObject({ line: 1, text: 'VERSION;' });
  expect(await origin(replaced, ';')).toMatchObject({ line: 1, text: ';' });
});

test('replaceText takes every match of a string or a global RegExp, and else the first', () => {
  expect(replaceText('a.a aba a.a', 'a.a', '-').code).toBe('- aba -');
  expect(replaceText('a1 a2', /a(\d)/g, (match) => match[1]).code).toBe('1 2');
  expect(replaceText('a1 a2', /a(\d)/, (match) => match[1]).code).toBe('1 a2');
});

test('text behind a cut in a coarse map keeps its column', async () => {
  const coarse = { code: 'one two', map: { sources: ['a.js'], sourcesContent: ['one two'], mappings: 'AAAA' } };
  const result = insertText(coarse, 4, 'new\n');
  expect(await origin(result, 'two')).toMatchObject({ line: 1, column: 4 });
  expect(await origin(result, 'new')).toMatchObject({ source: null });
});

test('editText takes edits in any order, and refuses those that overlap or lie outside', () => {
  const edit = (start, end, text = '') => ({ start, end, text });
  expect(editText('abcd', [edit(2, 3, 'C'), edit(2, 2, '1'), edit(2, 2, '2'), edit(0, 1)]).code).toBe('b12Cd');
  expect(() => editText('abcd', [edit(0, 2), edit(1, 3)])).toThrow('The edit from 1 to 3 overlaps one that ends at 2.');
  for (const wrong of [edit(-1, 1), edit(3, 2), edit(0, 5), edit(0.5, 1)]) {
    expect(() => editText('abcd', [wrong])).toThrow(RangeError);
  }
});

// The model is a list of tokens, each of which knows where it came from.
test('any sequence of edits keeps every token exact', async () => {
  const pieces = fc.array(fc.constantFrom('word ', 'é1 ', '😀', '(', ';', '  ', '\n', '\r\n'), { maxLength: 14 });
  const step = fc.record({
    kind: fc.constantFrom('append', 'prepend', 'insert', 'replace', 'prefix', 'substitute'),
    isMapped: fc.boolean(),
    at: fc.nat(),
    count: fc.nat(4),
    pieces,
  });
  function tokensOf(texts, source) {
    let [line, column] = [1, 0];
    return texts.map((text) => {
      const token = { text, origin: source ? { source, line, column } : { source: null } };
      [line, column] = text.endsWith('\n') ? [line + 1, 0] : [line, column + text.length];
      return token;
    });
  }
  const join = (tokens) => tokens.map(({ text }) => text).join('');

  function apply([text, tokens], { kind, isMapped, at, count, pieces: texts }, index) {
    const source = isMapped ? `${index}.js` : undefined;
    const part = isMapped ? originalText(texts.join(''), source) : { code: texts.join('') };
    const added = tokensOf(texts, source);
    const first = at % (tokens.length + 1);
    const [start, end] = [first, first + count].map((length) => join(tokens.slice(0, length)).length);
    if (kind === 'append') return [concatText([text, part]), [...tokens, ...added]];
    if (kind === 'prepend') return [concatText([part, text]), [...added, ...tokens]];
    if (kind === 'insert') return [insertText(text, start, part), tokens.toSpliced(first, 0, ...added)];
    if (kind === 'replace')
      return [editText(text, [{ start, end, text: part }]), tokens.toSpliced(first, count, ...added)];
    if (kind === 'substitute') {
      const swapped = tokens.map((token) => (token.text === '(' ? { ...token, text: '[[[' } : token));
      return [replaceText(text, '(', '[[['), swapped];
    }
    const startsLine = (token, place) => !token.text.endsWith('\n') && (tokens[place - 1]?.text ?? '\n').endsWith('\n');
    const prefixed = tokens.flatMap((token, place) => (startsLine(token, place) ? [...tokensOf(['>']), token] : token));
    return [prefixText(text, '>'), prefixed];
  }

  await fc.assert(
    fc.asyncProperty(pieces, fc.array(step, { maxLength: 10 }), async (texts, steps) => {
      const [{ code, map }, tokens] = steps.reduce(apply, [
        originalText(texts.join(''), 'a.js'),
        tokensOf(texts, 'a.js'),
      ]);
      expect(code).toBe(join(tokens));
      expect(validateMap(map)).toEqual([]);
      await SourceMapConsumer.with(map, null, (consumer) => {
        for (const [index, placed] of tokensOf(
          tokens.map(({ text }) => text),
          'result',
        ).entries()) {
          if (placed.text.trim())
            expect(consumer.originalPositionFor(placed.origin)).toMatchObject(tokens[index].origin);
        }
      });
    }),
    { seed: 426, numRuns: 500 },
  );
});
