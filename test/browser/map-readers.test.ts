// The tools that people use, reading what mapchain writes: Chromium's DevTools and Sentry's SDK.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { hosts, rolldown, rollup4, rollup5, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const PAY = `export function pay(order) {\n  if (!order.card) throw new TypeError('no card');\n  return order.card;\n}\n`;

describe("DevTools' own reader", () => {
  function lineOfMessage(page, built) {
    const lines = built.text('main.js').split('TypeError')[0].split('\n');
    const input = JSON.stringify([built.map('main.js'), lines.length - 1, lines.at(-1).length]);
    return page.evaluate(`import('./core/sdk/sdk.js').then(({ SourceMap: { SourceMap } }) => {
      const [json, line, column] = ${input};
      const entry = new SourceMap('https://a.example/main.js', 'https://a.example/main.js.map', json).findEntry(line, column);
      return entry && entry.sourceURL + ':' + (entry.sourceLineNumber + 1);
    })`);
  }

  test('finds the original in a default build of every host, minified or not', async () => {
    const page = await newPage();
    await page.goto('devtools://devtools/bundled/devtools_app.html');
    for (const [host, minify] of [...hosts.map((each) => [each, true]), [rollup5, false]]) {
      const built = await host.build(project({ 'src/main.js': PAY }), { plugins: [mapchain({ minify })] });
      expect(await lineOfMessage(page, built), host.name).toBe('https://a.example/src/main.js:2');
      expect(built.logs).toEqual([]);
    }
  });

  test("Rollup 5's scopes are there only for a user who asks for them", async () => {
    const build = (output) =>
      rollup5.build(project({ 'src/main.js': PAY }), { plugins: [mapchain({ minify: false })], output });
    expect((await build({})).map('main.js').scopes).toBeUndefined();
    expect((await build({ sourcemapScopes: true })).map('main.js').scopes).toBeDefined();
  });
});

describe("debugIds: 'runtime'", () => {
  const plugins = (more) => [mapchain({ sourcemaps: { debugIds: 'runtime' }, ...more })];

  test("Sentry's SDK reports the ID of each script's map", async () => {
    const files = {
      'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
      'src/main.js': `import { captureException, init } from '@sentry/browser';
window.sent = new Promise((beforeSend) => {
  const transport = () => ({ send: async () => ({}), flush: async () => true });
  init({ dsn: location.origin.replace('//', '//key@') + '/1', transport, beforeSend, defaultIntegrations: false });
});
import('./pay.js').then(({ pay }) => pay({})).catch(captureException);\n`,
      'src/pay.js': PAY,
    };
    const built = await vite8.build(project(files), { app: true, plugins: plugins() });
    const page = await newPage();
    const { url } = await serve(built.dir);
    await page.goto(url);
    const images = await page.evaluate('sent.then((event) => event.debug_meta.images)');
    expect(Object.fromEntries(images.map((image) => [image.code_file, image.debug_id]))).toEqual(
      Object.fromEntries(built.scripts.map((name) => [url + name, built.map(name).debugId])),
    );
    expect(images).toHaveLength(2);
    await expectSound(built);
  });

  const registered = (built, name) => {
    const code = `await import(process.argv[1]); console.log(JSON.stringify(Object.entries(_debugIds)))`;
    return JSON.parse(String(execFileSync(process.execPath, ['--input-type=module', '-e', code, built.path(name)])));
  };

  test.each(hosts)('on $name, maps stay exact and names stay true', async (host) => {
    const main = `${PAY}export const Error = () => import('./lazy.js');\n`;
    const files = { 'src/main.js': main, 'src/lazy.js': `export const more = (cart) => cart.items;\n` };
    const built = await host.build(project(files), { plugins: plugins(), vite: { build: { modulePreload: false } } });
    expect(registered(built, 'main.js')).toEqual([[expect.stringContaining('main.js:'), built.map('main.js').debugId]]);
    await expectExactMaps(built);
    await expectSound(built);
  });

  test.each([
    [rollup4, true],
    [rollup4, false],
    [rolldown, true],
  ])('on %s, with minify: %s, a shebang and directives stay first', async (host, minify) => {
    const main = `#!/usr/bin/env node\n${PAY}export const isStrict = (function () { return this === undefined; })();\n`;
    const output = { format: 'cjs', strict: true, entryFileNames: 'main.cjs', intro: `'use client';` };
    const built = await host.build(project({ 'src/main.js': main }), { plugins: plugins({ minify }), output });
    expect(built.text('main.cjs')).toMatch(/^#!\/usr\/bin\/env node\s+(?:["']use \w+["'];\s*){2}try\{/);
    const printed = execFileSync(process.execPath, [
      '-p',
      `require(process.argv[1]).isStrict`,
      path.join(built.dir, 'main.cjs'),
    ]);
    expect(String(printed)).toContain('true');
    expect(registered(built, 'main.cjs')[0][1]).toBe(built.map('main.cjs').debugId);
    await expectExactMaps(built);
  });

  test("the host's own ID is the one that is registered", async () => {
    const options = { plugins: plugins(), output: { sourcemapDebugIds: true } };
    const built = await rollup4.build(project({ 'src/main.js': PAY }), options);
    expect(registered(built, 'main.js')[0][1]).toBe(built.map('main.js').debugId);
  });
});
