// Finds PHP for the test of a real backend, and installs Debian's if it can.
import { spawnSync } from 'node:child_process';
import { installFromDebian } from './programs.js';

const hasPhp = () => spawnSync('php', ['--version']).status === 0;

export function ensurePhp() {
  if (hasPhp()) return;
  installFromDebian('php-cli');
  if (!hasPhp()) throw new Error('The test of backends needs PHP. Install it, so that `php` is on PATH.');
}
