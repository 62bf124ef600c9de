import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Built } from '../support/built.ts';
import { expectSound } from '../support/expect-sound.ts';
import { anchorsOf, entriesIn, inCode, linksOf, pagesIn, read, ROOT, sourcesOf, without } from '../support/manual.ts';
import { project } from '../support/project.ts';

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

describe('the configs outside the guides', () => {
  const pages = ['README.md', 'docs/reference/preset.md', 'docs/troubleshooting/README.md'];
  const configs = pages.flatMap(filesIn).filter(({ name }) => name in COMMANDS);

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
  const isBroken = ({ target, anchor }) =>
    !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test('no page has the marks of a merge conflict', () => {
  expect(PAGES.filter((page) => /^(?:<{7}|>{7}) /m.test(read(page)))).toEqual([]);
});

test('the two lists of contents lead to every page', () => {
  const listed = ['docs/README.md', 'docs/troubleshooting/README.md'].flatMap(linksOf).map(({ target }) => target);
  expect(without(pagesIn('docs'), ['docs/README.md', ...listed])).toEqual([]);
});

const NODES_OWN = /^ERR_|^MODULE_NOT_FOUND$/;

const VARIABLES = [
  'BUGSNAG_API_KEY',
  'NODE_EXTRA_CA_CERTS',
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
  'NGINX_PATH',
  'NO_COLOR',
  'PATH',
  'SOURCE_MAP_TESTS',
];

describe('message codes', () => {
  const source = fs.readdirSync(path.join(ROOT, 'packages')).flatMap(sourcesOf).join('\n');
  const docs = PAGES.map(read).join('\n');

  const explained = pagesIn('docs/troubleshooting').flatMap((page) => entriesIn(read(page)));

  test('each has an entry in docs/troubleshooting', () => {
    const codes = source.match(/(?<!env\[')(?<=')[A-Z]+(?:_[A-Z]+)+(?=')|(?<=code: ')[A-Z]{2,}(?=')/g);
    expect(new Set(codes).size).toBeGreaterThan(40);
    // The variables that name the commit look like codes.
    const variables = inCode(/### Labels\n[^]*?\n## /.exec(read('docs/reference/hash.md'))[0]);
    expect(without(codes, [...explained, ...variables]).filter((code) => !NODES_OWN.test(code))).toEqual([]);
  });

  test('the messages that the entries quote are in the source', () => {
    const quotes = pagesIn('docs/troubleshooting').flatMap((page) => read(page).match(/(?<=^> ).+/gm) ?? []);
    const parts = quotes.flatMap((quote) => quote.split('…')).map((part) => part.trim());
    expect(quotes.length).toBeGreaterThan(40);
    expect(parts.filter((part) => !source.includes(part))).toEqual([]);
  });

  test('the docs name none that the source lacks', () => {
    const named = new Set(
      docs.match(/(?<=[`[])[A-Z]{2,}(?:_[A-Z]+)*(?=[`\]])(?!]\()|(?<=^### (?:\w+, )*)[A-Z_]{2,}(?=,|$)/gm),
    );
    // A string or a key, and not a word in a comment.
    const isInSource = (code) => new RegExp(`'${code}'|\\b${code}:`).test(source);
    expect(named.size).toBeGreaterThan(40);
    expect([...named].filter((code) => !VARIABLES.includes(code) && !isInSource(code))).toEqual([]);
  });
});

test('the docs list the tools that the ecosystem suite runs, with their versions', () => {
  const apps = 'test/ecosystem/apps';
  const manifests = fs.readdirSync(path.join(ROOT, apps)).filter((name) => !name.includes('.'));
  const pinned = manifests.flatMap((name) =>
    Object.entries(JSON.parse(read(`${apps}/${name}/package.json`)).dependencies),
  );
  const isAccessory = (name) =>
    /^(?:react|vue|svelte|isbot|terser|typescript|workbox|devalue|ms$|scule)|@react-router\/(?!dev)|react-router|plugin-(?:react|svelte)$/.test(
      name,
    );
  const tools = pinned.filter(([name]) => name === '@react-router/dev' || !isAccessory(name));
  const listed = read('docs/guides/frameworks.md').match(/`[@\w/-]+` \d+\.\d+\.\d+(?:-alpha\.\d+|-rc)?/g);
  expect(new Set(listed)).toEqual(new Set(tools.map(([name, version]) => `\`${name}\` ${version}`)));
});
