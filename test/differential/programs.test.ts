// Generated programs must do the same before and after a build. Each is an entry, and so a chunk, of its own: a large
// chunk would hold a candidate for every edit, and never show that a search for candidates has missed one.
//
// DIFFERENTIAL_SEED=7 DIFFERENTIAL_PROGRAMS=500 npx vitest run test/differential/programs
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { mapchain } from 'mapchain';
import { expect, test } from 'vitest';
import { hosts, rolldown, rollup4 } from '../support/hosts.ts';
import { ENGINES } from '../support/minified.ts';
import { project } from '../support/project.ts';
import { generate, SEED } from './generate.ts';
import { DEFINE, DEFINED_MODE, droppedChannel, observe, withoutChannels } from './observe.ts';

const COUNT = Number(process.env.DIFFERENTIAL_PROGRAMS ?? 60);

const EDITS = { ascii: true, keepNames: true, define: DEFINE, dropConsole: ['debug'], mangleProps: /^_size/ };
const KINDS = [
  { kind: 'an app', isLibrary: false, options: {} },
  { kind: 'a library', isLibrary: true, options: {} },
  { kind: 'a library with all options that edit code', isLibrary: true, options: EDITS },
];
const CASES = KINDS.flatMap((kind) => [
  ...hosts.map((host) => ({ ...kind, host, engine: 'oxc' })),
  ...ENGINES.slice(1).map((engine) => ({ ...kind, host: kind.options === EDITS ? rolldown : rollup4, engine })),
]);

test.each(CASES.map((each, index) => [each.kind, each.host.name, each.engine, { ...each, seed: SEED * 100 + index }]))(
  'programs do the same as %s on %s with %s',
  async (_kind, _host, engine, { host, isLibrary, options, seed }) => {
    const { programs, unused } = generate(COUNT, { tools: [engine, host.packageName], seed });
    expect(unused, 'The programs are too few to use every rule.').toEqual([]);
    const names = programs.map((_, index) => `program${index}.js`);
    const root = project(Object.fromEntries(names.map((name, index) => [name, programs[index]])));
    const input = names.map((name) => path.join(root, name));
    const built = await host.build(root, {
      input,
      plugins: [mapchain({ minify: { engine, cache: false, workers: 0, ...options } })],
      output: { entryFileNames: isLibrary ? '[name].js' : '[name].[hash].js' },
      vite: { build: { lib: isLibrary && { entry: input, formats: ['es'] } } },
    });

    const chunks = names.map((_, index) => new RegExp(`^program${index}\\.(.+\\.)?js$`));
    const seen = observe([
      ...input.map((file) => ({ file, loader: 'import', mode: options.define && DEFINED_MODE })),
      ...chunks.map((chunk) => ({ file: built.path(chunk), loader: 'import' })),
    ]).map((each) => withoutChannels(each, [!options.keepNames && 'name']));
    const results = programs.map((program, index) => ({
      before: withoutChannels(seen[index], [droppedChannel(options)]),
      after: seen[COUNT + index],
      code: `${program}\n\nwas built to\n\n${built.text(chunks[index])}\n`,
    }));

    for (const { before, code } of results) expect(before.error, code).toBeUndefined();
    const changed = results.filter(({ before, after }) => !isDeepStrictEqual(before, after));
    for (const { before, after, code } of changed.sort((a, b) => a.code.length - b.code.length).slice(0, 3)) {
      expect.soft(after, `${changed.length} of ${COUNT} programs changed. One is\n\n${code}`).toEqual(before);
    }
  },
);

test('options that edit code hold, or are reported, in a chunk that only the engine can parse', async () => {
  const root = project({ 'src/main.js': `export function run() { console.debug('noise'); print(DEFINED.mode); }` });
  // Node lets a CommonJS file return, and a browser does not.
  const output = { format: 'umd', name: 'Library', entryFileNames: 'main.cjs', footer: 'if (id(true)) return;' };
  const plugins = [mapchain({ minify: { engine: 'esbuild', define: DEFINE, dropConsole: ['debug'] } })];
  const built = await rollup4.build(root, { plugins, output }).catch((error) => ({ logs: [error] }));
  const outcome =
    built.logs.map(({ message }) => message).join() ||
    observe([{ file: built.path('main.cjs'), loader: 'require' }])[0].lines;
  expect(outcome).toBeOneOf([[`print: '${DEFINED_MODE}'`], expect.stringMatching(/define.*dropConsole/)]);
});
