// The five hosts behind one `build` function, so that a case is written once and runs on each.
import fs from 'node:fs';
import path from 'node:path';
import { Built } from './built.ts';

/** Makes a pattern's relative paths start at the project, for Rollup, whose only root is the working folder. */
export async function inFolder(dir, work) {
  const before = process.cwd();
  process.chdir(dir);
  try {
    return await work();
  } finally {
    process.chdir(before);
  }
}

/** Vitest's own NODE_ENV would make Vite's build a development build. */
export async function inProduction(work) {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    return await work();
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
}

async function buildWithBundler(host, root, { input, plugins, output, inputOptions, outDir }, onLog) {
  const api = await host.load();
  const common = { input, onLog, ...inputOptions };
  const run = async (bundle) => {
    try {
      return await bundle.write({ dir: output.file ? undefined : outDir, ...output });
    } finally {
      await bundle.close();
    }
  };
  if (host.bundler === 'rolldown') return run(await api.rolldown({ cwd: root, plugins, ...common }));
  const { nodeResolve } = await import('@rollup/plugin-node-resolve');
  return inFolder(root, async () =>
    run(await api.rollup({ plugins: [...plugins, nodeResolve({ browser: true })], ...common })),
  );
}

async function buildWithVite(host, root, { input, plugins, output, inputOptions, outDir, vite, app }, onLog) {
  const { build, mergeConfig } = await host.load();
  const { sourcemap, ...rest } = output;
  const bare = { input, preserveEntrySignatures: 'strict', output: { entryFileNames: '[name].js' } };
  const options = mergeConfig(app ? {} : bare, { onLog, output: rest, ...inputOptions });
  const config = {
    root,
    configFile: false,
    logLevel: 'warn',
    plugins,
    build: { outDir, sourcemap, [host.bundler === 'rolldown' ? 'rolldownOptions' : 'rollupOptions']: options },
  };
  return inProduction(() => build(mergeConfig(config, vite)));
}

/** `HOSTS=oldest` picks the lowest versions that the peer ranges allow. */
const SUFFIX = process.env.HOSTS === 'oldest' ? '-oldest' : '';

function defineHost(name, bundler, isVite, alias) {
  const packageName = alias + SUFFIX;
  const folder = fs.realpathSync(path.join(import.meta.dirname, '../node_modules', packageName));
  const isBefore = (dir) => (other) => {
    const { version } = JSON.parse(fs.readFileSync(path.join(dir, 'package.json'), 'utf8'));
    return version.localeCompare(other, 'en', { numeric: true }) < 0;
  };
  const host = {
    name,
    bundler,
    isVite,
    packageName,
    /** Whether the host is older than a version such as `'8.1'`. */
    isBefore: isBefore(folder),
    /** The same of the Rollup or Rolldown that it runs on. */
    isBundlerBefore: isBefore(path.join(folder, '..', bundler)),
    load: () => import(packageName),
    toString: () => name,
    /**
     * Builds the project at `root` and reads what was written. By default every host bundles `src/main.js` to
     * `dist/main.js` and keeps its exports. Under Vite, `app: true` builds `index.html` with Vite's own naming,
     * and `vite` is merged into the config.
     */
    async build(root, options = {}) {
      const full = {
        input: path.join(root, 'src/main.js'),
        plugins: [],
        output: {},
        vite: {},
        ...options,
        outDir: path.resolve(root, options.outDir ?? 'dist'),
      };
      const logs = [];
      const onLog = (level, log) => void logs.push({ ...log, level, message: log.message });
      const result = await (isVite ? buildWithVite : buildWithBundler)(host, root, full, onLog);
      return new Built(full.outDir, logs, result);
    },
  };
  return host;
}

export const rollup4 = defineHost('Rollup 4', 'rollup', false, 'rollup');
export const rollup5 = defineHost('Rollup 5', 'rollup', false, 'rollup5');
export const rolldown = defineHost('Rolldown', 'rolldown', false, 'rolldown');
export const vite7 = defineHost('Vite 7', 'rollup', true, 'vite7');
export const vite8 = defineHost('Vite 8', 'rolldown', true, 'vite');

export const hosts = [rollup4, rollup5, rolldown, vite7, vite8];
export const bundlers = hosts.filter((host) => !host.isVite);
export const vites = hosts.filter((host) => host.isVite);
