// Finds the programs that the tests run, and installs Debian's if it can.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

function find({ variable, names, usualPlaces = [] }) {
  const { [variable]: given, PATH = '' } = process.env;
  if (given && !existsSync(given)) throw new Error(`${variable} names ${given}, which is not there.`);
  const onPath = PATH.split(path.delimiter).flatMap((dir) => names.map((name) => path.join(dir, name)));
  return given || [...onPath, ...usualPlaces].find((file) => existsSync(file));
}

export function installFromDebian(name) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['-qq', 'update'], options);
  spawnSync('apt-get', ['-qq', 'install', '--yes', '--no-install-recommends', name], options);
}

/** The path of a program. The first of its `names` is also the name of Debian's package. */
export function requireProgram(program) {
  if (!find(program)) installFromDebian(program.names[0]);
  const found = find(program);
  if (!found) throw new Error(`The tests need ${program.title}. Install it, or set ${program.variable}.`);
  return found;
}
