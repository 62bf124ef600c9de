// Each test plants one fault in a copy of a sound build.
import fs from 'node:fs';
import path from 'node:path';
import mapchain from 'mapchain';
import { verify } from 'mapchain/inspect';
import { beforeAll, describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { viteApp } from '../support/hashed-app.ts';
import { vite8 } from '../support/hosts.ts';
import { project, writeFiles } from '../support/project.ts';

const RULES = ['header', 'footer', 'basket', 'button', 'banner', 'dialog'];
const APP = {
  ...viteApp,
  'src/main.js': `${viteApp['src/main.js']}import * as struct from 'superstruct';\nimport { form } from './form.js';\nwindow.more = { struct, form };\n`,
  'src/form.js': `export const form = () => [\n${RULES.map((name) => `  document.${name}Field,\n`).join('')}];\n`,
  'src/main.css': viteApp['src/main.css'] + RULES.map((name, index) => `.${name} { order: ${index} }\n`).join(''),
};
const MAIN = /^assets\/index-[^.]*\.js$/;
const STYLES = /^assets\/index-[^.]*\.css$/;

const LAYOUTS = {
  /** No hash guards these files, so a fault in a map is the only one. */
  plain: { hash: false },
  hashed: {},
  own: { hash: { maps: 'own' } },
  sealed: { hash: { manifest: true }, html: { integrity: true } },
  private: { hash: false, sourcemaps: { mode: 'hidden', dir: 'maps', debugIds: true } },
};
const roots = {};

beforeAll(async () => {
  for (const [name, options] of Object.entries(LAYOUTS)) {
    roots[name] = project(APP);
    await vite8.build(roots[name], {
      app: true,
      plugins: [mapchain(options)],
      vite: { build: { manifest: name === 'sealed' } },
    });
  }
});

function copyOf(layout) {
  const root = project();
  fs.cpSync(roots[layout], root, { recursive: true });
  const built = new Built(path.join(root, 'dist'));
  const maps = layout === 'private' ? path.join(root, 'maps') : undefined;
  const mapPath = (pattern) =>
    maps ? path.join(maps, `${built.name(pattern)}.map`) : path.join(built.path(pattern), '..', built.link(pattern));
  return Object.assign(built, {
    mapPath,
    edit: (pattern, change) => fs.writeFileSync(built.path(pattern), change(built.text(pattern))),
    editMap(pattern, change) {
      const map = JSON.parse(fs.readFileSync(mapPath(pattern), 'utf8'));
      change(map);
      fs.writeFileSync(mapPath(pattern), JSON.stringify(map));
    },
    verify: (options) => verify({ dir: built.dir, maps, ...options }),
  });
}

/** Expects exactly these faults, each as a code and a file. Returns their causes. */
async function expectFaults(build, ...expected) {
  const { ok, faults } = await build.verify();
  const nameOf = (file) => (typeof file === 'string' ? file : build.name(file));
  expect(faults.map(({ code, file }) => [code, file]).sort()).toEqual(
    expected.map(([code, file]) => [code, nameOf(file)]).sort(),
  );
  expect(ok).toBe(false);
  for (const { remedy } of faults) expect(remedy).toMatch(/^[A-Z].*\.$/);
  return faults.map(({ cause }) => cause).join('\n');
}

const shiftSource = (name) => (map) => {
  const index = map.sources.findIndex((source) => source.includes(name));
  map.sourcesContent[index] = `\n\n${map.sourcesContent[index]}`;
};

test.each(Object.keys(LAYOUTS))('the %s build is sound, and scored by file and by package', async (layout) => {
  const build = copyOf(layout);
  const { faults, warnings, files, packages } = await build.verify();
  expect([...faults, ...warnings]).toEqual([]);
  expect(files.find(({ file }) => file === build.name(STYLES))).toMatchObject({ probes: 7, exact: 7 });
  expect(packages.map((each) => each.package)).toEqual(['superstruct', null]);
  for (const { probes, exact } of packages) expect(exact / probes).toBeGreaterThan(0.98);
});

describe('maps', () => {
  test.each([
    ['a banner on a line of its own', (code) => `/* Shop 1.0 */\n${code}`],
    ['a banner on the same line', (code) => code.replace(/^/gm, '/* Shop 1.0 */')],
    ['one character', (code) => code.replace(/^/gm, ';')],
    ['a statement in the middle', (code) => code.replace(/function\*/, 'window.a.b();function*')],
  ])('a script shifted by %s', async (_name, change) => {
    const build = copyOf('plain');
    build.edit(MAIN, (code) => code.replace(/^[^]*(?=\n\/\/#)/, change));
    expect(await expectFaults(build, ['SHIFTED_MAP', MAIN])).toMatch(/does not fit from \d+:\d+ on/);
  });

  test('a shifted script whose map has no source text', async () => {
    const build = copyOf('plain');
    build.editMap(MAIN, (map) => delete map.sourcesContent);
    expect((await build.verify()).ok).toBe(true);
    build.edit(MAIN, (code) => `/* Shop 1.0 */\n${code}`);
    await expectFaults(build, ['SHIFTED_MAP', MAIN]);
  });

  test.each(['/* Shop 1.0 */\n', '/* Shop 1.0 */'])('a style sheet shifted by %j', async (banner) => {
    const build = copyOf('plain');
    build.edit(STYLES, (code) => banner + code);
    await expectFaults(build, ['SHIFTED_MAP', STYLES]);
  });

  test("another file's map", async () => {
    const build = copyOf('plain');
    fs.copyFileSync(build.mapPath(MAIN), build.mapPath(/cart-.*js$/));
    await expectFaults(build, ['SHIFTED_MAP', /cart-.*js$/]);
  });

  test.each([MAIN, STYLES])('originals that all moved: %s', async (file) => {
    const build = copyOf('plain');
    build.editMap(file, (map) => (map.sourcesContent = map.sourcesContent.map((text) => `\n\n${text}`)));
    await expectFaults(build, ['WRONG_MAP', file]);
  });

  test('originals of other code altogether', async () => {
    const build = copyOf('plain');
    build.editMap(MAIN, (map) => map.sourcesContent.fill('0;\n'));
    await expectFaults(build, ['WRONG_MAP', MAIN]);
  });

  test('one original that moved is named', async () => {
    const build = copyOf('plain');
    build.editMap(MAIN, shiftSource('form.js'));
    expect(await expectFaults(build, ['WRONG_SOURCE', MAIN])).toContain('src/form.js');
  });

  test("a dependency's wrong map is one warning that names the package", async () => {
    const build = copyOf('plain');
    build.editMap(MAIN, (map) =>
      map.sources.filter((each) => /superstruct/.test(each)).forEach((each) => shiftSource(each)(map)),
    );
    const { ok, warnings } = await build.verify();
    expect(ok).toBe(true);
    expect(warnings).toMatchObject([{ code: 'WRONG_SOURCE', cause: expect.stringContaining('from superstruct') }]);
  });

  test('a map without mappings is a warning', async () => {
    const build = copyOf('plain');
    build.editMap(MAIN, (map) => (map.mappings = ''));
    expect((await build.verify()).warnings).toMatchObject([{ code: 'EMPTY_MAP', file: build.name(MAIN) }]);
  });

  test.each([
    ['version is 2', (map) => (map.version = 2)],
    ['sources[0] is 7', (map) => (map.sources[0] = 7)],
    ['no base64 digit', (map) => (map.mappings += '!')],
    ['out of range', (map) => (map.names = [])],
  ])('an invalid map: %s', async (cause, change) => {
    const build = copyOf('plain');
    build.editMap(MAIN, change);
    expect(await expectFaults(build, ['INVALID_MAP', `${build.name(MAIN)}.map`])).toContain(cause);
  });

  test('a map that is cut short', async () => {
    const build = copyOf('plain');
    fs.truncateSync(build.mapPath(MAIN), 500);
    expect(await expectFaults(build, ['INVALID_MAP', `${build.name(MAIN)}.map`])).toContain('not JSON');
  });

  test('a link to no map', async () => {
    const build = copyOf('plain');
    fs.rmSync(build.mapPath(MAIN));
    await expectFaults(build, ['BROKEN_LINK', MAIN]);
  });

  test('a private map that is missing', async () => {
    const build = copyOf('private');
    fs.rmSync(build.mapPath(MAIN));
    await expectFaults(build, ['MISSING_MAP', MAIN]);
  });

  test.each(['85314830-023f-4cf1-a267-535f4e37bb17', undefined])('a map whose debug ID is %s', async (id) => {
    const build = copyOf('private');
    build.editMap(MAIN, (map) => (map.debugId = id));
    await expectFaults(build, ['WRONG_DEBUG_ID', MAIN]);
  });
});

test('a file that cannot be read is one fault, and the others are still checked', async () => {
  const build = copyOf('plain');
  const { faults, files } = await build.verify({ onProgress: () => fs.rmSync(build.path(MAIN), { force: true }) });
  expect(faults).toMatchObject([{ code: 'UNREADABLE_FILE', file: build.name(MAIN) }]);
  expect(files.map(({ file }) => file)).toContain(build.name(STYLES));
});

test('a lone name of our shape that does not match is a warning, since another tool may have made it', async () => {
  const dir = path.join(project({ 'dist/main-0a1b2c3d4e5f.js': 'run()' }), 'dist');
  expect(await verify({ dir })).toMatchObject({ ok: true, warnings: [{ code: 'UNCONFIRMED_HASH' }] });
});

describe('references', () => {
  test.each([
    ['a lazy chunk', /shop-[^.]*\.js$/, [MAIN]],
    ['a shared chunk', /price-[^.]*\.js$/, [MAIN, /cart-[^.]*\.js$/, /shop-[^.]*\.js$/]],
    ["a lazy chunk's style sheet", /cart-[^.]*\.css$/, [MAIN]],
    ['a worker', /worker-[^.]*\.js$/, [MAIN]],
    ['an image', /logo-/, [MAIN, STYLES]],
    ['a font', /own-/, [STYLES]],
    ["the page's style sheet", STYLES, ['index.html']],
  ])('%s is gone', async (_name, gone, holders) => {
    const build = copyOf('plain');
    fs.rmSync(build.path(gone));
    const causes = await expectFaults(build, ...holders.map((file) => ['BROKEN_REFERENCE', file]));
    expect(causes).toContain(path.basename(build.name(gone)));
    expect((await build.verify({ ignore: [path.basename(build.name(gone))] })).faults).toEqual([]);
  });

  test('manifests list a file that is gone', async () => {
    const build = copyOf('sealed');
    fs.rmSync(build.path(/own-/));
    await expectFaults(
      build,
      ...[STYLES, 'mapchain-manifest.json', '.vite/manifest.json'].map((file) => ['BROKEN_REFERENCE', file]),
    );
  });

  test('a manifest that is cut short', async () => {
    const build = copyOf('sealed');
    fs.truncateSync(build.path('mapchain-manifest.json'), 100);
    await expectFaults(build, ['INVALID_MANIFEST', 'mapchain-manifest.json']);
  });
});

describe('names and integrity', () => {
  test.each([/logo-/, /worker-[^.]*\.js$/, STYLES])('changed bytes under the name %s', async (file) => {
    const build = copyOf('hashed');
    fs.appendFileSync(build.path(file), ' ');
    await expectFaults(build, ['WRONG_HASH', file]);
  });

  test('changed bytes in a cycle', async () => {
    const build = copyOf('hashed');
    fs.appendFileSync(build.path(/shop-[^.]*\.js$/), ' ');
    expect(await expectFaults(build, ['WRONG_HASH', /cart-[^.]*\.js$/])).toContain(build.name(/shop-[^.]*\.js$/));
  });

  test('a changed map under its own name', async () => {
    const build = copyOf('own');
    fs.appendFileSync(build.mapPath(MAIN), ' ');
    await expectFaults(build, ['WRONG_HASH', `assets/${build.link(MAIN)}`]);
  });

  test('integrity values in a page and a manifest', async () => {
    const build = copyOf('sealed');
    fs.appendFileSync(build.path(STYLES), ' ');
    await expectFaults(
      build,
      ['WRONG_HASH', STYLES],
      ['WRONG_INTEGRITY', 'index.html'],
      ['WRONG_INTEGRITY', 'mapchain-manifest.json'],
    );
  });
});

describe('leaks', () => {
  test.each(['/home/ci/shop/src/a.js', 'C:\\shop\\src\\a.js', 'file:///shop/a.js', 'webpack://shop//Users/a/b.js'])(
    'the source %s',
    async (source) => {
      const build = copyOf('plain');
      build.editMap(MAIN, (map) => (map.sources[0] = source));
      expect(await expectFaults(build, ['ABSOLUTE_PATH', `${build.name(MAIN)}.map`])).toContain(source);
    },
  );

  const tinyMap = '{"version":3,"sources":["a.ts"],"names":[],"mappings":"AAAA"}';
  test.each([
    ['LEAKED_MAP', 'old.js.map', tinyMap],
    ['LEAKED_MAP', 'data/old.json', tinyMap],
    ['LEAKED_MAP', 'old.js', `a()\n//# sourceMappingURL=data:application/json;base64,${btoa(tinyMap)}`],
    ['LEAKED_SOURCE', 'copy/form.js', APP['src/form.js'].replaceAll('\n', '\r\n')],
    ['LEAKED_SOURCE', 'Cart.vue', '<template></template>'],
  ])('%s: %s', async (code, name, content) => {
    const build = copyOf('private');
    writeFiles(build.dir, { [name]: content });
    await expectFaults(build, [code, name]);
    expect((await build.verify({ maps: undefined })).faults).toEqual([]);
  });
});
