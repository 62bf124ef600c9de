// Runs the ecosystem suite, on a Node that its tools accept. Arguments go to Vitest, as in `-t Nuxt`.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** The oldest release of each major version that every tool accepts. */
const OLDEST = { 22: '22.23.4', 24: '24.15.0', 26: '26.0.0' };

const { node } = process.versions;
const oldest = OLDEST[Math.min(parseInt(node), 26)];
if (!oldest || node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
  console.error(`The ecosystem suite's tools need Node 22.23.4, 24.15 or 26, and this is Node ${node}.`);
  process.exit(1);
}

const root = path.join(import.meta.dirname, '../..');
const steps = [
  ['scripts/pnpm.js', 'install', '--frozen-lockfile'],
  ['scripts/build.js'],
  ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/ecosystem/vitest.config.js', ...process.argv.slice(2)],
];
for (const step of steps) {
  const { status } = spawnSync(process.execPath, step, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
