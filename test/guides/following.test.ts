// The guides' tests are worth only as much as the reader and the comparison that they share.
import { expect, test } from 'vitest';
import { blocksIn, isShownAs } from '../support/guide.ts';

test.each([
  ['dist/main-0123456789ab.js   1.20 kB\n\nbuilt in 1.3s\n', 'dist/main-ba9876543210.js 0.98 kB\nbuilt in 85ms\n'],
  ['one\ntwo\nthree\n', '…\nthree\n'],
  ['one\n', '…\none\n…\n'],
  ['vite v8.4.4 (building)\n', 'vite … (building)\n'],
  ['', ''],
])('%j may be shown as %j', (real, shown) => expect(isShownAs(real, shown)).toBe(true));

test.each([
  ['a warning\n', ''],
  ['one\ntwo\n', 'one\n'],
  ['one\ntwo\n', 'two\n…\none\n'],
  ['one\ntwo\n', 'o…o\n'],
  ['at pay (src/cart.js:3:25)\n', 'at pay (src/cart.js:4:25)\n'],
  ['main-01234567.js\n', 'main-0123456789ab.js\n'],
  ['main.js\n', 'ma.n.js\n'],
])('%j may not be shown as %j', (real, shown) => expect(isShownAs(real, shown)).toBe(false));

test('a block is a file if its first line or the sentence before it names one', () => {
  const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
  const page = [
    '# Title\n\n## Build\n',
    block('sh', '# release.sh\nset -eu'),
    'Save this as `package.json`:\n',
    block('json', '{}'),
    '## Check\n\nAdd this to `main.js`:\n',
    block('js', '// Starts the app.\nstart();'),
    block('console fails', '$ false'),
  ];
  expect(blocksIn(page.join('\n'))).toMatchObject([
    { headings: ['Title', 'Build'], file: 'release.sh' },
    { headings: ['Title', 'Build'], file: 'package.json' },
    { headings: ['Title', 'Check'], file: undefined, fails: false },
    { language: 'console', fails: true },
  ]);
});
