import fs from 'node:fs';
import { builtinModules } from 'node:module';
import path from 'node:path';
import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { readFolder } from '../support/project.ts';

const ROOT = path.join(import.meta.dirname, '../..');
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8'));
const root = manifestOf('.');

const LAYERS = { core: 0, release: 1, pipeline: 2, report: 2, preset: 4 };
const layerOf = (name) => LAYERS[name] ?? 3;

/** The packages that a package's source imports by name. */
function importsOf(name) {
  const specifiers = [...readFolder(path.join(ROOT, 'packages', name, 'src'))].flatMap(([file, bytes]) => {
    if (!file.endsWith('.ts')) return [];
    const code = bytes.toString();
    const { staticImports, staticExports, dynamicImports } = parseSync(file, code).module;
    return [
      ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
      ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
      ...dynamicImports.flatMap(
        ({ moduleRequest: { start, end } }) => /^'(.+)'$/.exec(code.slice(start, end))?.[1] ?? [],
      ),
      ...Array.from(code.matchAll(/createRequire\(import\.meta\.url\)\(\s*'(.+?)'/g), ([, each]) => each),
    ];
  });
  const bare = specifiers.filter((each) => !/^(\.|node:)/.test(each) && !builtinModules.includes(each));
  return [...new Set(bare.map((each) => /^(@[^/]+\/)?[^/]+/.exec(each)[0]))];
}

describe.each(fs.readdirSync(path.join(ROOT, 'packages')))('the package %s', (name) => {
  const { dependencies = {}, peerDependencies = {}, version } = manifestOf(`packages/${name}`);
  const imports = importsOf(name);

  test('imports only from the layers below it', () => {
    const ours = imports.filter((each) => each.startsWith('@mapchain/'));
    expect(ours.filter((each) => layerOf(each.split('/')[1]) >= layerOf(name))).toEqual([]);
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

  test('has a README', () => {
    expect(fs.readFileSync(path.join(ROOT, 'packages', name, 'README.md'), 'utf8')).toContain(`# @mapchain/${name}`);
  });
});

test('the all-in-one package depends on nothing else', () => {
  const used = fs.readdirSync(path.join(ROOT, 'packages')).flatMap(importsOf);
  expect(Object.keys(root.dependencies).filter((each) => !used.includes(each))).toEqual([]);
});

test('no lockfile holds a download address', () => {
  for (const file of ['pnpm-lock.yaml', 'test/ecosystem/apps/pnpm-lock.yaml', 'test/bench/app/package-lock.json']) {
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
  const inLayer = ({ file }) => file.startsWith('pipeline/hosts/');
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
