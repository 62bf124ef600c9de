// Builds the playground. With --show, it then lists what it made, verifies it, and traces one real stack.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const LIBRARY = 'playground/library/dist';
const SITE = 'playground/app/dist/site';
const MAPS = 'playground/app/dist/maps';

/** Runs a command and returns what it printed. If it fails, so does this script. */
function run(command, args, options) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd: root, encoding: 'utf8', ...options });
  if (status === 0) return stdout;
  console.error(error?.message ?? `${stdout ?? ''}${stderr ?? ''}`);
  return process.exit(status ?? 1);
}

function build(folder) {
  console.log(`Building ${folder}`);
  rmSync(path.join(root, folder, 'dist'), { recursive: true, force: true });
  // npm is a .cmd file on Windows, which only a shell can start.
  run('npm', ['run', 'build'], { cwd: path.join(root, folder), shell: process.platform === 'win32' });
}

function list(folder) {
  console.log(`\n${folder}`);
  for (const name of readdirSync(path.join(root, folder), { recursive: true }).sort()) {
    const stats = statSync(path.join(root, folder, name));
    if (stats.isDirectory() || name.endsWith('.d.ts')) continue;
    console.log(`  ${name.padEnd(48)}${(stats.size / 1000).toFixed(1).padStart(7)} kB`);
  }
}

function mapchain(args, input) {
  console.log(`\n$ mapchain ${args.join(' ')}`);
  run(process.execPath, ['dist/bin.js', ...args], { input, stdio: ['pipe', 'inherit', 'inherit'] });
}

function show() {
  list(LIBRARY);
  list(`${SITE}/linked`);
  console.log(`\nBeside it are ${SITE}/inline and ${SITE}/hidden, whose maps are in ${MAPS}.`);
  mapchain(['verify', `${SITE}/hidden`, '--maps', MAPS]);

  const program = `Error.stackTraceLimit = 3;
    try { require('./${LIBRARY}/prices.cjs').total(['a bargain']); } catch (error) { console.log(error.stack); }`;
  const stack = run(process.execPath, ['--eval', program]);
  console.log(`\nThe minified library, run in Node, throws:\n${stack.trimEnd()}`);
  mapchain(['trace', LIBRARY], stack);
  console.log('\nTo open the playground in a browser, run: npm run playground');
}

build('playground/library');
build('playground/app');
if (process.argv.includes('--show')) show();
