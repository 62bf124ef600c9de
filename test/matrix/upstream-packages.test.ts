// Published packages, with the maps that they really ship.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import mapchain, { upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { upstreamLogs } from '../support/compiled.ts';
import { traceSelectors } from '../support/css-probes.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rolldown, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const installed = (file) => fs.realpathSync(path.join(import.meta.dirname, '../node_modules', file));

async function bundle(host, id, options) {
  const root = project({ 'src/main.js': `import * as all from ${JSON.stringify(id)};\nexport default all;` });
  const plugins = [upstream({ problems: 'each', ...options }), host.bundler === 'rollup' && !host.isVite && commonjs()];
  const built = await host.build(root, { plugins, output: { sourcemap: true } });
  const codes = [...new Set(upstreamLogs(built).map(({ pluginCode }) => pluginCode))];
  return { built, codes, sources: built.map('main.js').sources };
}

describe.each(hosts)('%s', (host) => {
  test('leads @tanstack/query-core to its TypeScript', async () => {
    const { built, codes } = await bundle(host, '@tanstack/query-core');
    const { total, inTypeScript, withoutText } = await expectExactMaps(built, 0.98);
    expect({ codes, withoutText }).toEqual({ codes: [], withoutText: 0 });
    expect(inTypeScript / total).toBeGreaterThan(0.97);
  });

  test("reads the originals of rxjs's CommonJS build from disk", async () => {
    const { built, codes, sources } = await bundle(host, installed('rxjs/dist/cjs/internal/Subject.js'));
    const { total, inTypeScript, withoutText } = await expectExactMaps(built, 0.4);
    expect({ codes, withoutText }).toEqual({ codes: [], withoutText: 0 });
    expect(inTypeScript / total).toBeGreaterThan(0.6);
    const index = sources.findIndex((source) => source.endsWith('rxjs/src/internal/Subject.ts'));
    expect(built.map('main.js').sourcesContent[index]).toBe(
      fs.readFileSync(installed('rxjs/src/internal/Subject.ts'), 'utf8'),
    );
  });

  test('does not follow the wrong map of web-vitals', async () => {
    const { built, codes, sources } = await bundle(host, installed('web-vitals/dist/web-vitals.js'));
    expect(codes).toEqual(['MAP_WRONG']);
    expect(sources.filter((source) => source.includes('web-vitals'))).toEqual([
      expect.stringMatching(/web-vitals\.js$/),
    ]);
    await expectExactMaps(built, 0.97);
  });
});

describe('on any host', () => {
  test.each([
    ['rxjs/dist/bundles/rxjs.umd.js', 'MAP_WRONG'],
    ['inversify/lib/index.js', 'SOURCE_MISSING'],
    ['superstruct/dist/index.cjs', 'SOURCE_MISSING'],
  ])('keeps the compiled code of %s, for %s', async (file, code) => {
    const { built, codes } = await bundle(rolldown, installed(file));
    expect(codes).toEqual([code]);
    expect(await expectExactMaps(built, 0.99)).toMatchObject({ withoutText: 0, inTypeScript: 0 });
  });

  test.each([
    ['lit-html/lit-html.js', /src\/lit-html\.ts$/, 0.6],
    ['rxjs/dist/esm5/index.js', /src\/internal\/Observable\.ts$/, 0.6],
    ['preact/dist/preact.mjs', /src\/diff\/index\.js$/, 0.3],
    ['marked/lib/marked.esm.js', /src\/Lexer\.ts$/, 0.98],
  ])('follows the sound map of %s, though it is mangled, lowered or minified', async (file, original, share) => {
    const { built, codes, sources } = await bundle(rolldown, installed(file));
    expect(codes).toEqual([]);
    expect(sources).toContainEqual(expect.stringMatching(original));
    expect(await expectExactMaps(built, share)).toMatchObject({ withoutText: 0 });
  });
});

describe.each(vites)('%s', (host) => {
  const sheet = createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap-grid.css');
  test.each([
    ['a script', { 'src/main.js': `import ${JSON.stringify(sheet)};` }],
    [
      'a style sheet',
      { 'src/main.js': "import './a.css';", 'src/a.css': `@import ${JSON.stringify(sheet)};\n.own { top: 0; }` },
    ],
  ])("leads Bootstrap's CSS to its Sass when %s imports it", async (_, files) => {
    const root = project({ 'index.html': '<script type="module" src="/src/main.js"></script>', ...files });
    const built = await host.build(root, { app: true, plugins: [mapchain()] });
    const traces = await traceSelectors(built.text(/\.css$/), built.map(/\.css$/));
    const { sources, sourcesContent } = built.map(/\.css$/);
    expect(upstreamLogs(built)).toEqual([]);
    expect(sources).toContainEqual(expect.stringMatching(/bootstrap\/scss\/_containers\.scss$/));
    expect(sourcesContent).not.toContain(null);
    const ofBootstrap = traces.filter(({ text }) => text !== '.own');
    expect(ofBootstrap.length).toBeGreaterThan(1000);
    expect(ofBootstrap.filter(({ source, found }) => !source?.endsWith('.scss') || !/^[.%&>]/.test(found))).toEqual([]);
    expect(traces.find(({ text }) => text === '.row').found).toBe('.row {');
  });
});
