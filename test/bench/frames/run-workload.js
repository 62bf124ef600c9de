// Builds and runs the workload in app/frames.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { APP } from '../builds.js';

const ENTRY = path.join(APP, 'frames/main.js');

/** Notes in `resolved` which file the host chose for each import. */
function resolutionRecorder(resolved) {
  async function handler(specifier, importer, options) {
    const result = await this.resolve(specifier, importer, { ...options, skipSelf: true });
    if (result && importer) (resolved[importer] ??= {})[specifier] = result.id;
    return result;
  }
  return { name: 'resolution-recorder', resolveId: { order: 'pre', handler } };
}

const HOSTS = {
  async Rollup(outDir, plugins) {
    const [{ rollup }, { nodeResolve }] = await Promise.all([import('rollup'), import('@rollup/plugin-node-resolve')]);
    const bundle = await rollup({ input: ENTRY, plugins: [plugins, nodeResolve({ browser: true })], onLog() {} });
    await bundle.write({ dir: outDir });
    await bundle.close();
  },
  async 'Vite 8'(outDir, plugins) {
    const { build } = await import('vite');
    const rolldownOptions = { input: ENTRY, output: { entryFileNames: 'main.js' } };
    const settings = { outDir, emptyOutDir: false, modulePreload: false, rolldownOptions };
    await build({ root: APP, configFile: false, logLevel: 'silent', plugins, build: settings });
  },
};

/** Builds the workload with mapchain, and returns the file that the host chose for each import. */
export async function buildWorkload(host, options, outDir) {
  const { default: mapchain } = await import('mapchain');
  const resolved = {};
  fs.rmSync(outDir, { recursive: true, force: true });
  await HOSTS[host](outDir, [resolutionRecorder(resolved), mapchain({ hash: false, ...options })]);
  return resolved;
}

function stacksOf(args) {
  const options = { env: { ...process.env, NODE_ENV: 'production' }, encoding: 'utf8', maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.execPath, args, options));
}

export const runBundled = (outDir) => stacksOf([path.join(outDir, 'main.js')]);

export function runUnbundled(resolved, scratchFile) {
  fs.writeFileSync(scratchFile, JSON.stringify(resolved));
  const hooks = pathToFileURL(path.join(import.meta.dirname, 'resolve-hooks.js'));
  const register = `import { register } from 'node:module';
    register(${JSON.stringify(hooks)}, { data: ${JSON.stringify(scratchFile)} });`;
  return stacksOf(['--import', `data:text/javascript,${encodeURIComponent(register)}`, ENTRY]);
}
