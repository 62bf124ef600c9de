// Real uploaders, run as the guide to error trackers says. An upload counts only if it resolves the frames of an
// error in Chromium.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import mapchain from 'mapchain';
import { createTracer } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/browser.ts';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { readGuide } from '../support/guide.ts';
import { rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project, readFolder } from '../support/project.ts';
import { APP, APP_LINES, failIn, sourceLineOf } from './app.ts';
import { startTracker } from './tracker.ts';

const guide = readGuide('error-trackers.md');
const configIn = (heading) => guide.section(heading).find(({ file }) => file).code;

/** A way to upload: by following these sections of the guide. */
const following =
  (headings, changes = {}) =>
  async (root, env) => {
    // BugSnag's uploader takes its server from a flag only.
    const replace = { 'upload-browser': `upload-browser --endpoint ${env.SENTRY_URL}`, ...changes };
    return (await guide.follow(headings, { root, env, replace })).output;
  };

/** Another way to upload: by running Node with these arguments. */
const running =
  (...args) =>
  async (cwd, env) => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, env });
    return stdout + stderr;
  };

const mapsIn = (dir) => [...readFolder(dir).keys()].filter((name) => name.endsWith('.map'));
const warningsIn = (output) => output.match(/.*(?:mapchain:|Warning|Error).*/g) ?? [];

/** Serves the project's `dist`, calls `send`, and resolves the frames of an error from what the tracker received. */
async function upload(root, send) {
  const dir = path.join(root, 'dist');
  const [tracker, site] = await Promise.all([startTracker(), serve(dir)]);
  const output = await send(root, { ...tracker.env, SITE_URL: site.url });
  expect(tracker.refused(), output).toEqual([]);
  const { stack, frames } = await failIn(site.url);
  const { received } = tracker;
  const lines = await Promise.all(
    frames.map((frame) => sourceLineOf(frame, received.get(frame.id) ?? received.get(frame.url), dir)),
  );
  return { lines, output, received, stack, built: new Built(dir) };
}

describe("Sentry's Vite plugin", () => {
  const configOf = (plugins, build = '{}') => `import { sentryVitePlugin } from '@sentry/vite-plugin';
    import mapchain, { hash } from 'mapchain';
    const sentry = (sourcemaps) => sentryVitePlugin({ telemetry: false, sourcemaps });
    export default { build: ${build}, plugins: [${plugins}] };`;

  async function build(host, config, files = {}, send = undefined) {
    const root = project({ ...APP, ...files, 'vite.config.js': config });
    const vite = path.join(import.meta.dirname, '../node_modules', host.packageName, 'bin/vite.js');
    const result = await upload(root, send ?? running(vite, 'build', '--logLevel', 'warn'));
    const [publicMaps, privateMaps] = ['dist', 'maps'].map((name) => mapsIn(path.join(root, name)));
    return { ...result, root, publicMaps, privateMaps, warnings: warningsIn(result.output) };
  }

  test.each([
    [vite8, "Sentry's Vite plugin", following(["Sentry's Vite plugin"])],
    [vite7, "Sentry's Vite plugin"],
    [vite8, 'If your config sets build.sourcemap'],
  ])('on %s, the config under "%s" uploads private maps', async (host, heading, send = undefined) => {
    const { lines, warnings, publicMaps, privateMaps, built, root } = await build(host, configIn(heading), {}, send);
    expect({ lines, warnings, publicMaps }).toEqual({ lines: APP_LINES, warnings: [], publicMaps: [] });
    expect(privateMaps).toHaveLength(3);
    await expectSound(built, [path.join(root, 'maps')]);
  });

  test.each([
    [vite8, 'linked', 'true'],
    [vite7, 'hidden', `'hidden'`],
  ])('on %s, uploads %s maps, which stay in the output', async (host, mode, sourcemap) => {
    const config = configOf('mapchain(), sentry()', `{ sourcemap: ${sourcemap} }`);
    const { lines, warnings, publicMaps, built } = await build(host, config);
    expect({ lines, warnings }).toEqual({ lines: APP_LINES, warnings: [] });
    expect(publicMaps).toHaveLength(3);
    expect(built.text(built.scripts[0]).includes('sourceMappingURL')).toBe(mode === 'linked');
    await expectSound(built);
  });

  test.each([
    [vite8, 'sentry(), mapchain({ hash: { manifest: true }, verify: true })'],
    [vite7, 'mapchain({ hash: { manifest: true }, verify: true }), sentry()'],
  ])('on %s, with %s, uploads the maps and leaves no trace of them in the output', async (host, plugins) => {
    const { lines, warnings, publicMaps, built } = await build(host, configOf(plugins));
    expect({ lines, warnings, publicMaps }).toEqual({ lines: APP_LINES, warnings: [], publicMaps: [] });
    expect(built.text('mapchain-manifest.json')).not.toContain('.map');
    await expectSound(built);
  });

  test('uploads beside hash() alone, and can still delete a map that belongs to no file', async () => {
    const stray = `{ name: 'stray', buildEnd() { this.emitFile({ type: 'asset', fileName: 'old.js.map', source: '{}' }); } }`;
    const { lines, warnings, publicMaps } = await build(vite8, configOf(`${stray}, hash(), sentry({ delete: true })`));
    expect({ warnings, publicMaps }).toEqual({ warnings: [], publicMaps: [] });
    expect(lines.slice(1)).toEqual(APP_LINES.slice(1));
  });

  test("uploads a worker's map and no excluded source, with the production config", async () => {
    const options = `{ sourcemaps: { mode: 'hidden', dir: 'maps', debugIds: 'runtime', exclude: ['src/price.js'] },
      minify: { comments: 'extract' }, hash: { importMap: true }, html: { integrity: true }, verify: true }`;
    const { lines, warnings, received, built } = await build(vite8, configOf(`mapchain(${options}), sentry()`), {
      'src/main.js': `${APP['src/main.js']}import './price.js';\nnew Worker(new URL('./worker.js', import.meta.url));\n`,
      'src/price.js': 'globalThis.price = (secretMargin) => secretMargin * 2;\n',
      'src/worker.js': 'onmessage = ({ data }) => postMessage(data);\n',
    });
    expect({ lines, warnings }).toEqual({ lines: APP_LINES, warnings: [] });
    const worker = received.get(/debugId=(\S+)/.exec(built.text(built.name(/worker.*js$/)))[1]);
    expect(worker.map.sources).toEqual([expect.stringMatching(/src\/worker\.js$/)]);
    expect(JSON.stringify([...received])).not.toContain('secretMargin');
  });

  test.each([
    ['removes maps that the options ask for', `mapchain({ sourcemaps: { mode: 'linked' } }), sentry()`, '{}'],
    [
      'deletes maps after the upload',
      `mapchain(), sentry({ filesToDeleteAfterUpload: 'dist/**/*.map' })`,
      `{ sourcemap: 'hidden' }`,
    ],
  ])('where it %s, a warning leads to the guide', async (_name, plugins, settings) => {
    const { lines, warnings, publicMaps, built } = await build(vite8, configOf(plugins, settings));
    expect({ lines, publicMaps }).toEqual({ lines: APP_LINES, publicMaps: [] });
    expect(warnings).toEqual([expect.stringMatching(/has removed .*\.js\.map.*"sourcemaps\.dir".*error-trackers\.md/)]);
    await expectSound(built);
  });
});

async function buildApp(options) {
  const root = project(APP);
  await vite8.build(root, { app: true, plugins: [mapchain(options)] });
  return root;
}

describe("Sentry's command", () => {
  const [toPrivate, toPublic] = [['Upload private maps to Sentry'], ['Upload public maps to Sentry']];

  test('uploads private maps', async () => {
    const { lines, built } = await upload(project(APP), following(["Sentry's command", ...toPrivate]));
    expect(lines).toEqual(APP_LINES);
    expect(mapsIn(built.dir)).toEqual([]);
  });

  test.each([
    ['linked maps', {}, following(toPublic)],
    ['hidden maps', { mode: 'hidden' }, following(toPublic)],
    ['without --no-rewrite, since it recognises our snippet', {}, following(toPublic, { ' --no-rewrite': '' })],
  ])('uploads %s, and changes no file', async (_name, options, send) => {
    const root = await buildApp({ sourcemaps: { debugIds: 'runtime', ...options } });
    const before = readFolder(root);
    expect((await upload(root, send)).lines).toEqual(APP_LINES);
    expect(readFolder(root)).toEqual(before);
  });

  test('a script with the snippet of the first release is traced, by Sentry and by us', async () => {
    const fixture = (from, to) =>
      [...readFolder(path.join(import.meta.dirname, '../fixtures/first-snippet', from))].map(([name, bytes]) => [
        `${to}/${name}`,
        bytes,
      ]);
    const page = '<!doctype html><script type="module" src="main-7df41866c137.js"></script>';
    const files = Object.fromEntries([...fixture('site', 'dist'), ...fixture('maps', 'maps')]);
    const root = project({ ...files, 'dist/index.html': page });
    const { lines, stack, built } = await upload(root, following(toPrivate, { '│ 2 ': '│ 1 ' }));
    expect(lines).toEqual(['main.js:2 return order.card.number;']);
    const { text } = await createTracer({ dir: built.dir, maps: path.join(root, 'maps') }).trace(stack);
    expect(text).toContain('src/main.js:2:21');
    await expectSound(built, [path.join(root, 'maps')]);
  });
});

describe("BugSnag's uploader", () => {
  const toPublic = following(['Upload public maps to BugSnag']);

  test('uploads private maps', async () => {
    const { lines } = await upload(project(APP), following(['BugSnag', 'Upload private maps to BugSnag']));
    expect(lines).toEqual(APP_LINES);
  });

  test.each([
    ['linked', { hash: { maps: 'sibling' } }],
    ['hidden', { sourcemaps: { mode: 'hidden' } }],
  ])('uploads %s maps', async (_name, options) => {
    expect((await upload(await buildApp(options), toPublic)).lines).toEqual(APP_LINES);
  });

  test('uploads linked maps with their default names under the wrong URLs, as the guide warns', async () => {
    const { lines, received } = await upload(await buildApp({}), toPublic);
    expect(received.size).toBe(2);
    expect(lines).toEqual(APP_LINES.map(() => expect.stringContaining('Nothing was uploaded')));
  });
});

test("an app does not take the debug ID of a library that was built with debugIds: 'runtime'", async () => {
  const options = () => ({ plugins: [mapchain({ minify: false, sourcemaps: { debugIds: 'runtime' } })] });
  const library = await rollup4.build(project({ 'src/main.js': 'export const pay = () => 1;\n' }), options());
  const files = { 'src/main.js': `export * from './library.js';\n`, 'src/library.js': library.text('main.js') };
  const app = await rollup4.build(project(files), options());
  const { debugId } = library.map('main.js');
  expect(app.text('main.js')).toContain(`sentry-dbid-${debugId}`);
  expect(app.map('main.js').debugId).not.toBe(debugId);
});

test('every file and command of the guide has a test', () => expect(guide.untested()).toEqual([]));

test('a tool that contacts another server is refused and reported', async () => {
  const [tracker, other] = await Promise.all([startTracker(), serve(project())]);
  const program = `fetch('${other.url}').catch(() => {}); try { http.get('${other.url}').on('error', () => {}) } catch {}`;
  await running('-e', program)(project(), tracker.env);
  const { host } = new URL(other.url);
  expect({ refused: tracker.refused(), requests: other.requests }).toEqual({ refused: [host, host], requests: [] });
});
