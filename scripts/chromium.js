// Finds a Chrome or Chromium for the browser tests, and gets one if the machine has none.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Holds a Chromium for Linux on x64. It is large, so it is installed only where it is needed. */
const NPM_PACKAGE = '@sparticuz/chromium@158.0.1';
const CACHE = path.join(import.meta.dirname, '../node_modules/.cache/chromium');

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

function installFromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const binary = path.join(CACHE, 'chromium');
  if (!existsSync(binary)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(path.join(CACHE, 'package.json'), '{}');
    // The package unpacks into the temporary folder, and adds the libraries that a bare system lacks only on Lambda.
    const options = { cwd: CACHE, env: { ...process.env, TMPDIR: CACHE, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs22.x' } };
    const unpack = `import('@sparticuz/chromium').then((chromium) => chromium.default.executablePath())`;
    const install = ['install', '--loglevel=error', '--no-audit', '--no-fund', NPM_PACKAGE];
    if (!succeeds('npm', install, options) || !succeeds(process.execPath, ['-e', unpack], options)) return undefined;
  }
  process.env.LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, path.join(CACHE, 'al2023/lib')].filter(Boolean).join(':');
  process.env.FONTCONFIG_PATH ??= existsSync('/etc/fonts') ? '/etc/fonts' : path.join(CACHE, 'fonts');
  return binary;
}

/** Vitest runs this once, before any test. */
export function setup() {
  const found = findChromium() ?? installFromDebian() ?? installFromNpm();
  if (!found) throw new Error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.');
  process.env.CHROME_PATH = found;
}
