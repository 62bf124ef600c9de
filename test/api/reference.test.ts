// Holds docs/reference to the source: its options, defaults, examples, flags and JSON fields.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { runInThisContext } from 'node:vm';
import mapchain from 'mapchain';
import { parseSync, Visitor } from 'oxc-parser';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { entriesIn, inCode, read, ROOT, sourcesOf, without } from '../support/manual.ts';
import { project, readFolder } from '../support/project.ts';

const PLUGINS = ['upstream', 'minify', 'sourcemaps', 'hash', 'html', 'deliver'];

const pageOf = (name) => read(`docs/reference/${name}.md`);
const evaluate = (code) => runInThisContext(`(${code})`);

/** The fields of the types whose names match, with the text of each one's type and of its `@default`. */
function fieldsOf(sources, pattern) {
  return sources.flatMap((code) => {
    const fields = [];
    let [owner, depth] = [undefined, 0];
    const enter = ({ id }) => (owner = pattern.test(id.name) ? id.name : undefined);
    const exit = () => (owner = undefined);
    const add = ({ key, start, end }) => {
      const byDefault = /@default (.+?)\s*\*\/\s*$/.exec(code.slice(code.lastIndexOf('/**', start), start))?.[1];
      if (owner) fields.push({ owner, name: key.name, isNested: depth > 0, type: code.slice(key.end, end), byDefault });
    };
    new Visitor({
      TSInterfaceDeclaration: enter,
      'TSInterfaceDeclaration:exit': exit,
      TSTypeAliasDeclaration: enter,
      'TSTypeAliasDeclaration:exit': exit,
      TSMethodSignature: add,
      TSPropertySignature: (node) => (add(node), depth++),
      'TSPropertySignature:exit': () => depth--,
    }).visit(parseSync('source.ts', code).program);
    return fields;
  });
}

const namesOf = (fields) => fields.map(({ name }) => name);

/** The options that have a section on a page. `value` is the default, if the page gives it as plain code. */
function sectionsOf(page) {
  const sections = [...pageOf(page).matchAll(/^### (\w+)\n\nType: (.+) Default: (.+)/gm)];
  return sections.map(([, name, type, byDefault]) => ({ name, type, value: /^`([^`]+)`\.$/.exec(byDefault)?.[1] }));
}

const APP = {
  'main.js': `/*! A licence */
    import { price } from './node_modules/prices/index.js';
    class Cart { add(item) { console.log('café', price(item)); return import('./lazy.js'); } }
    globalThis.carts = [new Cart(), new Cart()];`,
  'lazy.js': `console.log('loaded');`,
  'node_modules/prices/package.json': '{ "name": "prices", "version": "1.0.0" }',
  'node_modules/prices/index.js': 'export const price = (item) => item.price;\n//# sourceMappingURL=index.js.map',
  'node_modules/prices/index.js.map': '{ "version": 3, "sources": ["gone.ts"], "names": [], "mappings": "AAAA" }',
};

async function build(root, plugins) {
  const logs = [];
  const input = [path.join(root, 'main.js')];
  const bundle = await rollup({ input, plugins, onLog: (level, { pluginCode }) => logs.push([level, pluginCode]) });
  const { output } = await bundle.write({ dir: path.join(root, 'dist') });
  await bundle.close();
  return { logs, files: Object.fromEntries(output.map((file) => [file.fileName, file.code ?? String(file.source)])) };
}

describe.each([...PLUGINS, 'preset'])('the options of %s', (name) => {
  const folder = name === 'preset' ? name : `plugin-${name}`;
  const fields = fieldsOf(sourcesOf(folder), /^(?!Resolved)\w+Options$/);
  const own = new RegExp(`^(?:(?:Common)?${name}|Page|Mapchain)Options$`, 'i');
  const options = fields.filter(({ owner, isNested }) => own.test(owner) && !isNested);
  const sections = sectionsOf(name);

  test('each has a section with its type and default, and the keys inside it are named', () => {
    expect(options.length).toBeGreaterThan(4);
    expect(new Set(namesOf(sections))).toEqual(new Set(namesOf(options)));
    expect(without(namesOf(fields), [...namesOf(sections), ...inCode(pageOf(name))])).toEqual([]);
  });

  test('the page has the choices and the defaults that an editor shows', () => {
    for (const { name: option, type, byDefault = '' } of options) {
      const section = sections.find((each) => each.name === option);
      for (const choice of type.match(/'[\w-]+'/g) ?? []) expect(section.type, option).toContain(choice);
      const isCode = /^(?:true|false|\d+|'[^']*'|\[\]|\{\})$/.test(byDefault);
      if (isCode && section.value) expect(section.value, option).toBe(byDefault);
    }
  });

  test("the package's README names each", () => {
    expect(without(namesOf(fields), inCode(read(`packages/${folder}/README.md`)))).toEqual([]);
  });
});

test('setting every option to its documented default changes nothing', async () => {
  const defaultsOf = (page) =>
    Object.fromEntries(sectionsOf(page).flatMap(({ name, value }) => (value ? [[name, evaluate(value)]] : [])));
  const options = Object.fromEntries(PLUGINS.map((name) => [name, defaultsOf(name)]));
  expect(Object.values(options).flatMap(Object.keys).length).toBeGreaterThan(20);
  const root = project(APP);
  expect(await build(root, mapchain({ ...defaultsOf('preset'), ...options }))).toEqual(
    await build(root, mapchain({ html: true })),
  );
});

describe('the examples', () => {
  const text = [...PLUGINS, 'preset'].map(pageOf).join('\n');
  const call = /```js\nmapchain(\([^`]*?(?:`[^`\n]*`[^`]*?)*?\));\n```/.source;

  test('each has options that mapchain() accepts', () => {
    const examples = [...text.matchAll(new RegExp(call, 'g'))];
    expect(examples).toHaveLength(text.split('```js\nmapchain(').length - 1);
    for (const [, options] of examples) expect(() => mapchain(evaluate(options)), options).not.toThrow();
  });

  const shown = [...text.matchAll(/^mapchain(\(.*\));\n```\n\n```js\n\/\/ Input\n([^]*?)\n\/\/ Output\n([^]*?)```/gm)];
  test.each(shown.map((match) => match.slice(1)))(
    'mapchain%s gives the output that is shown',
    async (options, input, output) => {
      const { files } = await build(
        project({ 'main.js': input }),
        mapchain({ ...evaluate(options), sourcemaps: false }),
      );
      expect(files).toEqual({ 'main.js': output });
    },
  );
});

test.each([
  ['files', 'release', /^(?:Manifest\w*|PageModel)$/],
  ['minify', 'plugin-minify', /^Minify(?:Input|Result|Warning)$/],
  ['sourcemaps', 'plugin-sourcemaps', /^SourceDetails$/],
  ['html', 'plugin-html', /^(?:TemplateContext|PageFile)$/],
  ['releases', 'inspect', /^ListedRelease$/],
  ['core', 'core', /^(?:Limits|LoaderContext|MapProblem|TextEdit)$/],
  ['trace', 'core', /^(?:Generated|Original)Position$/],
  ['../internals/release-store', 'release', /^(?:Release|StoreRecord|MapsRecord)$/],
])('%s.md names each field of its types in %s', (page, folder, pattern) => {
  const fields = fieldsOf(
    sourcesOf(folder).filter((code) => code.includes('interface ')),
    pattern,
  );
  expect(fields.length).toBeGreaterThan(4);
  expect(without(namesOf(fields), inCode(pageOf(page)))).toEqual([]);
});

test.each(['verify', 'trace', 'diff', 'size', 'report', 'finish'])(
  '%s.md names each option, field and value of its function',
  (name) => {
    const code = read(`packages/inspect/src/${name}/types.ts`);
    const fields = fieldsOf([code], /./);
    const values = code.match(/(?<=[:=|] ')[a-z][\w-]*(?=')/g) ?? [];
    expect(fields.length).toBeGreaterThan(3);
    expect(without([...namesOf(fields), ...values], pageOf(name).match(/[\w-]+/g))).toEqual([]);
  },
);

test('files.md has a row for each field of the JSON files that a build writes', async () => {
  const root = project(APP);
  for (const version of [1, 2]) {
    const minify = { banner: `/* ${version} */`, mangleProps: /^add$/, nameCache: path.join(root, 'dist/names.json') };
    const hash = { importMap: true, manifest: true, keep: { dir: path.join(root, 'store') } };
    await build(root, mapchain({ minify, hash, html: { csp: true, pages: [{}, { fileName: 'b.html', csp: false }] } }));
  }
  const files = readFolder(path.join(root, 'dist'));
  const headings = {
    'mapchain-manifest.json': 'Manifest',
    'mapchain-csp.json': 'CSP list',
    'mapchain-kept.json': 'Kept list',
    'names.json': 'Name cache',
  };
  expect([...files.keys()].filter((name) => name.endsWith('.json'))).toEqual(Object.keys(headings).sort());
  for (const [name, heading] of Object.entries(headings)) {
    const section = pageOf('files')
      .split('\n## ')
      .find((each) => each.startsWith(heading));
    const rows = entriesIn(/^\| field .*(?:\n\|.*)+/m.exec(section)[0]);
    expect(Object.keys(JSON.parse(files.get(name))).sort(), name).toEqual(rows.sort());
  }
});

test("each command's page names its flags", () => {
  const help = (...args) => String(execFileSync(process.execPath, [path.join(ROOT, 'dist/bin.js'), ...args, '--help']));
  const commands = help().match(/(?<=^ {2})[a-z]+(?: [a-z]+)?(?= [<[])/gm);
  expect(commands).toEqual(expect.arrayContaining(['verify', 'releases list']));
  for (const words of commands.map((command) => command.split(' '))) {
    const flags = help(...words).match(/(?<= )--?[a-z][\w-]*/g);
    expect(inCode(pageOf('cli'))).toContain(words[0]);
    expect(without([...words, ...flags], inCode(pageOf(words[0]) + pageOf('cli'))), words.join(' ')).toEqual([]);
  }
});
