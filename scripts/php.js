// Finds PHP for the test of a real backend, and installs Debian's if it can.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const hasPhp = () => spawnSync('php', ['--version']).status === 0;

export function ensurePhp() {
  if (hasPhp()) return;
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    spawnSync('apt-get', ['-qq', 'update'], options);
    spawnSync('apt-get', ['-qq', 'install', '--yes', '--no-install-recommends', 'php-cli'], options);
  }
  if (!hasPhp()) throw new Error('The test of backends needs PHP. Install it, so that `php` is on PATH.');
}
