// Each option of each host works as it does without minify(), or is refused, or is named in a notice.
import vm from 'node:vm';
import { minify } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { mergeConfig } from 'vite';
import { declaredOptions } from '../support/declared-options.ts';
import { FILES, ROWS, UNTESTED } from '../support/host-option-rows.ts';
import { hosts, rolldown } from '../support/hosts.ts';
import { ENGINES } from '../support/minified.ts';
import { ESBUILD_ROWS, OUTPUT_ROWS } from '../support/minifier-rows.ts';
import { project } from '../support/project.ts';

const declared = declaredOptions(hosts, UNTESTED);
const isDeclared = (name) => hosts.some((host) => declared.get(host).has(name));

/** The options that `settings` sets. The keys of a value, as in `globals: { ext }`, are none. */
const namesIn = (settings, prefix = '') =>
  Object.entries(settings).flatMap(([key, value]) => [
    prefix + key,
    ...(value?.constructor === Object ? namesIn(value, `${prefix}${key}.`) : []),
  ]);

test.each(hosts)('the tables list every option that $name declares', (host) => {
  const settings = [
    ...ROWS.map(({ set }) => set),
    ...OUTPUT_ROWS.map(([output]) => ({ output })),
    ...ESBUILD_ROWS.map(([esbuild]) => ({ esbuild })),
  ];
  const listed = new Set([...settings.flatMap((each) => namesIn(each)), ...UNTESTED.keys(), 'oxc']);
  expect([...declared.get(host)]).toEqual(expect.arrayContaining(['output.format', 'treeshake.annotations']));
  expect([...declared.get(host)].filter((name) => !listed.has(name))).toEqual([]);
});

/** A value with all that other code could tell about it. */
function shown(value) {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'function' : value;
  const fields = Reflect.ownKeys(value).map((key) => {
    const { get, enumerable } = Object.getOwnPropertyDescriptor(value, key);
    return [String(key), [shown(value[key]), Boolean(get), enumerable]];
  });
  return { ...Object.fromEntries(fields), isFrozen: Object.isFrozen(value) };
}

/** What a script logs, loads, exports and leaves among the globals. */
function run(code, format) {
  const calls = [];
  const log = function (...values) {
    calls.push(values.map(shown));
  };
  const load = (id) => ({ id, live: 'live', default: `default of ${id}` });
  const [module, exports] = [{ exports: {} }, {}];
  const define = (...args) => {
    const [factory, ids] = [args.pop(), args.pop()];
    log(args, ids, factory(...ids.map((id) => (id === 'exports' ? exports : load(id)))), exports);
  };
  const globals = { log, external: { noise: log }, ext: load('ext'), more: load('more'), Other: load('Other') };
  Object.assign(globals, { Library: { earlier: true } }, format === 'amd' && { define });
  try {
    if (format !== 'cjs') vm.runInNewContext(code, globals);
    else vm.runInNewContext(`(function (module, exports, require) {${code}\n})`, globals)(module, module.exports, load);
  } catch (error) {
    log(error.name);
  }
  return { calls, exports: shown(module.exports), globals: shown(globals) };
}

const COMMON = { output: { format: 'cjs', name: 'Library', exports: 'named', globals: { ext: 'ext', more: 'more' } } };

/** Builds a row's project with `settings` on top of its base, and with minify() if there are `options` for it. */
async function build(host, { code, base = {}, look, as = (value) => value }, settings, options) {
  const { output, treeshake, transform, ...vite } = [base, settings].reduce(
    (all, each) => mergeConfig(all, each),
    COMMON,
  );
  const built = await host.build(project({ ...FILES, ...(code && { 'src/main.js': code }) }), {
    plugins: options ? [minify({ cache: false, ...options })] : [],
    inputOptions: { external: ['ext', 'more'], treeshake, ...(transform && { transform }) },
    output,
    vite,
  });
  const entry = () => built.text(/^(?:js\/)?main[^/]*\.c?js$/);
  const names = built.names.map((name) => name.replace(/-[\w-]{8}\./, '.'));
  if (typeof look === 'function') return { built, seen: look(built) };
  return {
    built,
    seen: look
      ? as(
          entry()
            .match(look)
            ?.map((text) => text.replace(/[\s'"]/g, '')),
        )
      : { names, ...run(entry(), output.format) },
  };
}

function hostsFor({ set, onlyOn, exceptOn }) {
  const names = namesIn(set).filter(isDeclared);
  const words = ({ name, bundler, isVite }) => [name, name.split(' ')[0], bundler, !isVite && 'bundlers'];
  return hosts.filter(
    (host) =>
      names.every((name) => declared.get(host).has(name)) &&
      (!onlyOn || words(host).includes(onlyOn)) &&
      host.name !== exceptOn,
  );
}

const label = ({ set, base }) =>
  JSON.stringify([set, base], (_, value) =>
    value instanceof RegExp || typeof value === 'function' ? String(value) : value,
  );

const rows = ROWS.filter(({ since }) => !since || !rolldown.isBefore(since));

describe.each(rows.map((row) => [label(row), row]))('%s', (_, row) => {
  const { set, notice, refusing = [], failing = [] } = row;
  const [first] = hostsFor(row);

  test.each(hostsFor(row))(
    `${notice ? 'is named in a notice' : 'works as without minify()'} on $name`,
    async (host) => {
      const { built, seen } = await build(host, row, set, {});
      const notices = built.logs.filter(({ pluginCode }) => pluginCode === 'SETTING_IGNORED');
      if (notice) return expect(notices).toMatchObject([{ level: 'info', message: expect.stringMatching(notice) }]);
      expect(notices).toEqual([]);
      const plain = await build(host, row, set);
      expect(seen).toEqual(plain.seen);
      if (host !== first) return;

      // The row must be able to tell that its setting was lost.
      if (row.control !== 'none') expect((await build(host, row, {})).seen).not.toEqual(plain.seen);
      for (const engine of ENGINES) {
        const building = build(host, row, set, { engine });
        if (refusing.includes(engine)) await expect(building, engine).rejects.toThrow(`${engine} cannot honour`);
        else if (failing.includes(engine)) await expect(building, engine).rejects.toThrow(`${engine} failed`);
        else expect((await building).seen, engine).toEqual(plain.seen);
      }
    },
  );
});
