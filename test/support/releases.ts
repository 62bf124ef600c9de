// A small app that is released again and again, for the tests of `keep`, `releases` and the labels in `trace`.
import path from 'node:path';
import mapchain from 'mapchain';
import { mapchain as command } from '../inspect/shop.ts';
import { Built } from './built.ts';
import { project, readFolder, writeFiles } from './project.ts';

export const APP = {
  'src/main.js': `export const open = () => [import('./route.js'), import('./steady.js')];`,
  'src/steady.js': `export const text = 'never edited';`,
};

export const route = (version, head = '') => ({
  'src/route.js': `${head}export function fail() {\n  throw new Error('release ${version}');\n}\n`,
});

/** The versions whose lazy chunk is in a build, or in the folder with this path. */
export function versionsIn(folder) {
  const built = typeof folder === 'string' ? new Built(folder) : folder;
  return built.scripts.flatMap((name) => /release (\w+)/.exec(built.text(name))?.[1] ?? []).sort();
}

export const codesOf = ({ logs }) => logs.map(({ level, pluginCode }) => `${level} ${pluginCode}`);

/** A stack as a tab on this version reports it. */
export function stackOf(built, version) {
  const name = built.scripts.find((each) => built.text(each).includes(`release ${version}`));
  return `Error: release ${version}\n    at t (https://shop.example/${name}:1:${built.text(name).indexOf('Error(') + 1})\n`;
}

/** `release(2)` builds the second version, with the label `v2`. `run` calls the command in the project. */
export function releases(host, root = project(APP), defaults = {}) {
  const release = (version, { head, keep, options, plugins = [], ...rest } = {}) => {
    writeFiles(root, route(version, head));
    const hash = { keep: { dir: 'store', count: 2, ...keep } };
    const own = mapchain({ hash, release: { label: `v${version}` }, ...defaults, ...options });
    return host.build(root, { plugins: [own, ...plugins], ...rest });
  };
  const store = path.join(root, 'store');
  const stored = (text) =>
    [...readFolder(store)].filter(([, bytes]) => bytes.includes(text)).map(([name]) => path.join(store, name));
  const run = (line, options) => command(line.split(' '), { cwd: root, ...options });
  return { root, store, release, stored, run };
}
