// The builds that the benchmark compares. Each takes `{ root, outDir }` and returns its times in milliseconds.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

export const APP = path.join(import.meta.dirname, 'app');

const entryOf = (root) => path.join(root, 'src/main.js');
const mapchain = async (options) => (await import('mapchain')).default(options);

/** The peers are installed with the app, so that `npm test` does not pay for them. */
async function loadPeer(name) {
  const loaded = await import(pathToFileURL(createRequire(path.join(APP, 'package.json')).resolve(name)).href);
  return loaded.default.default ?? loaded.default;
}

const peer = async (name) => (await loadPeer(name))();

/** Times the final pass, by wrapping the method that runs it. */
function passTimer(times) {
  return {
    name: 'pass-timer',
    renderStart({ plugins }) {
      const pass = plugins.find(({ name }) => name === 'mapchain:final-pass')?.api.pass;
      if (!pass) return;
      const run = pass.run.bind(pass);
      pass.run = async (...args) => {
        const start = performance.now();
        await run(...args);
        times.pass = performance.now() - start;
      };
    },
  };
}

function withRollup(plugins, output = { sourcemap: true }) {
  return async ({ root, outDir, cache, options }) => {
    const [{ rollup }, { nodeResolve }] = await Promise.all([import('rollup'), import('@rollup/plugin-node-resolve')]);
    const times = {};
    const start = performance.now();
    const bundle = await rollup({
      input: entryOf(root),
      plugins: [nodeResolve({ browser: true }), await plugins(cache, options), passTimer(times)],
      onLog() {},
    });
    const built = performance.now();
    await bundle.write({ dir: outDir, ...output });
    await bundle.close();
    return { ...times, time: performance.now() - start, output: performance.now() - built };
  };
}

/** A project with pages is built as an app. Any other keeps its entry's exports. */
function withVite(plugins, sourcemap) {
  return async ({ root, outDir, options }) => {
    const { build } = await import('vite');
    const pages = fs.readdirSync(root).flatMap((name) => (name.endsWith('.html') ? path.join(root, name) : []));
    const rolldownOptions =
      pages.length > 0 ? { input: pages } : { input: entryOf(root), preserveEntrySignatures: 'strict' };
    const times = {};
    const start = performance.now();
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [await plugins(options), passTimer(times)],
      build: { outDir, sourcemap, rolldownOptions },
    });
    return { ...times, time: performance.now() - start };
  };
}

async function withWebpack({ root, outDir }) {
  const { default: webpack } = await import('webpack');
  const output = { path: outDir, library: { type: 'umd' } };
  const config = { mode: 'production', context: root, entry: entryOf(root), devtool: 'source-map', output };
  await new Promise((resolve, reject) => {
    webpack(config, (error, stats) => (error || stats.hasErrors() ? reject(error ?? stats.toString()) : resolve()));
  });
  return {};
}

async function withEsbuild({ root, outDir }) {
  const { build } = await import('esbuild');
  const options = { bundle: true, splitting: true, format: 'esm', minify: true, sourcemap: true, logLevel: 'silent' };
  await build({ entryPoints: [entryOf(root)], outdir: outDir, ...options });
  return {};
}

/** Not a build: leads the maps in the folder `root` on through the maps beside their sources, all read beforehand. */
function withChainer(load) {
  const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : null);
  return async ({ root }) => {
    const chain = await load();
    const maps = fs.readdirSync(root).flatMap((name) => (name.endsWith('.map') ? read(path.join(root, name)) : []));
    const sources = maps.flatMap((map) => JSON.parse(map).sources);
    const inner = new Map(sources.map((source) => [source, read(path.join(root, `${source}.map`))]));
    const start = performance.now();
    for (const map of maps) chain(map, (source, { depth }) => (depth === 1 ? inner.get(source) : null));
    return { time: performance.now() - start };
  };
}

const terser = (options) => mapchain({ html: true, minify: { engine: 'terser', ...options } });

const withReact = (plugins, sourcemap) =>
  withVite(
    async (options) => [await peer('@vitejs/plugin-react'), await peer('@tailwindcss/vite'), await plugins(options)],
    sourcemap,
  );

export const BUILDS = {
  'Rollup, not minified': withRollup(() => []),
  'Rollup + peers': withRollup(() =>
    Promise.all(
      ['rollup-plugin-sourcemaps2', '@rollup/plugin-terser', '@rollup/plugin-html'].map((name) => peer(name)),
    ),
  ),
  'Rollup + mapchain': withRollup((_, options) => mapchain({ html: true, ...options }), {}),
  'Rollup + plugin-terser': withRollup(() => peer('@rollup/plugin-terser')),
  'Rollup + minify(terser)': withRollup(async (cache) =>
    (await import('mapchain')).minify({ engine: 'terser', cache }),
  ),
  'Rollup + mapchain(terser)': withRollup(() => terser({ cache: false }), {}),
  'Rollup + mapchain(terser), 600 MiB': withRollup(() => terser({ cache: false, memory: 600 }), {}),
  Vite: withVite(() => [], true),
  'Vite + sourcemaps2': withVite(() => peer('rollup-plugin-sourcemaps2'), true),
  'Vite + mapchain': withVite(mapchain),
  'Vite, React and Tailwind': withReact(() => [], true),
  'The same + sourcemaps2': withReact(() => peer('rollup-plugin-sourcemaps2'), true),
  'The same + mapchain': withReact(mapchain),
  '@jridgewell/remapping': withChainer(() => loadPeer('@jridgewell/remapping')),
  chainMaps: withChainer(async () => (await import('mapchain/core')).chainMaps),
  webpack: withWebpack,
  esbuild: withEsbuild,
};
