import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { project } from '../support/project.ts';

const MODULES = path.join(import.meta.dirname, '../node_modules');
const JOBS = ['upstream', 'minify', 'sourcemaps', 'hash', 'html', 'deliver'];
const PACKAGES = ['mapchain', '@mapchain/preset', ...JOBS.map((job) => `@mapchain/plugin-${job}`)];

/** Runs Node in a CommonJS project, and expects it to succeed without a warning. */
function run(files, ...args) {
  const cwd = project({ 'package.json': '{ "private": true }', ...files });
  const env = { ...process.env, NODE_ENV: 'production' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
  return { cwd, stdout };
}

test('what require returns is the default function, with the very exports that import gives', () => {
  const program = `const assert = require('node:assert');
    (async () => {
      for (const name of ${JSON.stringify(PACKAGES)}) {
        const required = require(name);
        const imported = await import(name);
        assert.strictEqual(required, imported.default);
        for (const key of Object.keys(imported)) assert.strictEqual(required[key], imported[key]);
        console.log([required()].flat().map((plugin) => plugin.name).join());
      }
    })();`;
  const names = JOBS.map((job) => `mapchain:${job}`);
  const { stdout } = run({ 'run.js': program }, 'run.js');
  const byDefault = names.filter((name) => name !== 'mapchain:deliver').join();
  expect(stdout.trim().split('\n')).toEqual([byDefault, byDefault, ...names]);
});

const BUNDLE = "input: 'main.js', output: { dir: 'dist', entryFileNames: '[name]-[hash].js' }";
const VITE = ['vite/bin/vite.js', 'build', '--logLevel', 'warn'];
const ROLLUP = ['rollup/dist/bin/rollup', '--config', '--silent'];
const EACH = `[${['minify', 'sourcemaps', 'hash'].map((job) => `require('@mapchain/plugin-${job}')()`)}]`;

test.each([
  ['vite.config.cjs', "module.exports = { plugins: [require('mapchain')()] };", VITE],
  [
    'vite.config.cts',
    "import mapchain, { hash } from 'mapchain';\nexport default { plugins: [mapchain({ hash: false }), hash()] };",
    ['vite7/bin/vite.js', ...VITE.slice(1)],
  ],
  ['rollup.config.cjs', `module.exports = { ${BUNDLE}, plugins: ${EACH} };`, ROLLUP],
  [
    'rollup.config.js',
    `import mapchain from '@mapchain/preset';\nexport default { ${BUNDLE}, plugins: [mapchain()] };`,
    [...ROLLUP, '--bundleConfigAsCjs'],
  ],
  [
    'rolldown.config.cjs',
    `module.exports = { ${BUNDLE}, plugins: [require('mapchain').default()] };`,
    ['rolldown/bin/cli.mjs', '--config'],
  ],
])('%s builds', (name, config, [command, ...args]) => {
  const files = {
    [name]: config,
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': 'globalThis.pay = (someOrder) => someOrder.card;\n',
  };
  const built = new Built(path.join(run(files, path.join(MODULES, command), ...args).cwd, 'dist'));
  expect(built.text(/-[\da-f]{12}\.js$/)).not.toContain('someOrder');
  expect(built.map(/-[\da-f]{12}\.js$/).sourcesContent).toContain(files['main.js']);
});

test.each([
  ['typescript/bin/tsc', 'node16'],
  ['../../node_modules/typescript/bin/tsc', 'nodenext'],
])('the types work in a .cts file, with %s and module %s', (tsc, module) => {
  const files = {
    'tsconfig.json': JSON.stringify({ compilerOptions: { module, strict: true, noEmit: true, skipLibCheck: true } }),
    'required.cts': `import mapchain = require('mapchain');
      import preset = require('@mapchain/preset');
      ${JOBS.map((job) => `import ${job} = require('@mapchain/plugin-${job}');`).join('\n')}
      const options: mapchain.MapchainOptions = { hash: { length: 8 } satisfies hash.HashOptions };
      export const plugins: mapchain.Plugin[] = [
        ...mapchain(options), ...mapchain.default(), ...preset.mapchain(), mapchain.html(),
        ${JOBS.map((job) => `${job}(), ${job}.${job}(), ${job}.default()`)},
      ];
      // @ts-expect-error
      mapchain({ hash: { encoding: 'octal' } });
      export const source: mapchain.SourceFunction<string> = (name) => name;
      // @ts-expect-error
      export const wrong: mapchain.HtmlOptions = { inject: 'foot' };`,
    'imported.cts': `import mapchain, { hash, type Manifest, serveMaps } from 'mapchain';
      export const all = [mapchain().length, hash().name, serveMaps.length];
      export const count = ({ files }: Manifest): number => Object.keys(files).length;
      // @ts-expect-error
      hash({ encoding: 'octal' });`,
  };
  expect(run(files, path.join(MODULES, tsc)).stdout).toBe('');
});
