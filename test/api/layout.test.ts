import fs from 'node:fs';
import { builtinModules } from 'node:module';
import path from 'node:path';
import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { readFolder } from '../support/project.ts';

const ROOT = path.join(import.meta.dirname, '../..');
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8'));
const root = manifestOf('.');

const LAYERS = { core: 0, release: 1, pipeline: 2, report: 2, serve: 2, preset: 4 };
const layerOf = (name) => LAYERS[name] ?? 3;

/** The files at the top of a package from which it is loaded. They may import from any of its folders. */
const ENTRY_FILES = new Set([
  'index.ts',
  'internal.ts',
  'host.ts',
  'bin.ts',
  'budgets.ts',
  'bundle.ts',
  'deliver.ts',
  'delivery.ts',
  'edit.ts',
  'entries.ts',
  'page.ts',
  'stacks.ts',
  'tags.ts',
]);

/** The specifiers that each source file of a package imports, types included. */
function specifiersOf(name) {
  const sources = [...readFolder(path.join(ROOT, 'packages', name, 'src'))].filter(([file]) => file.endsWith('.ts'));
  return sources.map(([file, bytes]) => {
    const code = bytes.toString();
    const { staticImports, staticExports, dynamicImports } = parseSync(file, code).module;
    const specifiers = [
      ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
      ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
      ...dynamicImports.flatMap(
        ({ moduleRequest: { start, end } }) => /^'(.+)'$/.exec(code.slice(start, end))?.[1] ?? [],
      ),
      // The parser's module record leaves out a type that is written as `import('./file.ts').Name`.
      ...Array.from(code.matchAll(/\bimport\('(\.[^']*\.ts)'\)/g), ([, each]) => each),
      ...Array.from(code.matchAll(/createRequire\(import\.meta\.url\)\(\s*'(.+?)'/g), ([, each]) => each),
    ];
    return { file, specifiers };
  });
}

/** The packages that a package's source imports by name. */
function importsOf(name) {
  const bare = specifiersOf(name)
    .flatMap(({ specifiers }) => specifiers)
    .filter((each) => !/^(\.|node:)/.test(each) && !builtinModules.includes(each));
  return [...new Set(bare.map((each) => /^(@[^/]+\/)?[^/]+/.exec(each)[0]))];
}

/**
 * Lists the imports that form a circle between folders, or nothing if there is no circle. Every folder counts apart
 * from its parent, and each entry file counts as a folder of its own.
 */
function circleIn(sources) {
  const folderOf = (file) => (ENTRY_FILES.has(file) ? file : path.posix.dirname(file));
  const edges = sources.flatMap(({ file, specifiers }) =>
    specifiers
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => path.posix.join(path.posix.dirname(file), specifier))
      .map((target) => ({ from: folderOf(file), to: folderOf(target), text: `${file} imports ${target}` }))
      .filter(({ from, to }) => from !== to),
  );
  const visited = new Set();
  const search = (folder, way) => {
    const start = way.findIndex(({ from }) => from === folder);
    if (start !== -1) return way.slice(start);
    if (visited.has(folder)) return undefined;
    visited.add(folder);
    return edges
      .filter(({ from }) => from === folder)
      .reduce((circle, edge) => circle ?? search(edge.to, [...way, edge]), undefined);
  };
  return edges.reduce((circle, { from }) => circle ?? search(from, []), undefined)?.map(({ text }) => text) ?? [];
}

test('a circle between folders is found, and entry files may import anything', () => {
  const sources = [
    { file: 'index.ts', specifiers: ['./a/one.ts', './shared.ts'] },
    { file: 'a/one.ts', specifiers: ['./b/two.ts'] },
    { file: 'a/b/two.ts', specifiers: ['../../shared.ts'] },
  ];
  expect(circleIn(sources)).toEqual([]);
  expect(circleIn([...sources, { file: 'other.ts', specifiers: ['./a/three.ts'] }])).toEqual([
    'a/one.ts imports a/b/two.ts',
    'a/b/two.ts imports shared.ts',
    'other.ts imports a/three.ts',
  ]);
});

describe.each(fs.readdirSync(path.join(ROOT, 'packages')))('the package %s', (name) => {
  const { dependencies = {}, peerDependencies = {}, version } = manifestOf(`packages/${name}`);
  const imports = importsOf(name);

  test('imports only from the layers below it', () => {
    const ours = imports.filter((each) => each.startsWith('@mapchain/'));
    expect(ours.filter((each) => layerOf(each.split('/')[1]) >= layerOf(name))).toEqual([]);
  });

  test('has folders whose imports point one way', () => {
    expect(circleIn(specifiersOf(name))).toEqual([]);
  });

  test('declares what it imports, and imports what it declares', () => {
    expect(imports.filter((each) => !(each in dependencies || each in peerDependencies))).toEqual([]);
    expect(Object.keys(dependencies).filter((each) => !imports.includes(each))).toEqual([]);
  });

  test('agrees with the all-in-one package on versions', () => {
    expect(version).toBe(root.version);
    const foreign = Object.entries(dependencies).filter(([each]) => !each.startsWith('@mapchain/'));
    expect(root.dependencies).toMatchObject(Object.fromEntries(foreign));
    expect(root.peerDependencies).toMatchObject(peerDependencies);
  });

  test('asks for a Node that can require an ES module, as the all-in-one package does', () => {
    const engines = { node: '^20.19 || >=22.12' };
    expect([manifestOf(`packages/${name}`).engines, root.engines]).toEqual([engines, engines]);
  });

  test('has a README', () => {
    expect(fs.readFileSync(path.join(ROOT, 'packages', name, 'README.md'), 'utf8')).toContain(`# @mapchain/${name}`);
  });
});

test('the commands do not depend on the code that works with bundlers', () => {
  expect(importsOf('inspect')).not.toContain('@mapchain/pipeline');
});

test('the all-in-one package depends on nothing else', () => {
  const used = fs.readdirSync(path.join(ROOT, 'packages')).flatMap(importsOf);
  expect(Object.keys(root.dependencies).filter((each) => !used.includes(each))).toEqual([]);
});

test('no lockfile holds a download address', () => {
  for (const file of [
    'pnpm-lock.yaml',
    'test/ecosystem/apps/pnpm-lock.yaml',
    'test/bench/app/package-lock.json',
    'test/delivery/wrangler/package-lock.json',
  ]) {
    expect(fs.readFileSync(path.join(ROOT, file), 'utf8')).not.toMatch(/(tarball: |"resolved": ")https?:/);
  }
});

describe('the host layer', () => {
  const sources = fs
    .readdirSync(path.join(ROOT, 'packages'))
    .flatMap((name) =>
      [...readFolder(path.join(ROOT, 'packages', name, 'src'))]
        .filter(([file]) => file.endsWith('.ts'))
        .map(([file, bytes]) => ({ file: `${name}/${file}`, code: String(bytes) })),
    );
  const inLayer = ({ file }) =>
    /^pipeline\/(?:host\.ts|hosts|other-plugins|plugin|bundle-pass)|^[\w-]+\/host\//.test(file);
  const filesWith = (list, pattern) => list.filter(({ code }) => pattern.test(code)).map(({ file }) => file);

  test('is the only code that asks which host is running', () => {
    const asks =
      /"name":"\w*(?:[vV]ite|[rR]ollup|[rR]olldown|isBefore)\w*"|"value":"(?:[rR]ollup|[rR]olldown|[vV]ite)"/;
    const json = (tree) => JSON.stringify(tree, (_, value) => (typeof value === 'bigint' ? String(value) : value));
    const trees = sources.map(({ file, code }) => ({ file, code: json(parseSync(file, code).program) }));
    const outside = (list) => list.filter((each) => !inLayer(each));
    expect(filesWith(trees, asks)).toContain('pipeline/hosts/detect.ts');
    expect([...filesWith(outside(trees), asks), ...filesWith(outside(sources), /adapter\.name/)]).toEqual([]);
  });

  test("is the only code that looks at the host's own objects", () => {
    const inPlugins = sources.filter((each) => !each.file.startsWith('pipeline/') && !inLayer(each));
    expect(filesWith(inPlugins, /'@mapchain\/pipeline\/host'|\boutput\.host\b|\{ host\b.*\}: Output/)).toEqual([]);
  });

  test('patches other plugins in one folder', () => {
    const patching = filesWith(sources, /\bwrapHook[<(]|new Proxy\(|\.(?:emitFile|addWatchFile) = /);
    // The one Proxy elsewhere is around a plugin of our own.
    const elsewhere = patching.filter((file) => !file.startsWith('pipeline/other-plugins/'));
    expect(elsewhere).toEqual(['pipeline/plugin/build-hooks.ts']);
  });

  test('tells the bundlers apart in one place', () => {
    expect(filesWith(sources, /meta\??\.(?:rolldown|rollup)Version/)).toEqual(['pipeline/hosts/detect.ts']);
  });

  test('has files of the same names for both bundlers', () => {
    const filesOf = (folder) => fs.readdirSync(path.join(ROOT, 'packages/pipeline/src/hosts', folder));
    expect(filesOf('rolldown')).toEqual(filesOf('rollup'));
  });

  test('keeps no state in its modules', () => {
    expect(filesWith(sources.filter(inLayer), /^(?:let |const \w+ = new Weak)/m)).toEqual([]);
  });

  test('has a test for each quirk, and a quirk for each such test', () => {
    const named = sources.flatMap(({ code }) => code.match(/(?<=Quirk `)[a-z-]+/g) ?? []);
    const tests = fs.readFileSync(path.join(ROOT, 'test/matrix/host-quirks.test.ts'), 'utf8');
    expect(tests.match(/(?<=\(\s*['"])[a-z]+(?:-[a-z]+)*(?=: )/g).sort()).toEqual(named.sort());
  });
});
