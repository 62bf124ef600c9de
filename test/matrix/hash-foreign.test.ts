// Files that another plugin hashes itself, and that hold names which are not final yet.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { project, readFolder } from '../support/project.ts';

const FILES = {
  'src/main.js': `export const load = () => import('./lazy.js');\n`,
  'src/lazy.js': `export default 'lazy';\n`,
};

const digest = (text, algorithm = 'sha256', encoding = 'hex') => createHash(algorithm).update(text).digest(encoding);

/** Emits a script that loads the lazy chunk, under the name that `nameFor` gives, and a list that names the script. */
const emitsLoader = (nameFor, isListed = true) => ({
  name: 'loader',
  generateBundle(_options, bundle) {
    const source = `import('./${Object.values(bundle).find((item) => item.isDynamicEntry).fileName}');\n`;
    const fileName = nameFor(source);
    this.emitFile({ type: 'asset', fileName, source });
    if (isListed) this.emitFile({ type: 'asset', fileName: 'loaders.json', source: JSON.stringify([fileName]) });
  },
});

describe.each(hosts)("a plugin's own hash, on $name", (host) => {
  async function build(plugin, hash = true) {
    const built = await host.build(project(FILES), { plugins: [plugin, mapchain({ hash })] });
    const name = [...readFolder(built.dir).keys()].find((each) => each.startsWith('loader-'));
    return { built, name, warnings: built.logs.filter(({ pluginCode }) => pluginCode === 'HASH_NOT_UPDATED') };
  }

  test.each([
    ['sha256', 'hex'],
    ['md5', 'base64url'],
  ])('becomes the hash of the final bytes, if it is %s in %s', async (algorithm, encoding) => {
    const nameFor = (source) => `loader-${digest(source, algorithm, encoding).slice(0, 10)}.js`;
    const { built, name, warnings } = await build(emitsLoader(nameFor));
    expect(name).toBe(`loader-${digest(built.text(name)).slice(0, 12)}.js`);
    expect(JSON.parse(built.text('loaders.json'))).toEqual([name]);
    expect(fs.existsSync(`${built.dir}/${/'(.*)'/.exec(built.text(name))[1]}`)).toBe(true);
    expect(warnings).toEqual([]);
  });

  test('stays, with a warning, if it may be something else', async () => {
    const { name, warnings } = await build(emitsLoader(() => 'loader-3f9a1c07.js'));
    expect(name).toBe('loader-3f9a1c07.js');
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining(name)]);
  });

  test('stays, with a warning, if nothing in the bundle names the file', async () => {
    const { name, warnings } = await build(emitsLoader((source) => `loader-${digest(source).slice(0, 8)}.js`, false));
    expect(name).toMatch(/^loader-\w{8}\.js$/);
    expect(warnings).toHaveLength(1);
  });

  test('stays in silence if the file is excluded', async () => {
    const plugin = emitsLoader((source) => `loader-${digest(source).slice(0, 8)}.js`);
    const { name, warnings } = await build(plugin, { exclude: 'loader-*' });
    expect([name, warnings]).toEqual([expect.stringMatching(/^loader-\w{8}\.js$/), []]);
  });
});
