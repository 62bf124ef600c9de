// Finds a Chrome or Chromium for the browser tests, and installs Debian's if it can.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const succeeds = (command, args, options) => spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;

export function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names ${CHROME_PATH}, which is not there.`);
  const onPath = PATH.split(path.delimiter).flatMap((dir) => NAMES.map((name) => path.join(dir, name)));
  return CHROME_PATH || [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
}

function installFromDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  const apt = (...args) => succeeds('apt-get', ['-qq', ...args], options);
  return apt('update') && apt('install', '--yes', '--no-install-recommends', 'chromium') ? findChromium() : undefined;
}

/** Vitest runs this once, before any test. */
export function setup() {
  const found = findChromium() ?? installFromDebian();
  if (!found) throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.');
  process.env.CHROME_PATH = found;
}
