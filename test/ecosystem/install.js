// Installs the apps' pinned tools and the packed mapchain, in a folder where nothing of the checkout can be resolved.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { usersEnv } from '../support/users-env.js';

const ROOT = path.join(import.meta.dirname, '../..');

/** Vitest runs this once, before any test. */
export function setup() {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mapchain-ecosystem-')));
  const run = (cwd, command, ...args) => String(execFileSync(command, args, { cwd, env: usersEnv, stdio: 'pipe' }));
  const pnpm = (...args) => run(dir, process.execPath, path.join(ROOT, 'scripts/pnpm.js'), ...args);
  fs.cpSync(path.join(import.meta.dirname, 'apps'), dir, { recursive: true });
  run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', dir);
  pnpm('install', '--frozen-lockfile');
  pnpm('add', '--workspace-root', `./${fs.readdirSync(dir).find((name) => name.endsWith('.tgz'))}`);
  process.env.ECOSYSTEM_DIR = dir;
  return () => {
    if (process.env.KEEP_SCRATCH) console.log(`The apps are in ${dir}`);
    else fs.rmSync(dir, { recursive: true, force: true });
  };
}
