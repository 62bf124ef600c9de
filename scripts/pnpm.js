// Runs the pinned pnpm through npm, so that a clone needs no pnpm of its own.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const { status, error } = spawnSync('npx', ['--yes', packageManager, ...process.argv.slice(2)], {
  stdio: 'inherit',
  // npx is a .cmd file on Windows, which only a shell can start.
  shell: process.platform === 'win32',
});
if (error) throw error;
process.exitCode = status ?? 1;
