import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createTracer, trace } from 'mapchain/inspect';
import { beforeAll, describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { vite7, vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';
import { EXPECTED, markerAt, originalsOf, SHOP } from './shop.ts';

function stackFromNode(built) {
  const script = `import { checkout } from '${pathToFileURL(built.path('main.js'))}';
    await checkout([{ price: -1 }]).catch(console.log);`;
  return spawnSync(process.execPath, ['--input-type=module'], { input: script, encoding: 'utf8' }).stdout;
}

async function pageOf(built) {
  const page = await newPage();
  await page.goto((await serve(built.dir)).url);
  return page;
}

describe.each([vite7, vite8])('a real stack from a build by $name', (host) => {
  test("Node's print of an error and its cause leads to the exact positions and function names", async () => {
    const root = project(SHOP, 'my app (2) at home');
    const built = await host.build(root, { output: { sourcemap: true }, vite: { build: { modulePreload: false } } });
    const result = await trace(stackFromNode(built), { dir: built.dir });
    expect(originalsOf(result).slice(0, 8)).toEqual(EXPECTED.slice(0, 8));
    expect(result.text).toContain('at async checkout (src/main.js:6:22)');
    expect(result.text).toContain('[cause]: RangeError: negative price');
  });

  test("Chromium's stacks do too, with an eval's origin and a hidden map", async () => {
    const files = { ...SHOP, 'src/pay.js': `${SHOP['src/pay.js']}globalThis.run = (code) => /*eval*/eval(code);\n` };
    const built = await host.build(project(files), { app: true, output: { sourcemap: 'hidden' } });
    const page = await pageOf(built);
    const stack = await page.evaluate(`shop.checkout([{ price: -1 }]).catch((e) => e.stack + '\\n' + e.cause.stack)`);
    expect(originalsOf(await trace(stack, { dir: built.dir }))).toEqual(EXPECTED);

    const { line, column } = markerAt('eval', files);
    const { text } = await trace(await page.evaluate(`run('new Error("x").stack')`), { dir: built.dir });
    expect(text).toContain(`at eval (eval at globalThis.run (src/pay.js:${line}:${column}), <anonymous>:1:1)`);

    const { frames } = await trace(await page.evaluate(`new Error('x').stack`), { dir: built.dir });
    expect(frames[0]).toMatchObject({ generated: { file: '' }, reason: { code: 'RUNTIME' } });
  });
});

describe('tracing', () => {
  let built;
  let dir;
  /** Where the `RangeError` is made in `main.js`, and in its original. */
  let at;
  const { line, column } = markerAt('check');
  const place = `src/cart.ts:${line}:${column}`;
  const textOf = async (stack, options) => (await trace(stack, { dir, ...options })).text;
  const reasonOf = async (stack, options) => {
    const { text, frames } = await trace(stack, { dir, ...options });
    expect(text).toBe(stack);
    return frames[0].reason.code;
  };

  beforeAll(async () => {
    built = await vite8.build(project(SHOP), { output: { sourcemap: true } });
    dir = built.dir;
    const lines = built.text('main.js').split('RangeError')[0].split('\n');
    at = `${lines.length}:${lines.at(-1).length + 1}`;
  });

  test.each([
    ['    at e.check (URL)', '    at Cart.check (PLACE)'],
    ['    at URL', '    at Cart.check (PLACE)'],
    ['    at async URL', '    at async Cart.check (PLACE)'],
    ['    at new e (URL) {', '    at Cart.check (PLACE) {'],
    ['\tat Object.t [as check] (URL)\r\n', '\tat Cart.check (PLACE)\r\n'],
    ['e/this.check<@URL\n', 'Cart.check@PLACE\n'],
    ['async*t@URL', 'async*Cart.check@PLACE'],
    ['setTimeout handler*@URL', 'setTimeout handler*Cart.check@PLACE'],
    ['module code@URL\nforEach@[native code]', 'Cart.check@PLACE\nforEach@[native code]'],
    ['URL', 'Cart.check@PLACE'],
    ['Uncaught in URL, twice', 'Uncaught in PLACE, twice'],
    [
      '10:25:49 web.1 | Error: x at t (URL) at URL id=7',
      '10:25:49 web.1 | Error: x at Cart.check (PLACE) at Cart.check (PLACE) id=7',
    ],
    ['Error: x#012    at t (URL)#012', 'Error: x#012    at Cart.check (PLACE)#012'],
    ['\x1b[90m    at t (URL)\x1b[39m', '\x1b[90m    at Cart.check (PLACE)\x1b[39m'],
    ['level=error stack="x\\nt@URL\\nu@URL', 'level=error stack="x\\nCart.check@PLACE\\nCart.check@PLACE'],
    ["stack: 'x\\n' + '    at t (URL)\\n' +", "stack: 'x\\n' + '    at Cart.check (PLACE)\\n' +"],
  ])('rewrites the frames in %j and nothing else', async (input, output) => {
    const stack = input.replaceAll('URL', `https://cdn.example:8443/@shop/v1.2/main.js?v=3&t=1:${at}`);
    expect(await textOf(stack)).toBe(output.replaceAll('PLACE', place));
  });

  test.each([
    '/srv/app/dist/main.js',
    'C:\\Program Files (x86)\\new shop\\dist\\main.js',
    'file:///C:/my%20shop/dist/main.js',
    'app:///main.js#top',
  ])('finds the script at %s, also inside JSON and JSON in JSON', async (file) => {
    const stack = `Error: "x"\n    at t (${file}:${at})\n    at ${file}:${at}`;
    const traced = `Error: "x"\n    at Cart.check (${place})\n    at Cart.check (${place})`;
    const once = (text) => JSON.stringify({ level: 50, err: { stack: text } });
    expect(await textOf(stack)).toBe(traced);
    expect(await textOf(once(stack))).toBe(once(traced));
    expect(await textOf(once(once(stack)))).toBe(once(once(traced)));
    expect(JSON.parse(await textOf(once(stack).replaceAll('/', '\\/'))).err.stack).toBe(traced);
  });

  test('reads UTF-16 as PowerShell saves it', async () => {
    const bytes = Buffer.from(`\uFEFFFehler: ä\r\n    at t (https://a.example/main.js:${at})\r\n`, 'utf16le');
    expect(await textOf(bytes)).toBe(`Fehler: ä\r\n    at Cart.check (${place})\r\n`);
  });

  test('follows the causes of an error object, even in a circle', async () => {
    const cause = Object.assign(new Error('inner'), { stack: `t@https://a.example/main.js:${at}` });
    const error = Object.assign(new Error('outer', { cause }), { stack: 'Error: outer' });
    cause.cause = error;
    expect(await textOf(error)).toBe(
      `Error: outer\nCaused by: Error: inner\nCart.check@${place}\nCaused by: [circular]`,
    );
  });

  test("shows the code of the first frame that is not a dependency's", async () => {
    const lines = built
      .text('main.js')
      .split(/(?<=for\(let \w+ of \w+\))/)[0]
      .split('\n');
    const stack = `at a (/main.js:${lines.length}:${lines.at(-1).length + 1})\nat b (/main.js:${at})`;
    const { frames, codeFrame } = await trace(stack, { dir });
    expect(frames[0].original).toMatchObject({ file: 'node_modules/looper/index.js', isDependency: true });
    expect(codeFrame).toMatchObject({ frame: 1, file: 'src/cart.ts', line, column });
    expect(codeFrame.text.split('\n').slice(2, 4)).toEqual([
      ">  9 |     if (item.price < 0) throw /*check*/RangeError('negative price');",
      `     | ${' '.repeat(column - 1)}^`,
    ]);
  });

  test.each([
    ['at f (node:internal/timers:5:7)', 'RUNTIME'],
    ['f@https://a.example/main.js line 1 > eval:1:5', 'NO_COLUMN'],
    ['f@https://a.example/main.js:1', 'NO_COLUMN'],
    ['at f (https://a.example/assets/pay-Zx81Qw0p.js:1:5)', 'UNKNOWN_FILE'],
    ['at f (/srv/node_modules/other/main.js:1:1)', 'UNKNOWN_FILE'],
    ['at f (https://a.example/main.js:1:99999)', 'OTHER_RELEASE'],
    ['at f (https://a.example/main.js:900:1)', 'OTHER_RELEASE'],
  ])('passes %s through as %s', async (stack, code) => {
    expect(await reasonOf(stack)).toBe(code);
  });

  test('trusts no frame of a script once one of them points into the middle of a word', async () => {
    const inWord = at.replace(/\d+$/, (value) => Number(value) + 2);
    expect(await reasonOf(`at t (/main.js:${at})\nat u (/main.js:${inWord})`)).toBe('OTHER_RELEASE');
  });

  /** A release whose only mapping leads to `<name>.ts`. */
  const release = (name, fields) =>
    JSON.stringify({ version: 3, sources: [`${name}.ts`], names: [], mappings: 'AAAA', ...fields });
  const folders = (files) => {
    const root = project({ 'dist/robots.txt': '', 'maps/.keep': '', ...files });
    return { dir: path.join(root, 'dist'), maps: path.join(root, 'maps') };
  };

  test('picks the release by the hashed name or by the folder in the URL, and else none', async () => {
    const layout = folders({
      'dist/app.js': 'now()',
      'maps/app.js.map': release('now'),
      'maps/v1/app.js.map': release('one'),
      'maps/v1/js/lib.js.map': release('lib-one'),
      'maps/v1/js/part-0a1b2c3d4e5f.js.map': release('part'),
      'maps/v1/js/same-0a1b2c3d4e5f.js.map': release('same-one'),
      'maps/v2/js/same-0a1b2c3d4e5f.js.map': release('same-two'),
    });
    const frame = (name) => `at f (https://cdn.example/${name}:1:1)`;
    expect(await textOf(frame('app.js'), layout)).toBe('at f (now.ts:1:1)');
    expect(await textOf(frame('v1/app.js'), layout)).toBe('at f (one.ts:1:1)');
    expect(await textOf(frame('static/part-0a1b2c3d4e5f.js'), layout)).toBe('at f (part.ts:1:1)');
    expect(await reasonOf(frame('v2/js/lib.js'), layout)).toBe('AMBIGUOUS');
    expect(await reasonOf(frame('js/same-0a1b2c3d4e5f.js'), layout)).toBe('AMBIGUOUS');
  });

  test("finds a map by the script's debug ID or the client's, and refuses one with another ID", async () => {
    const layout = folders({
      'dist/app.js': 'now()\n//# debugId=bbbb\n',
      'dist/lost.js': 'now()\n//# debugId=cccc\n',
      'maps/app.js.map': release('old', { debugId: 'aaaa' }),
      'maps/lost.js.map': release('old', { debugId: 'dddd' }),
      'maps/any/name.map': release('new', { debugId: 'bbbb' }),
    });
    const stack = 'at f (https://a.example/app.js:1:1)';
    expect(await textOf(stack, layout)).toBe('at f (new.ts:1:1)');
    expect(await textOf(stack, { ...layout, debugIds: { 'app.js': 'AAAA' } })).toBe('at f (old.ts:1:1)');
    expect(await reasonOf(stack, { ...layout, debugIds: { 'app.js': 'eeee' } })).toBe('OTHER_RELEASE');
    expect(await reasonOf('at f (https://a.example/lost.js:1:1)', layout)).toBe('OTHER_RELEASE');
  });

  test('follows inline and absolute links, and says what is wrong with the others', async () => {
    const layout = folders({
      'dist/inline.js': `a()\n//# sourceMappingURL=data:application/json;base64,${btoa(release('inline'))}`,
      'dist/far.js': 'a()\n//# sourceMappingURL=https://maps.example/private/x%20y.map?token=1',
      'maps/x y.map': release('far'),
      'dist/bare.js': 'a()',
      'dist/broken.js': 'a()',
      'dist/broken.js.map': '<!doctype html>',
      'dist/helper.js': 'a()',
      'dist/helper.js.map': release('helper', { mappings: 'A' }),
    });
    expect(await textOf('at /inline.js:1:1\nat /far.js:1:1', layout)).toBe('at inline.ts:1:1\nat far.ts:1:1');
    expect(await reasonOf('at /bare.js:1:1', layout)).toBe('NO_MAP');
    expect(await reasonOf('at /broken.js:1:1', layout)).toBe('BAD_MAP');
    expect(await reasonOf('at /helper.js:1:1', layout)).toBe('UNMAPPED');
  });

  test('reads nothing outside the given folders, whatever a stack, a link or a symlink says', async () => {
    const layout = folders({
      'outside.js': 'a()',
      'outside.js.map': release('outside'),
      'dist/linked.js': 'a()\n//# sourceMappingURL=../outside.js.map',
      'dist/aliased.js': 'a()',
    });
    const outside = path.join(layout.dir, '../outside.js');
    fs.symlinkSync(`${outside}.map`, path.join(layout.dir, 'aliased.js.map'));
    for (const file of [outside, '../outside.js', 'https://a.example/%2e%2e%2foutside.js', pathToFileURL(outside)]) {
      expect(await reasonOf(`at f (${file}:1:1)`, layout)).toBe('UNKNOWN_FILE');
    }
    expect(await reasonOf('at f (/linked.js:1:1)', layout)).toBe('NO_MAP');
    expect(await reasonOf('at f (/aliased.js:1:1)', layout)).toBe('NO_MAP');
  });

  test('a tracer keeps maps within its budget, and sees releases that arrive or change later', async () => {
    const big = (name) => release(name, { sourcesContent: [`// ${'x'.repeat(100_000)}`] });
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    const layout = folders(Object.fromEntries(names.map((name) => [`maps/${name}.js.map`, big(name)])));
    const tracer = createTracer({ ...layout, cacheSize: 1 });
    const fileOf = async (name) => (await tracer.trace(`at /${name}.js:1:1`)).frames[0].original?.file;
    expect(await Promise.all(names.map(fileOf))).toEqual(names.map((name) => `${name}.ts`));
    expect(tracer.cacheUsage().maps).toBe(3);
    expect(tracer.cacheUsage().bytes).toBeLessThanOrEqual(2 ** 20);

    expect(await fileOf('late')).toBeUndefined();
    writeFiles(layout.maps, { 'late.js.map': release('late'), 'f.js.map': release('changed') });
    expect([await fileOf('late'), await fileOf('f')]).toEqual(['late.ts', 'changed.ts']);
  });

  test('refuses a missing folder, an unknown option and what is no stack', async () => {
    await expect(trace('', { dir: path.join(dir, 'none') })).rejects.toMatchObject({ code: 'NO_FOLDER' });
    await expect(trace('', { dir, map: dir })).rejects.toMatchObject({ code: 'UNKNOWN_OPTION' });
    await expect(trace(undefined, { dir })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });
});
