import { hash, sourcemaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { expectExactNames, expectTrueNames, viteApp } from '../support/hashed-app.ts';
import { hosts, vites } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const chain = {
  'src/main.js': `export const later = () => import('./lazy.js').then((lazy) => lazy.part('from main'));\n`,
  'src/lazy.js': `export const part = (text) => import('./leaf.js').then((leaf) => leaf.value.concat(' and lazy ', text));\n`,
  'src/leaf.js': `export const value = 'leaf value'.trim();\n`,
};

describe.each(hosts)('hash() on $name', (host) => {
  test("names chunks and linked maps by their bytes, and leaves a library's entry its name", async () => {
    const built = await host.build(project(chain), { plugins: [hash(), sourcemaps()] });
    expect(built.link('main.js')).toBe('main.js.map');
    expectExactNames(built, [built.name(/leaf.*js$/), built.name(/leaf.*map$/), built.name(/lazy.*map$/)]);
    expectTrueNames(built);
    await expectExactMaps(
      built,
      1,
      built.scripts.filter((name) => !name.includes('preload-helper')),
    );
    expect(built.logs).toEqual([]);
  });
});

describe.each(vites)('hash() in an app on $name', (host) => {
  test('names every kind of file', async () => {
    const built = await host.build(project(viteApp), { app: true, plugins: [hash(), sourcemaps()] });
    expectExactNames(
      built,
      built.names.filter((name) => /\.(?:css|png|woff2|wasm|map)$|worker/.test(name)),
    );
    expectTrueNames(built);
  });
});
