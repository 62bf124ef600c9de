// Compiles every package, then assembles the all-in-one `mapchain` package in dist/.
// npm runs this when it installs from a git URL, with the root manifest's dependencies and no pnpm.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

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

/** Copies a package into dist/, with its imports of other packages turned into relative paths. */
function assemble(name) {
  const from = path.join(root, 'packages', name, 'dist');
  for (const file of filesUnder(from)) {
    const up = '../'.repeat(file.split(path.sep).length);
    const code = readFileSync(path.join(from, file), 'utf8').replace(
      /(from |import\()(['"])@mapchain\/([\w-]+)(?:\/([\w-]+))?\2/g,
      (_, keyword, quote, target, entry = 'index') => `${keyword}${quote}${up}${target}/${entry}.js${quote}`,
    );
    const target = path.join(root, 'dist', name, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  }
}

compile();
rmSync(path.join(root, 'dist'), { recursive: true, force: true });
for (const name of packages) {
  prune(path.join(root, 'packages', name));
  assemble(name);
}
