import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { APP } from './builds.js';

/** Installs the benchmark app's packages unless they are there, and gives its folder. */
export function installApp() {
  if (!fs.existsSync(path.join(APP, 'node_modules'))) {
    const options = { cwd: APP, stdio: 'inherit', shell: process.platform === 'win32' };
    execFileSync('npm', ['ci', '--legacy-peer-deps', '--ignore-scripts'], options);
  }
  return APP;
}
