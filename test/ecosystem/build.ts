import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { readGuide } from '../support/guide.ts';
import { writeFiles } from '../support/project.ts';
import { usersEnv } from '../support/users-env.js';

const DIR = process.env.ECOSYSTEM_DIR;

const [{ code: PRODUCTION_CONFIG }] = readGuide('getting-started.md').section('Build for production');

/** The options of the manual's production config. */
export const PRODUCTION = new Function(`return ${/mapchain\((\{[^]*?\})\),\n/.exec(PRODUCTION_CONFIG)[1]}`)();

export const GUIDE = readGuide('frameworks.md');

/** Keeps the tools from calling home, and from warning that their pinned data has aged. */
const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  BROWSERSLIST_IGNORE_OLD_DATA: '1',
  BASELINE_BROWSER_MAPPING_IGNORE_OLD_DATA: '1',
};

function run(command, args, { input, ...options }) {
  return new Promise((resolve) => {
    const child = execFile(command, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({
        status: error?.code ?? 0,
        stdout: stripVTControlCharacters(stdout),
        stderr: stripVTControlCharacters(stderr),
      }),
    );
    child.stdin.end(input);
  });
}

/** Removes all that builds have left in an app, so that only its sources and its packages are there. */
function reset(root, folder) {
  const caches = fs.readdirSync(path.join(root, 'node_modules')).filter((name) => /^\.(?:vite|cache|astro)/.test(name));
  const entries = fs.readdirSync(root).filter((name) => name !== 'node_modules');
  for (const name of [...entries, ...caches.map((each) => `node_modules/${each}`)]) {
    fs.rmSync(path.join(root, name), { recursive: true });
  }
  fs.cpSync(path.join(import.meta.dirname, 'apps', folder), root, { recursive: true });
}

/**
 * Runs an app's own build command, with these options for `mapchain()`. `again` keeps what the last build left, and
 * `blocks` of the guide replace the app's own files.
 */
export async function build(
  { folder, variant = '', site, viteRoot = '' },
  options,
  { again = false, blocks = [] } = {},
) {
  const root = path.join(DIR, folder);
  if (!again) reset(root, folder);
  for (const { file, code } of blocks) if (file) writeFiles(root, { [file]: code });
  const env = { ...usersEnv, ...QUIET, MAPCHAIN_OPTIONS: JSON.stringify(options), VARIANT: variant };
  const result = await run('npm', ['run', '--silent', 'build'], { cwd: root, env });
  const maps = path.join(root, viteRoot, PRODUCTION.sourcemaps.dir);

  /** Runs the installed `mapchain` command on a folder of the build. */
  async function mapchain(command, dir, input) {
    const args = [path.join(DIR, 'node_modules/mapchain/dist/bin.js'), command, dir, '--json'];
    if (options.sourcemaps?.dir && command !== 'finish') args.push('--maps', maps);
    const { stdout, stderr } = await run(process.execPath, args, { cwd: root, input });
    if (stderr) throw new Error(stderr);
    return JSON.parse(stdout);
  }
  return { ...result, root, maps, site: path.join(root, site), mapchain };
}
