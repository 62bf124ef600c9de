// One library is built by the host alone and with mapchain, for a pairwise covering of all that a user can choose.
import path from 'node:path';
import { parse } from 'acorn';
import { mapchain } from 'mapchain';
import { expect, test } from 'vitest';
import { hosts, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { ENGINES } from '../support/minified.ts';
import { project } from '../support/project.ts';
import { coverPairs } from './cover-pairs.ts';
import { generate, SEED } from './generate.ts';
import { DEFINE, DEFINED_MODE, droppedChannel, type Observation, observe, withoutChannels } from './observe.ts';

/** Each output's format, and the ways in which its users load it. */
const OUTPUTS = {
  'an app': { format: 'es', loaders: ['import'], fileName: '[hash:6]/main.[hash:16].js' },
  es: { format: 'es', loaders: ['import'], fileName: 'main.js' },
  cjs: { format: 'cjs', loaders: ['require'], fileName: 'main.cjs' },
  umd: { format: 'umd', loaders: ['require', 'script'], fileName: 'main.cjs' },
  // Node guesses the names of these from their text. It finds none behind some of the generated programs' regular
  // expressions, with or without mapchain, so these two libraries have no such programs.
  'imported cjs': { format: 'cjs', loaders: ['require', 'import'], fileName: 'main.cjs', isImported: true },
  'imported umd': { format: 'umd', loaders: ['require', 'import'], fileName: 'main.cjs', isImported: true },
  iife: { format: 'iife', loaders: ['script'], fileName: 'main.js' },
  amd: { format: 'amd', loaders: ['system'], fileName: 'main.js' },
  system: { format: 'system', loaders: ['system'], fileName: 'main.js' },
};

/** The year of each target's syntax. The library is written in it, and without a target the output must keep to it. */
const YEARS = {
  'no target in ES5': 5,
  'no target in ES2015': 2015,
  es5: 5,
  chrome38: 5,
  safari8: 5,
  es2015: 2015,
  es2020: 2020,
  esnext: 2024,
};

const WEBPACK_LICENCES = { condition: /^\**!|@preserve|@license|@cc_on/i };

const FACTORS = {
  target: Object.keys(YEARS),
  output: Object.keys(OUTPUTS),
  host: hosts,
  engine: ENGINES,
  comments: ['keep', 'extract', 'none', WEBPACK_LICENCES],
  dropConsole: [false, true, ['debug']],
  keepNames: [false, true],
  ascii: [undefined, true],
  define: [undefined, DEFINE],
  mangleProps: [undefined, /^_size/],
  banner: [undefined, '/* A banner with ` */'],
  sourcemaps: [false, true],
  strict: [true, false],
  annotations: [true, false],
};

function isAllowed({ host, engine, output, target, keepNames, strict }): boolean {
  const isScript = output && !['es', 'cjs'].includes(OUTPUTS[output].format);
  const isOld = ['es5', 'chrome38', 'safari8'].includes(target);
  const impossible = [
    // Rolldown has neither format, and Vite's library mode has no AMD.
    host?.bundler === 'rolldown' && ['amd', 'system'].includes(output),
    host?.isVite && output === 'amd',
    // minify() refuses these two, as its manual says.
    engine === 'oxc' && target === 'es5',
    engine === 'esbuild' && keepNames && isScript,
    // For an ES5 browser, esbuild refuses to keep names, and refuses the `let` that Rolldown writes.
    isOld && keepNames && (engine === 'esbuild' || host === vite7),
    isOld && engine === 'esbuild' && host?.bundler === 'rolldown',
    // Vite 7 puts esbuild's helpers behind the wrapper's 'use strict', and loses or leaks them if there is none.
    host === vite7 && isScript && strict === false,
  ];
  return !impossible.some(Boolean);
}

/** Each of these has had a fault that no two of its values show. */
const REQUIRED = [
  { host: rollup4, engine: 'esbuild', target: 'es2015', output: 'iife' },
  { host: vite7, output: 'imported cjs', keepNames: true },
];

const ROWS = coverPairs(FACTORS, { isAllowed, required: REQUIRED, seed: SEED });
const LICENCE = 'The licence of the library';
const PROGRAMS_IN_A_ROW = 4;

function libraryFiles({ host, engine, output, target, dropConsole }, seed: number): Record<string, string> {
  const { format, isImported } = OUTPUTS[output];
  const tools = [engine, host.packageName, format, ...(dropConsole === true ? [`${engine}DroppingConsole`] : [])];
  const { programs } = generate(isImported ? 0 : PROGRAMS_IN_A_ROW, { year: YEARS[target], tools, seed });
  // uglify-js puts quotes around an export's name that is not ASCII, which takes ES2022.
  const exportName = engine === 'uglify' ? 'size' : 'größe';
  const main = `/*! ${LICENCE} */
    ${programs.map((_, index) => `import { run as run${index} } from './program${index}.js';`).join('\n')}
    ${format === 'cjs' ? `export { sep } from 'node:path'; export * from 'dependency';` : ''}
    var größe = 'one\\ntwo';
    export { größe as ${exportName} };
    export var calls = 0;
    export default { name: 'default' };
    export function Shape(name, size) { return { name: name, _size: size, run: run }; }
    export function run() {
      calls++;
      debugger;
      /*#__PURE__*/ printAnnotated('called');
      ${programs.map((_, index) => `run${index}();`).join(' ')}
      print(id(function () { return typeof this; })(), id(function () { 'use strict'; return typeof this; })());
      print('\\n', id(Shape)('box', 2)._size, DEFINED.mode, [].slice.call(arguments), Math.pow(calls, 2));
      try { fail(id(null)); } catch (error) { print(größe == null ? undefined : größe.length); }
      ${YEARS[target] > 5 ? 'print([...(function* () { yield* id([1]); })()]);' : ''}
      printName(Shape);
      console.debug('noise');
      console.warn('warning');
    }`;
  return {
    'src/main.js': main,
    'node_modules/dependency/index.js': 'exports.passedOn = 1;',
    ...Object.fromEntries(programs.map((code, index) => [`src/program${index}.js`, code])),
  };
}

const WRAPPER = { exports: 'named', generatedCode: { preset: 'es5' } };

/** Builds without mapchain and with it. */
async function buildBoth(row, root: string) {
  const { host, output, target: targetName, sourcemaps, strict, annotations, ...options } = row;
  const { format, fileName } = OUTPUTS[output];
  const target = targetName.startsWith('no target') ? undefined : targetName;
  // Vite 8 has no ES5 target, so there it is the plugin's option, as on the bundlers.
  const isVites = host.isVite && !(host === vite8 && target === 'es5');
  const name = ['umd', 'iife'].includes(format) ? 'Library' : undefined;
  const lib = output !== 'an app' && { entry: path.join(root, 'src/main.js'), formats: [format], name };
  const build = (outDir: string, plugins: unknown[], settings: object) =>
    host.build(root, {
      outDir,
      plugins,
      inputOptions: { external: ['node:path', 'dependency'], ...(!annotations && { treeshake: { annotations } }) },
      output: { ...WRAPPER, format, name, entryFileNames: fileName, strict },
      vite: { build: { lib, target: isVites ? target : undefined, ...settings } },
    });
  const minify = { ...options, target: isVites ? undefined : target, cache: false, workers: 0 };
  return [await build('plain', [], { minify: false }), await build('dist', [mapchain({ minify, sourcemaps })], {})];
}

function isIntendedGlobal(name: string, { host, output, ascii, keepNames }): boolean {
  // With `ascii`, the strings of a tagged template move to a variable, which is a global in a script.
  if (name.startsWith('$template')) return ascii;
  // Vite 7 moves esbuild's helpers into the wrapper only in `iife` and `umd`, also without mapchain.
  return ['__defProp', '__name'].includes(name) && keepNames && host === vite7 && output === 'system';
}

const namesOf = ({ exports = [] }: Observation): string[] => exports.map((line) => line.split(':')[0]);

/** The first edition of ECMAScript in which acorn can read the code. Imports and exports count as ES5. */
function yearOf(code: string, format: string): number | undefined {
  return [5, 2015, 2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024].find((ecmaVersion) => {
    try {
      return parse(code, { ecmaVersion, sourceType: format === 'es' ? 'module' : 'script' });
    } catch {
      return false;
    }
  });
}

test('the rows are allowed, and cover every allowed pair of values', () => {
  expect(ROWS.filter((row) => !isAllowed(row) || Object.keys(row).length < Object.keys(FACTORS).length)).toEqual([]);
  const choices = Object.entries(FACTORS).flatMap(([name, values]) => values.map((value) => [name, value]));
  const missing = choices.flatMap(([one, oneValue]) =>
    choices
      .filter(([other, value]) => other !== one && isAllowed({ [one]: oneValue, [other]: value }))
      .filter(([other, value]) => !ROWS.some((row) => row[one] === oneValue && row[other] === value))
      .map(([other, value]) => `${one}: ${oneValue} with ${other}: ${value}`),
  );
  expect(missing).toEqual([]);
});

test.each(ROWS.map((row, index) => [row.output, row.target, row.host.name, row.engine, row, SEED * 100 + index]))(
  'users see the same in %s for %s on %s with %s',
  async (output, target, _host, _engine, row, seed) => {
    const { format, loaders, fileName } = OUTPUTS[output];
    const [plain, built] = await buildBoth(row, project(libraryFiles(row, seed)));
    const name = new RegExp(`^${fileName.replace(/\[hash:(\d+)\]/g, '[\\w-]{$1}')}$`);
    const [code, plainName] = [built.text(name), /\.c?js$/];
    const context = `With ${JSON.stringify({ ...row, host: row.host.name })}, the output is\n\n${code}\n`;

    const seen = observe([
      ...loaders.map((loader) => ({ file: plain.path(plainName), loader, mode: row.define && DEFINED_MODE })),
      ...loaders.map((loader) => ({ file: built.path(name), loader })),
    ]).map((each) => withoutChannels(each, [!row.keepNames && 'name', row.annotations && 'annotated']));
    for (const [index, loader] of loaders.entries()) {
      const [before, after] = [seen[index], seen[loaders.length + index]];
      expect(before.error, context).toBeUndefined();
      after.globals = after.globals.filter((global) => !isIntendedGlobal(global, row));
      if (loader === 'import' && format !== 'es') {
        // Node must find every name that `require` gives, even where it misses some in the host's own output.
        const names = namesOf(seen[0]).filter((each) => each !== '__esModule');
        expect(namesOf(after), context).toEqual(expect.arrayContaining([...names, ...namesOf(before)]));
        after.exports = after.exports.filter((_, at) => namesOf(before).includes(namesOf(after)[at]));
      }
      expect(after, `Loaded by ${loader}. ${context}`).toEqual(withoutChannels(before, [droppedChannel(row)]));
    }

    // Vite always has a target, and every browser that loads an app's modules has ES2015.
    const isImplied = target.startsWith('no target');
    const year =
      isImplied && row.host.isVite ? 2024 : Math.max(YEARS[target], isImplied && output === 'an app' ? 2015 : 5);
    expect(yearOf(code, format), context).toBeLessThanOrEqual(Math.max(year, yearOf(plain.text(plainName), format)));

    const holders = built.names.filter((each) => !each.endsWith('.map') && built.text(each).includes(LICENCE));
    const holder = expect.stringMatching(row.comments === 'keep' ? name : /LICENSE\.txt$/);
    expect(holders, context).toEqual(row.comments === 'none' ? [] : [holder]);
    if (row.ascii) expect(code).not.toMatch(/\P{ASCII}/u);
    if (row.banner) expect(code).toContain(row.banner);
    if (row.mangleProps) expect(code).not.toContain('_size');
    // Only Vite 8 would remove this statement by itself.
    expect(/\bdebugger\b/.test(code), context).toBe(row.host !== vite8);
  },
);
