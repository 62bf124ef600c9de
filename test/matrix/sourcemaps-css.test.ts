import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { validateMap } from '@mapchain/core';
import vue from '@vitejs/plugin-vue';
import mapchain, { sourcemaps, upstream } from 'mapchain';
import { SourceMapConsumer } from 'source-map';
import { describe, expect, test } from 'vitest';
import { findSelectors, traceSelectors } from '../support/css-probes.ts';
import { vites } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

// Each class is written once in the project, so the right file and line can be found by searching for it.
const files = {
  'src/main.js': `import './plain.css';
import './theme.scss';
import classes from './card.module.css';
import Widget from './Widget.vue';
export { classes, Widget };
export const later = () => import('./lazy.js');\n`,
  'src/lazy.js': `import './lazy.css';\nexport const lazy = 'lazy part';\n`,
  'src/lazy.css': `\uFEFF/* lazy */\r\n.lazy-one { top: 1px }\r\n\r\n.lazy-two { top: 2px }\r\n`,
  'src/plain.css': `/*! A licence
 * of two lines */
@import './imported.css';

.plain-dash::before { content: "— ✓ 😀"; }
.plain-image { background: url(./big.svg); } .plain-after-url { left: 3px; }
.plain-small { background: url(./small.svg); }
.plain-first,
/* a comment, with a comma */
.plain-second > A[href="x"] {
  color: #ff0000;
  z-index: 77;
}
.plain-twin-a { margin: 0px; }
.plain-twin-b { margin: 0px; }
.plain-empty {}
@media (min-width: 600px) {
  .plain-wide:nth-child(even) { user-select: none; }
}
.plain-outer {
  padding: 1px;
  & .plain-inner { padding: 2px; }
}\n`,
  'src/imported.css': `\n\n.imported-rule { right: 4px; }\n`,
  'src/big.svg': `<svg xmlns="http://www.w3.org/2000/svg"><!--${'x'.repeat(5000)}--></svg>`,
  'src/small.svg': `<svg xmlns="http://www.w3.org/2000/svg"/>`,
  'src/theme.scss': `@use './partial';
// a line comment
.theme-outer {
  color: partial.$tone;
  .theme-inner,
  .theme-other { width: 5px; }
}\n`,
  'src/_partial.scss': `$tone: blue;\n\n.partial-rule {\n  height: 6px;\n}\n`,
  'src/card.module.css': `.cardTitle { order: 7; }\n\n.cardBody { composes: cardTitle; order: 8; }\n`,
  'src/Widget.vue': `<template><p class="a">widget</p></template>

<style scoped>
.vue-scoped { order: 9; }

p :deep(.vue-deep) { order: 10; }
</style>

<style lang="scss">
$n: 11;
div {
  .vue-sass { order: $n; }
}
</style>\n`,
};

const CLASS = /(?:lazy|plain|imported|theme|partial|vue)-[a-z-]+|cardTitle|cardBody/g;
const sheetsOf = (built) => built.names.filter((name) => name.endsWith('.css'));
const withoutLink = (css) => css.replace(/\/\*# sourceMappingURL=\S+ \*\/\n$/, '').trimEnd();
const options = (plugins, vite) => ({ plugins: [vue(), ...plugins], inputOptions: { external: ['vue'] }, vite });

/** Expects each selector to lead to the file and line that hold its last class. Returns how many did. */
async function expectRightLines(root, built) {
  let count = 0;
  for (const name of sheetsOf(built)) {
    const map = built.map(name);
    expect(validateMap(map)).toEqual([]);
    for (const { text, source, line } of await traceSelectors(built.text(name), map)) {
      const word = text.match(CLASS).at(-1);
      const file = Object.keys(files).find((each) => files[each].includes(`.${word}`));
      const expected = files[file].split('\n').findIndex((each) => each.includes(`.${word}`)) + 1;
      const found = source && path.resolve(path.dirname(built.path(name)), source);
      expect({ text, found, line }).toEqual({ text, found: path.join(root, file), line: expected });
      expect(map.sourcesContent[map.sources.indexOf(source)]).toBe(files[file].replace('\uFEFF', ''));
      count++;
    }
  }
  return count;
}

describe.each(vites)('CSS maps on $name', (host) => {
  test.each([
    ['by default', {}],
    ['with the Lightning CSS transformer', { css: { transformer: 'lightningcss' } }],
    ['minified by esbuild for an old target', { build: { cssMinify: 'esbuild', cssTarget: 'chrome61' } }],
    ['minified by Lightning CSS for an old target', { build: { cssMinify: 'lightningcss', cssTarget: 'safari12' } }],
    ['not minified', { build: { cssMinify: false } }],
    ['in one sheet', { base: './', build: { cssCodeSplit: false } }],
    ['in a library', { build: { lib: { entry: 'src/main.js', formats: ['es', 'cjs'] } } }],
  ])('lead each selector to its line and leave the CSS as it was: %s', async (_, vite) => {
    const root = project(files);
    const plain = await host.build(root, { ...options([], vite), outDir: 'plain' });
    const built = await host.build(root, options([sourcemaps()], vite));
    expect(sheetsOf(built)).toEqual(sheetsOf(plain));
    for (const name of sheetsOf(built)) expect(withoutLink(built.text(name))).toBe(plain.text(name).trimEnd());
    expect(await expectRightLines(root, built)).toBeGreaterThanOrEqual(23);
    expect(built.logs.map((log) => log.message)).toEqual(plain.logs.map((log) => log.message));
  });

  test('lead a declaration to its own line', async () => {
    const built = await host.build(project(files), options([sourcemaps()]));
    const name = built.name(/main.*\.css$/);
    expect((await originOf(built.text(name), built.map(name), 'z-index')).text).toBe('z-index: 77;');
  });

  test('stay right under the whole preset, and are the same bytes in any folder', async () => {
    const root = project(files);
    const build = (at) => host.build(at, options([mapchain({ sourcemaps: { debugIds: true } })]));
    const built = await build(root);
    expect(await expectRightLines(root, built)).toBe(23);
    expect((await build(project(files, 'some/other folder'))).files).toEqual(built.files);
  });

  test.each(['postcss', 'lightningcss'])("reach bootstrap's Sass through its own map, with %s", async (transformer) => {
    const root = project({ 'src/main.js': `import 'bootstrap/dist/css/bootstrap.css';\nexport const a = 1;` });
    const built = await host.build(root, { plugins: [upstream(), sourcemaps()], vite: { css: { transformer } } });
    const name = built.name(/\.css$/);
    const traced = await traceSelectors(built.text(name), built.map(name));
    expect(validateMap(built.map(name))).toEqual([]);

    // The truth is where bootstrap's own map sends the same selector, or the start of the list that holds it.
    const shipped = createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css');
    const css = fs.readFileSync(shipped, 'utf8');
    const lines = css.split('\n');
    const bare = (text) => text.replace(/[\s"*]|:(?=:)/g, '');
    const truth = new Set();
    await SourceMapConsumer.with(fs.readFileSync(`${shipped}.map`, 'utf8'), null, (consumer) => {
      for (const { text, line, column } of findSelectors(css)) {
        let first = line;
        while (lines[first - 2]?.endsWith(',')) first--;
        const start = consumer.originalPositionFor({ line: first, column: lines[first - 1].search(/\S/) });
        for (const at of [consumer.originalPositionFor({ line, column }), start]) {
          if (at.source) truth.add(`${bare(text)} ${path.basename(at.source)}:${at.line}`);
        }
      }
    });
    const misses = traced.filter(({ text, source, line, found }) => {
      // Or a line of Sass that spells the selector out, in which an interpolation can stand for anything.
      const written = bare(found?.replace(/#\{.*?\}/g, '\0').replace(/^&|[,{].*/g, '') ?? '');
      const pattern = new RegExp(`${written.replace(/[^\w\0]/g, '\\$&').replaceAll('\0', '.*')}$`);
      const isWritten = source?.endsWith('.scss') && /\w/.test(written) && pattern.test(bare(text));
      return !isWritten && !truth.has(`${bare(text)} ${path.basename(source ?? '')}:${line}`);
    });
    expect(traced.length).toBeGreaterThan(2500);
    expect(misses.length / traced.length, JSON.stringify(misses.slice(0, 20))).toBeLessThan(0.01);
  });

  test('leave ?inline and ?raw as they are, and give ?url a map', async () => {
    const root = project({
      ...files,
      'src/main.js': `export { default as a } from './theme.scss?inline';
export { default as b } from './imported.css?raw';
export { default as c } from './lazy.css?url';`,
    });
    const plain = await host.build(root, { outDir: 'plain', output: { sourcemap: true } });
    const built = await host.build(root, { plugins: [sourcemaps()] });
    expect(built.text('main.js').trimEnd()).toBe(plain.text('main.js').trimEnd());
    expect(withoutLink(built.text(/\.css$/))).toBe(plain.text(/\.css$/).trimEnd());
    expect(await expectRightLines(root, built)).toBe(2);
  });

  test('cover a sheet that is an entry, a lazy import of its own, or renamed by a plugin', async () => {
    const root = project({ ...files, 'src/main.js': `export const a = () => import('./lazy.css');` });
    const rename = {
      name: 'rename',
      enforce: 'post',
      generateBundle(_options, bundle) {
        Object.values(bundle).find((item) => /imported.*css$/.test(item.fileName)).fileName = 'styles/site.css';
      },
    };
    const input = ['src/main.js', 'src/imported.css'].map((name) => path.join(root, name));
    const built = await host.build(root, { input, plugins: [sourcemaps(), rename] });
    expect(built.link('styles/site.css')).toBe('site.css.map');
    expect(await expectRightLines(root, built)).toBe(3);
  });

  test('leave unmapped what a late plugin adds, and stay right for the rest', async () => {
    const root = project({ ...files, 'src/main.js': `import './lazy.css';\nexport const a = 1;` });
    const edit = {
      name: 'edit',
      generateBundle(_options, bundle) {
        const sheet = Object.values(bundle).find((item) => item.fileName.endsWith('.css'));
        sheet.source = `/* banner */\n${sheet.source.replace('}', '}.added{top:9px}')}`;
      },
    };
    const built = await host.build(root, { plugins: [sourcemaps(), edit] });
    const traced = await traceSelectors(built.text(/\.css$/), built.map(/\.css$/));
    expect(traced.map(({ text, line }) => [text, line])).toEqual([
      ['.lazy-one', 2],
      ['.added', null],
      ['.lazy-two', 4],
    ]);
  });

  test('tell equal rules of different files apart, and drop the links that modules bring', async () => {
    const rule = `.same { top: 0 }\n/*# sourceMappingURL=gone.css.map */\n`;
    const root = project({
      'src/main.js': `import './a.css';\nimport './b.css';\nexport const a = 1;`,
      'src/a.css': rule,
      'src/b.css': `\n${rule}`,
    });
    const built = await host.build(root, { plugins: [sourcemaps()], vite: { build: { cssMinify: false } } });
    const traced = await traceSelectors(built.text(/\.css$/), built.map(/\.css$/));
    expect(traced.map(({ source, line }) => `${source}:${line}`)).toEqual(['../../src/a.css:1', '../../src/b.css:2']);
    expect(built.text(/\.css$/)).not.toContain('gone.css.map');
  });

  test('cost only the map when the CSS cannot be parsed', async () => {
    const root = project({ 'src/main.js': `import './a.css';\nexport const a = 1;`, 'src/a.css': '.a { top: 0' });
    const { createLogger } = await host.load();
    const vite = { logLevel: 'info', customLogger: createLogger('silent'), build: { cssMinify: false } };
    const built = await host.build(root, { plugins: [sourcemaps()], vite });
    expect(built.text(/\.css$/)).toBe('.a { top: 0');
    expect(built.logs.find((log) => log.pluginCode === 'CSS_NOT_MAPPED').message).toMatch(/\.css.*Unclosed block/);
  });

  test('are left out with css: false, and when the host makes no maps', async () => {
    const root = project({ ...files, 'src/main.js': `import './lazy.css';\nexport const a = 1;` });
    const off = await host.build(root, { plugins: [sourcemaps({ css: false })] });
    expect(off.names.filter((name) => name.endsWith('.map'))).toEqual(['main.js.map']);
    const none = await host.build(root, { plugins: [sourcemaps()], output: { sourcemap: false } });
    expect(none.names).toEqual([expect.stringMatching(/\.css$/), 'main.js']);
  });
});
