// Compiles every package, then assembles the all-in-one `mapchain` package in dist/.
// npm runs this when it installs from a git URL, with the root manifest's dependencies and no pnpm.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { writeCommonJsEntry } from './commonjs.js';

const root = path.resolve(import.meta.dirname, '..');
const packages = readdirSync(path.join(root, 'packages'));

function filesUnder(dir) {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { recursive: true }).filter((file) => statSync(path.join(dir, file)).isFile());
}

function compile() {
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '-b'], { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** tsc leaves the output of a deleted source file behind, and it would be packed. */
function prune(dir) {
  for (const file of filesUnder(path.join(dir, 'dist'))) {
    const source = path.join(dir, 'src', file.replace(/\.(d\.ts|js)$/, '.ts'));
    if (!existsSync(source)) rmSync(path.join(dir, 'dist', file));
  }
}

/** Copies a package's declarations into dist/types, with its imports of other packages turned into relative paths. */
function copyTypes(name) {
  const from = path.join(root, 'packages', name, 'dist');
  for (const file of filesUnder(from).filter((each) => each.endsWith('.d.ts'))) {
    const up = '../'.repeat(file.split(path.sep).length);
    const code = readFileSync(path.join(from, file), 'utf8').replace(
      /(from |import\()(['"])@mapchain\/([\w-]+)(?:\/([\w-]+))?\2/g,
      (_, keyword, quote, target, entry = 'index') => `${keyword}${quote}${up}${target}/${entry}.js${quote}`,
    );
    const target = path.join(root, 'dist/types', name, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, code);
  }
}

/**
 * Joins the packages' modules into a few files, which Node loads several times as fast. All lie in one folder, so that
 * each finds `worker.js` and `report-page.js` beside itself.
 */
async function bundle() {
  const compiled = (name, file) => path.join(root, 'packages', name, 'dist', file);
  const findPackage = ({ path: specifier }) => {
    const [, name, entry = 'index'] = specifier.split('/');
    return { path: compiled(name, `${entry}.js`) };
  };
  const common = {
    absWorkingDir: root,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [{ name: 'packages', setup: ({ onResolve }) => onResolve({ filter: /^@mapchain\// }, findPackage) }],
  };
  await build({
    ...common,
    splitting: true,
    entryPoints: {
      index: compiled('preset', 'index.js'),
      core: compiled('core', 'index.js'),
      inspect: compiled('inspect', 'index.js'),
      bin: compiled('inspect', 'bin.js'),
      worker: compiled('plugin-minify', 'run/worker.js'),
    },
  });
  // Built apart, so that a server loads one small file, and the code that it shares splits no file of the plugins'.
  await build({ ...common, entryPoints: { serve: compiled('serve', 'index.js') } });
  // The report's page runs in a browser, so an import of one of Node's modules fails here.
  const page = compiled('report', 'report-page.js');
  const { absWorkingDir, plugins } = common;
  await build({
    absWorkingDir,
    plugins,
    entryPoints: [compiled('report', 'page/main.js')],
    outfile: page,
    bundle: true,
  });
  cpSync(page, path.join(root, 'dist/report-page.js'));
}

compile();
rmSync(path.join(root, 'dist'), { recursive: true, force: true });
for (const name of packages) {
  prune(path.join(root, 'packages', name));
  copyTypes(name);
}
await bundle();

const packagesFolder = path.join(root, 'packages');
for (const name of packages.filter((each) => each === 'preset' || each.startsWith('plugin-'))) {
  writeCommonJsEntry(packagesFolder, name, path.join(packagesFolder, name, 'dist'));
}
writeCommonJsEntry(packagesFolder, 'preset', path.join(root, 'dist'), path.join(root, 'dist/types/preset'));
