// Astro and VitePress need a newer Node than the tests, so a plugin of their name does what they do with file names.
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectSound } from '../support/expect-sound.ts';
import { viteApp } from '../support/hashed-app.ts';
import { vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

/** Notes the scripts' names in `generateBundle`, and writes a page from its notes when the build is over. */
function nameKeeper(name, root) {
  let tags;
  return {
    name,
    generateBundle(_, bundle) {
      const entries = Object.values(bundle).filter((file) => file.isEntry);
      tags = entries.map(({ fileName }) => `<script type="module" src="/${fileName}"></script>`);
    },
    closeBundle() {
      if (tags) fs.writeFileSync(path.join(root, 'dist/page.html'), tags.join(''));
    },
  };
}

describe.each(vites)('a framework that keeps early names, on $name', (host) => {
  const build = (name, options, vite) => {
    const root = project(viteApp);
    return host.build(root, { app: true, plugins: [mapchain(options), nameKeeper(name, root)], vite });
  };

  test.each(['astro:build', 'vitepress'])('%s gets working pages and exact maps, and one notice', async (name) => {
    const built = await build(name, {}, { logLevel: 'info' });
    expect(built.text('page.html')).toContain(built.name(/index.*js$/));
    await expectSound(built);
    await expectExactMaps(built, 1, [built.name(/cart.*js$/)]);
    expect(built.logs.map((log) => log.pluginCode)).toEqual(['NAMES_LEFT_TO_HOST']);
  });

  test('an option of hash() is refused there', async () => {
    await expect(build('vitepress', { hash: { importMap: true } })).rejects.toThrow(/VitePress.*"importMap"/);
  });

  test("the style sheets of Astro's server build link to no map", async () => {
    const vite = { build: { ssr: 'src/main.js', ssrEmitAssets: true } };
    const links = async (name) => /sourceMappingURL/.test((await build(name, {}, vite)).text(/main.*css$/));
    expect([await links('astro:build'), await links('other')]).toEqual([false, true]);
  });

  test('for one that mapchain does not know, verify names the cause', async () => {
    const { faults } = await verify({ dir: (await build('other')).dir });
    expect(faults).toMatchObject([{ file: 'page.html', remedy: expect.stringContaining('hash: false') }]);
  });
});

test('Vite 6, which calls the config hook without a context, is refused', () => {
  expect(() => mapchain()[0].config.handler.call(undefined, {})).toThrow(/Vite 7 or later/);
});
