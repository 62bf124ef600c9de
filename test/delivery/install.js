// Installs the servers that the tests run. wrangler is large and needs a newer Node, so it has a lockfile of its own.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { requireProgram } from '../../scripts/programs.js';
import { usersEnv } from '../support/users-env.js';

/** Vitest runs this once, before any test. */
export function setup() {
  const nginx = { title: 'nginx', variable: 'NGINX_PATH', names: ['nginx'], usualPlaces: ['/usr/sbin/nginx'] };
  process.env.NGINX_PATH = requireProgram(nginx);
  requireProgram({ title: 'curl', variable: 'CURL_PATH', names: ['curl'] });
  const cwd = path.join(import.meta.dirname, 'wrangler');
  if (!fs.existsSync(path.join(cwd, 'node_modules'))) {
    execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, env: usersEnv, stdio: 'pipe' });
  }
}
