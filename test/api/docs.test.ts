import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { project, readFolder } from '../support/project.ts';

const ROOT = path.join(import.meta.dirname, '../..');
const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const pagesIn = (folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.posix.join(folder, ...name.split(path.sep)));
const PAGES = ['README.md', ...pagesIn('docs')];

/** The code blocks of a page that start with their file's name, each with the heading above it. */
function filesIn(page) {
  const text = read(page);
  return [...text.matchAll(/```[jt]s\n(\/\/ ([\w.-]+\.[jt]s)\n[^]*?)```/g)].map(({ 1: code, 2: name, index }) => {
    const heading = [...text.slice(0, index).matchAll(/^#+ (.+)/gm)].at(-1)[1];
    return { heading, name, code };
  });
}

const SOURCES = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `/*! A licence */\nglobalThis.pay = function pay(someOrder) {\n  return someOrder.card.number;\n};\n`,
};

const COMMANDS = {
  'vite.config.ts': ['vite/bin/vite.js', 'build', '--logLevel', 'warn'],
  'rollup.config.js': ['rollup/dist/bin/rollup', '--config', '--silent', '--failAfterWarnings'],
};

function build({ name, code }) {
  const root = project({ ...SOURCES, [name]: code });
  const [command, ...args] = COMMANDS[name];
  const options = { cwd: root, encoding: 'utf8', env: { ...process.env, NODE_ENV: 'production' } };
  const { status, stderr } = spawnSync(
    process.execPath,
    [path.join(ROOT, 'test/node_modules', command), ...args],
    options,
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return root;
}

describe('the configs in the README', () => {
  const configs = filesIn('README.md').filter(({ name }) => name in COMMANDS);

  test.each(configs)('$heading: $name makes a sound, minified build', async (config) => {
    const root = build(config);
    const built = new Built(path.join(root, 'dist'));
    const maps = /dir: '([^']*maps)'/.exec(config.code)?.[1];
    const { files } = await expectSound(built, maps ? [path.join(root, maps)] : []);
    expect(files.map(({ file }) => file).sort()).toEqual(built.scripts);
    for (const name of built.scripts) expect(built.text(name)).toMatch(/\b\w\.card\b/);
  });
});

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const links = [
    ...read(page)
      .replace(/```[^]*?```|`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)]+)\)/g),
  ];
  const isBroken = ([, link]) => {
    const [name, anchor] = link.split('#');
    const target = name ? path.join(path.dirname(page), name) : page;
    if (!fs.existsSync(path.join(ROOT, target))) return true;
    return anchor && ![...read(target).matchAll(/^#+ (.+)/gm)].some(([, heading]) => slug(heading) === anchor);
  };
  expect(links.filter(isBroken).map(([, link]) => link)).toEqual([]);
});

const NODES_OWN = /^ERR_|^MODULE_NOT_FOUND$/;

const VARIABLES = [
  'BUGSNAG_API_KEY',
  'NODE_OPTIONS',
  'SITE_URL',
  'VITE_URL',
  'SENTRY_AUTH_TOKEN',
  'SENTRY_ORG',
  'SENTRY_PROJECT',
  'CHROME_PATH',
  'FIREFOX_PATH',
  'FORCE_COLOR',
  'KEEP_SCRATCH',
  'NO_COLOR',
  'PATH',
  'SOURCE_MAP_TESTS',
];

const sourcesOf = (name) => [...readFolder(path.join(ROOT, 'packages', name, 'src')).values()].map(String);

describe('message codes', () => {
  const source = fs.readdirSync(path.join(ROOT, 'packages')).flatMap(sourcesOf).join('\n');
  const docs = PAGES.map(read).join('\n');

  test('the docs list every one', () => {
    const codes = new Set(source.match(/(?<=')(?!_)[A-Z]+(?:_[A-Z]+)+(?=')/g));
    expect(codes.size).toBeGreaterThan(40);
    expect([...codes].filter((code) => !NODES_OWN.test(code) && !docs.includes(`\`${code}\``))).toEqual([]);
  });

  test('the docs name none that the source lacks', () => {
    const named = new Set(docs.match(/(?<=[`[])[A-Z]{2,}(?:_[A-Z]+)*(?=[`\]])(?!]\()/g));
    // A string or a key, and not a word in a comment.
    const isInSource = (code) => new RegExp(`'${code}'|\\b${code}:`).test(source);
    expect(named.size).toBeGreaterThan(40);
    expect([...named].filter((code) => !VARIABLES.includes(code) && !isInSource(code))).toEqual([]);
  });
});

/** The keys of a package's `…Options` types. `nested` are those of objects inside them, such as `count` in `keep`. */
function optionsOf(name) {
  const [top, nested] = [new Set(), new Set()];
  let [isInOptions, depth] = [false, 0];
  const enter = ({ id }) => (isInOptions = /^(?!Resolved)\w+Options$/.test(id.name));
  const exit = () => (isInOptions = false);
  const visitor = new Visitor({
    TSInterfaceDeclaration: enter,
    'TSInterfaceDeclaration:exit': exit,
    TSTypeAliasDeclaration: enter,
    'TSTypeAliasDeclaration:exit': exit,
    TSPropertySignature({ key }) {
      if (isInOptions) (depth === 0 ? top : nested).add(key.name);
      depth++;
    },
    'TSPropertySignature:exit': () => depth--,
  });
  for (const code of sourcesOf(name)) visitor.visit(parseSync('source.ts', code).program);
  return { top: [...top], nested: [...nested] };
}

/** The words and flags in a text's inline code. */
const inCode = (text) =>
  (text.replace(/```[^]*?```/g, '').match(/`[^`\n]+`/g) ?? []).flatMap((span) => span.match(/[\w-]+/g) ?? []);
const inFirstColumns = (text) => inCode(text.match(/^\|(?:\\\||[^|\n])+/gm).join('\n'));
const without = (names, known) => names.filter((name) => !known.includes(name));

describe.each(['upstream', 'minify', 'sourcemaps', 'hash', 'html'])('the options of %s()', (name) => {
  const { top, nested } = optionsOf(`plugin-${name}`);

  test('each has a row on its page', () => {
    const page = read(`docs/reference/${name}.md`);
    expect(top.length).toBeGreaterThan(5);
    expect([...without(top, inFirstColumns(page)), ...without(nested, inCode(page))]).toEqual([]);
  });

  test("the package's README names each", () => {
    expect(without([...top, ...nested], inCode(read(`packages/plugin-${name}/README.md`)))).toEqual([]);
  });
});

test.each(['README.md', 'packages/preset/README.md'])("%s names each of the preset's options", (page) => {
  const { top } = optionsOf('preset');
  expect(top).toContain('verify');
  expect(without(top, inCode(read(page)))).toEqual([]);
});

test("the command's pages name every command and flag", () => {
  const help = (...args) => String(execFileSync(process.execPath, [path.join(ROOT, 'dist/bin.js'), ...args, '--help']));
  const general = help();
  const commands = general.match(/(?<=^ {2})[a-z]+(?: [a-z]+)?(?= <)/gm);
  const flags = [general, ...commands.map((command) => help(...command.split(' ')))]
    .join('\n')
    .match(/(?<= )--?[a-z][\w-]*/g);
  expect([...commands, ...flags]).toEqual(expect.arrayContaining(['verify', 'releases list', '--maps', '-o']));
  const names = commands.flatMap((command) => command.split(' '));
  expect(without([...names, ...flags], inCode(pagesIn('docs/reference').map(read).join('\n')))).toEqual([]);
});

test('the docs list the tools that the ecosystem suite runs, with their versions', () => {
  const apps = 'test/ecosystem/apps';
  const manifests = fs.readdirSync(path.join(ROOT, apps)).filter((name) => !name.includes('.'));
  const pinned = manifests.flatMap((name) =>
    Object.entries(JSON.parse(read(`${apps}/${name}/package.json`)).dependencies),
  );
  const isAccessory = (name) =>
    /^(?:react|vue|svelte|isbot|terser|typescript|workbox)|@react-router\/(?!dev)|react-router|plugin-(?:react|svelte)$/.test(
      name,
    );
  const tools = pinned.filter(([name]) => name === '@react-router/dev' || !isAccessory(name));
  const listed = read('docs/guides/frameworks.md').match(/`[@\w/-]+` \d+\.\d+\.\d+(?:-alpha\.\d+|-rc)?/g);
  expect(new Set(listed)).toEqual(new Set(tools.map(([name, version]) => `\`${name}\` ${version}`)));
});
