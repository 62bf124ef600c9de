import { describe, expect, test } from 'vitest';
import { foreignName, languageOf, localPaths } from '../src/locate.ts';
import { quote, report } from '../src/problems.ts';
import { SourceNames } from '../src/source-names.ts';

test.each([
  ['../a.ts', ['/lib/a.ts']],
  ['..\\a.ts', ['/lib/a.ts']],
  ['file:///a.ts', ['/a.ts']],
  ['a%20b.map?v=1', ['a%20b.map?v=1', 'a b.map', 'a%20b.map', 'a b.map?v=1'].map((name) => `/lib/dist/${name}`)],
  ['https://maps.example/a.map', []],
  ['//maps.example/a.map', []],
  ['C:\\build\\a.ts', []],
])('the URL %j in a map may mean the paths %j', (url, paths) => {
  expect(localPaths(url, '/lib/dist')).toEqual(paths);
});

test("another machine's drive becomes a URL, so that it does not look like a relative path", () => {
  expect(['C:\\build\\a.ts', 'webpack:///a.ts'].map(foreignName)).toEqual(['file:///C:/build/a.ts', 'webpack:///a.ts']);
});

test("a file's language comes from its extension, and not from its query", () => {
  expect(['/a.SCSS', '/a.css?inline', '/a.js?lang.css'].map(languageOf)).toEqual(['css', 'css', 'js']);
});

test('a name gets a suffix for each further text', () => {
  const names = new SourceNames();
  const suffixes = [null, 'first', 'second', 'first', 'second'].map((text) => names.suffixFor('webpack:///a.ts', text));
  expect(suffixes).toEqual(['', '', expect.stringMatching(/^\?[\da-f]{8}$/), '', suffixes[2]]);
});

describe('problems', () => {
  const problems = [
    { code: 'MAP_MISSING', file: '/app/node_modules/a/1.js', packageName: 'a', detail: 'first' },
    { code: 'MAP_MISSING', file: '/app/node_modules/a/2.js', packageName: 'a', detail: 'second' },
    { code: 'MAP_WRONG', file: '/app/lib/own.js', packageName: undefined, detail: 'third' },
  ];
  function messagesOf(mode) {
    const messages = [];
    const add = (code, message) => messages.push(`${code} ${message}`);
    report(problems, mode, '/app', { info: add, warn: add });
    return messages;
  }

  test("are summed up by package, behind the project's own files", () => {
    expect(messagesOf('summary')).toEqual([
      expect.stringMatching(
        /3 files[^]*\n {2}lib\/own\.js: map does not fit the code\n {2}a: map missing \(2 files\)$/,
      ),
    ]);
  });

  test('are told one by one, thrown or ignored as the option says', () => {
    expect(messagesOf('each')).toContain('MAP_MISSING node_modules/a/2.js: second.');
    expect(() => messagesOf('error')).toThrow('3 maps could not be followed');
    expect(messagesOf('ignore')).toEqual([]);
  });

  test("quote other people's names without control characters", () => {
    expect(quote('a\u001B[2Jb')).toBe('"a\uFFFD[2Jb"');
  });
});
