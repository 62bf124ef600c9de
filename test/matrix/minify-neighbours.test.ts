import federation from '@originjs/vite-plugin-federation';
import mapchain, { sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { bundlers, hosts, inFolder, rolldown, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { buildMinified, ENGINES, resultOf } from '../support/minified.ts';
import { project } from '../support/project.ts';

const GREET = `export const greet = (someUser) => someUser.firstName + ' says hello';\n`;
const TYPES = '/*! Types, MIT */\n/** Greets. */\nexport declare const greet: (someUser: User) => string;';

describe('only scripts are minified', () => {
  /** Adds a chunk and writes `text` into it, as the plugins do that bundle declarations. */
  const addingChunk = (fileName, text) => ({
    name: 'adding-chunk',
    buildStart() {
      this.emitFile({ type: 'chunk', id: 'other', fileName });
    },
    resolveId: (id) => (id === 'other' ? id : null),
    load: (id) => (id === 'other' ? 'export const other = 1;' : null),
    renderChunk: (_, chunk) => (chunk.fileName === fileName ? { code: text, map: { mappings: '' } } : null),
  });

  describe.each([...bundlers, vite8])('on $name', (host) => {
    test.each([
      ['main.d.mts', 'oxc', '[name].js'],
      ['main.d.ts', 'oxc', '[name]-[hash].js'],
      ['main.d.cts', 'terser', '[name].js'],
    ])('%s stays as it is with %s, beside %s', async (name, engine, entryFileNames) => {
      const rest = { plugins: [addingChunk(name, TYPES)], output: { entryFileNames } };
      const built = await buildMinified(host, GREET, { engine, comments: 'extract' }, rest);
      expect(built.text(name).trim()).toBe(TYPES);
      expect(built.text(/\.js$/)).not.toContain('someUser');
    });
  });

  test.each([rollup4, rolldown])('$name: an output named as JSON stays JSON', async (host) => {
    const plugins = [{ name: 'json', renderChunk: () => '[1000, true]' }];
    const output = { entryFileNames: '[name]-[hash].json' };
    expect(JSON.parse((await buildMinified(host, GREET, {}, { plugins, output })).text(/json/))).toEqual([1000, true]);
  });

  test('a command without an extension is minified', async () => {
    const built = await buildMinified(rollup4, GREET, {}, { output: { entryFileNames: 'cli' } });
    expect(built.text('cli')).not.toContain('someUser');
  });

  test.skipIf(rollup4.isBefore('4.24'))('JSX that the host preserves stays, with a notice', async () => {
    const code = 'export const view = (someUser) => <b>{someUser}</b>;';
    const built = await buildMinified(rollup4, code, {}, { inputOptions: { jsx: 'preserve' } });
    expect(built.text('main.js')).toContain('<b>{someUser}</b>');
    expect(built.logs).toMatchObject([{ level: 'info', pluginCode: 'NOT_A_SCRIPT' }]);
  });
});

describe('a plugin that fills a quoted placeholder after minifying', () => {
  const filling = (placeholder) => ({
    name: 'filling',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) file.code &&= file.code.replace(placeholder, '["filled"]');
    },
  });
  const CODE = `export const result = Array.of('__FILES__');`;

  describe.each(ENGINES)('finds it with %s', (engine) => {
    test.each([
      [rollup4, `'__FILES__'`],
      [rolldown, `"__FILES__"`],
      [vite7, `"__FILES__"`],
    ])('on %s, as %s', async (host, placeholder) => {
      const built = await buildMinified(host, CODE, { engine }, { plugins: [filling(placeholder)] });
      expect(resultOf(built.path('main.js'))).toEqual([['filled']]);
    });
  });

  test.each([
    `/**\n * Lists \`__FILES__\` and "__FILES__".\n */\n${CODE}`,
    `${CODE} // Was "__FILES__".\n/*\nor \`__FILES__\`\n*/`,
    `// It's "__FILES__".\nexport const pair = ["it's", /'/]; ${CODE}`,
    `export const result = Array.of(Math.abs(1)\n  * 2 && '__FILES__');`,
  ])('finds it in the quotes of the code, not of a comment: %j', async (code) => {
    const built = await buildMinified(rollup4, code, {}, { plugins: [filling(`'__FILES__'`)] });
    expect(resultOf(built.path('main.js'))).toEqual([['filled']]);
  });

  test('finds it in a library on Vite 8, which has quotes without mapchain', async () => {
    const vite = { build: { lib: { entry: 'src/main.js', formats: ['es'] } } };
    const built = await buildMinified(vite8, CODE, {}, { plugins: [filling('"__FILES__"')], vite });
    expect(resultOf(built.path('main.js'))).toEqual([['filled']]);
  });

  test('a variable or private field named like a keyword is not taken to start a regular expression', async () => {
    const code = `class Box { #new = 8; half(of) { return [of / 2, '/', \`a\`, this.#new / 2, '/', \`b\`, '\`c\`', of]; } }
      export const result = new Box().half(Math.abs(6));`;
    const built = await buildMinified(rollup4, code, { options: { mangle: false } });
    expect(resultOf(built.path('main.js'))).toEqual([3, '/', 'a', 4, '/', 'b', '`c`', 6]);
  });

  test.each(hosts)('$name: templates and texts with quotes keep their meaning and their maps', async (host) => {
    const code = `const tag = (parts, ...values) => parts.raw.join('|') + values;
      export function texts(someValue) {
        const pattern = /[\`'"]/;
        return [tag\`a\\n\`, tag\`b\${'c'}d\${\`e\`}\`, \`f\${someValue}g\`, 'say "h"', "it's", \`"'\`, 'i\\nj', '\`', '\${k}', pattern.test('"')];
      }
      export const result = texts(Math.abs(1));`;
    const built = await buildMinified(host, code, {}, { plugins: [sourcemaps()] });
    const expected = ['a\\n', 'b|d|c,e', 'f1g', 'say "h"', "it's", `"'`, 'i\nj', '`', '${k}', true];
    expect(resultOf(built.path('main.js'))).toEqual(expected);
    await expectExactMaps(built);
  });

  // The plugin keeps state in its module, so a process can use it once.
  test('vite-plugin-federation serves a module with its styles on Vite 7', async () => {
    const root = project({
      'index.html': '<p>Remote</p>',
      'src/button.js': `import './button.css';\nexport const label = (someText) => someText + '!';`,
      'src/button.css': 'p { color: rgb(1, 2, 3) }',
    });
    const remote = { name: 'remote', filename: 'remoteEntry.js', exposes: { './button': './src/button.js' } };
    const built = await inFolder(root, () =>
      vite7.build(root, { app: true, plugins: [federation(remote), mapchain()] }),
    );
    expect(built.text(/expose.*js$/)).not.toContain('someText');
    const page = await newPage();
    await page.goto((await serve(built.dir)).url);
    const label = `import('/assets/remoteEntry.js').then((remote) => remote.get('./button')).then((get) => get().label('Buy'))`;
    expect(await page.evaluate(label)).toBe('Buy!');
    await page.waitForFunction(`getComputedStyle(document.querySelector('p')).color === 'rgb(1, 2, 3)'`);
    expect(page.problems).toEqual([]);
  });
});
