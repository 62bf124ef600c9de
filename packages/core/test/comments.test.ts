import { findMapComment, findMapComments, mapComment, setMapComment, stripMapComments } from '@mapchain/core';
import fc from 'fast-check';
import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';

const SEED = { seed: 426, numRuns: 1000 };
const FAKE = '//# sourceMappingURL=fake';
const urls = (code, language) => findMapComments(code, language).map(({ url }) => url);

describe('finding', () => {
  test.each([
    'a()\n//# sourceMappingURL=real',
    'a() //@ sourceMappingURL=real\r\n',
    'a()/*# sourceMappingURL=real*/',
    '/*@ sourceMappingURL=real */ a()',
    `${FAKE}\n//#sourceMappingURL=real  \n// The end.`,
    '#!/bin/node `\n//# sourceMappingURL=real\nb()',
    "a = <p>It's</p>\n//# sourceMappingURL=real\nb()",
  ])('finds the link in %j', (code) => {
    expect(findMapComment(code).url).toBe('real');
  });

  test.each([
    `a = '${FAKE}'`,
    `a = "\\\n${FAKE}"`,
    `a = \`\n${FAKE}\``,
    `a = \`\${\`}\`}\n${FAKE}\n\``,
    `a = /[${FAKE}]/`,
    `if (a) /[${FAKE}]/.test(b)`,
    `/* Write\n${FAKE} */`,
    `// ${FAKE}`,
    '//\n# sourceMappingURL=fake',
    '//# sourceMappingURL\n=fake',
    '//# sourceMappingURLs=fake',
    `// See ${FAKE}`,
    '//# sourceMappingURL=',
  ])('finds none in %j', (code) => {
    expect(findMapComment(code)).toBeUndefined();
  });

  test('takes spaces around every sign, in both kinds of comment', () => {
    const gap = fc.constantFrom('', ' ', '\t', '\u00a0', ' '.repeat(40));
    const form = fc.constantFrom(['//', ''], ['/*', '*/'], ['/*\n', '\n*/'], ['/*\r\n//', '\r\n*/']);
    const rest = fc.constantFrom('', '\n', '\r\n// The end.');
    const gaps = fc.array(gap, { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(form, fc.constantFrom('#', '@'), gaps, rest, ([open, close], sign, [a, b, c, d, e], after) => {
        const comment = `${open}${a}${sign}${b}sourceMappingURL${c}=${d}real${e}${close}`;
        for (const language of close ? ['js', 'css'] : ['js']) {
          expect(findMapComment(`a\n${comment}${after}`, language)).toMatchObject({ start: 2, url: 'real' });
          expect(stripMapComments(`a\n${comment}`, language).trim()).toBe('a');
        }
      }),
      SEED,
    );
  });

  test.each([
    ['a.js.map // eslint-disable-line', 'a.js.map'],
    ['a.js.map?v=1 from the build', 'a.js.map?v=1'],
    ['data:application/json;base64,e30= inlined', 'data:application/json;base64,e30='],
    ['my file.js.map', 'my file.js.map'],
    ['data:application/json,{"file": "a.map b"}', 'data:application/json,{"file": "a.map b"}'],
  ])('tells the URL from a remark behind it in %j', (value, url) => {
    expect(urls(`//# sourceMappingURL=${value}`)).toEqual([url]);
  });

  test('knows only block comments in CSS, outside strings and URLs', () => {
    const fake = '/*# sourceMappingURL=fake */';
    const css = `a{content:"${fake}";b:url(${fake})}\n${FAKE}\n/*# sourceMappingURL=real */`;
    expect(urls(css, 'css')).toEqual(['real']);
  });

  test('agrees with a parser on any program', () => {
    const statement = fc.constantFrom(
      '//# sourceMappingURL=a\n',
      '/*# sourceMappingURL=b */',
      '//@ sourceMappingURL=c\r\n',
      '\n',
      "// it's `\n",
      `x = '${FAKE}';`,
      `x = "\\"${FAKE}";`,
      `x = \`\n${FAKE}\n\`;`,
      `x = /[/*${FAKE}]\`/;`,
      `/* "\n${FAKE} */`,
      'x = a / b /*# sourceMappingURL=d */ / c;',
      'x = (a) / 2;',
      'x = a++ / 2;',
      'x = a[0] / 2;',
      'x = a.in / 2;',

      "if (a) /'/.test(b);",
      'x = typeof /`/;',
      '{} /"/.test(a);',
      'x = `${{ a: 1 /*# sourceMappingURL=e */ }.a}`;',
    );
    fc.assert(
      fc.property(fc.array(statement, { maxLength: 12 }), (statements) => {
        const code = statements.join('');
        const { comments, errors } = parseSync('a.js', code);
        const real = comments.filter(({ value }) => /^[#@] sourceMappingURL=/.test(value));
        expect(errors).toEqual([]);
        expect(findMapComments(code).map(({ start, end }) => [start, end])).toEqual(real.map((c) => [c.start, c.end]));
        expect(findMapComment(code)?.start).toBe(real.at(-1)?.start);
      }),
      SEED,
    );
  });

  // At this size, work that grows faster than the text would take hours.
  test.each(['/[', '`${', '"\\', '/*', 'url(', '(/', '/* ', ' ', '//# sourceMappingURL=', '/*# sourceMappingURL=a*/x'])(
    'gets through a 20 MB line of %j',
    (piece) => {
      const code = `/*# sourceMappingURL=first */${piece.repeat(20e6 / piece.length)}`;
      expect(findMapComments(code)[0].url).toBe('first');
      expect(findMapComments(code, 'css')[0].url).toBe('first');
    },
  );
});

describe('stripping and writing', () => {
  test('strips comments and moves nothing else', () => {
    const code = `/*# sourceMappingURL=a */ a('${FAKE}');\r\n//# sourceMappingURL=b\r\nb();`;
    expect(stripMapComments(code)).toBe(`${' '.repeat(25)} a('${FAKE}');\r\n\r\nb();`);
  });

  test('sets a link in place of the old one, with the line ends of the file', () => {
    expect(setMapComment(setMapComment('a();', 'old'), 'a b.map')).toBe('a();\n//# sourceMappingURL=a%20b.map\n');
    expect(setMapComment('a{}\r\n', 'a.map', 'css')).toBe('a{}\r\n/*# sourceMappingURL=a.map */\r\n');
  });

  const pieces = ['/', '*', '`', '${', '}', '"', "'", '\\', '\n', '\r', '\u2028', '(', '[', 'url(', ' ', 'é', '\ud800'];
  const soup = fc.string({ unit: fc.constantFrom(...pieces, '//# sourceMappingURL=', '/*# sourceMappingURL=', 'a') });
  const language = fc.constantFrom('js', 'css');

  test('takes any text, and stripping keeps its lines', () => {
    fc.assert(
      fc.property(soup, language, (code, kind) => {
        const last = findMapComment(code, kind);
        if (last) expect(code.slice(last.start, last.end)).toContain(last.url);
        expect(stripMapComments(code, kind).split('\n')).toHaveLength(code.split('\n').length);
      }),
      SEED,
    );
  });

  test('writes any URL so that it cannot end its comment', () => {
    fc.assert(
      fc.property(soup, language, (text, kind) => {
        const url = `a${text}`;
        const comment = mapComment(url, kind);
        const found = findMapComments(`${comment}\nb`, kind);
        expect(found).toMatchObject([{ start: 0, end: comment.length }]);
        expect(decodeURIComponent(found[0].url)).toBe(url);
      }),
      SEED,
    );
  });
});
