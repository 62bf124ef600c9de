// What a build says of pages that are written after its end, and whether `mapchain finish` then makes them work.
import fs from 'node:fs';
import path from 'node:path';
import { finish, verify } from 'mapchain/inspect';
import { expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { buildThen, POLICY } from '../support/late-pages.ts';

const SECURED = { hash: { importMap: true }, html: { integrity: true, csp: true } };
const NOTICE = /^\[mapchain:html\] Another tool wrote (.+) after the build had ended.*"mapchain finish dist".*\n$/;

const inserting = (html, before) => `write('index.html', read('index.html').replace('${before}', \`${html}$&\`))`;
const PRELOAD = '<link rel="modulepreload" href="./${lazy}">';
const fromNothing = (name, up) =>
  `write('${name}', \`<!doctype html><head>${POLICY}<link rel="icon" href="data:,"><script>self.state = 1</script><script type="module" src="${up}\${main}"></script>\`)`;

test.each([
  ['adds a preload', 'index.html', inserting(PRELOAD, '</head>'), SECURED],
  ['puts a preload before the import map', 'index.html', inserting(PRELOAD, '<link rel="icon"'), SECURED],
  ['adds an inline script', 'index.html', inserting('<script>self.state = 1</script>', '</body>'), SECURED],
  ['formats the import map', 'index.html', inserting('\n', '{"imports"'), { hash: SECURED.hash, html: {} }],
  ['writes a page from nothing', 'docs/secret.html', fromNothing('docs/secret.html', '../'), SECURED],
  ['replaces the only page', 'index.html', fromNothing('index.html', './'), SECURED],
  ['writes a page that needs only hashes', 'a.html', fromNothing('a.html', '/'), { html: { csp: true } }],
  [
    'ends the process itself',
    'index.html',
    `${inserting(PRELOAD, '</head>')}; process.exit()`,
    { html: { integrity: true } },
  ],
])('a tool that %s gets a warning, and finish makes the page work', async (_, name, tool, options) => {
  const { root, status, stderr } = buildThen(tool, options);
  expect([status, NOTICE.exec(stderr)?.[1] ?? stderr]).toEqual([0, name]);
  const dir = path.join(root, 'dist');
  expect((await finish({ dir })).written).toContain(name);
  expect(fs.readdirSync(dir)).not.toContain('mapchain-finish.json');
  expect((await finish({ dir })).written).toEqual([]);
  expect(await verify({ dir })).toMatchObject({ faults: [], warnings: [] });
  if (options.html.integrity) expect(fs.readFileSync(path.join(dir, name), 'utf8')).toMatch(/<script[^>]* integrity=/);

  const { url, requests } = await serve(dir);
  const page = await newPage();
  page.on('console', (message) => page.problems.push(message.text()));
  await page.goto(url + name);
  await expect.poll(() => page.title()).toBe('loaded');
  expect(page.problems).toEqual([]);
  expect(requests.filter((each) => each.endsWith('.js'))).toHaveLength(2);
});

test('the record has a version, and names neither a page nor the machine', () => {
  const { root } = buildThen(fromNothing('docs/secret.html', '../'), SECURED);
  const record = fs.readFileSync(path.join(root, 'dist/mapchain-finish.json'), 'utf8');
  expect(JSON.parse(record)).toMatchObject({ version: 1, models: [{ csp: true }] });
  expect(record).not.toMatch(/secret|index\.html|src\/|scratch/);
});

test('a tag that a tool writes anew gets its value back, though no page has that value any more', async () => {
  const tool = `write('index.html', read('index.html').replace(/(stylesheet[^>]*) integrity="[^"]*"/, '$1'))`;
  const { root, stderr } = buildThen(tool, SECURED);
  expect(stderr).toMatch(NOTICE);
  const dir = path.join(root, 'dist');
  await finish({ dir });
  expect(fs.readFileSync(path.join(dir, 'index.html'), 'utf8')).toMatch(/stylesheet[^>]* integrity="sha384-/);
});

test('a page whose compressed copy is left behind gets the warning', () => {
  const tool = `write('index.html.gz', zlib.gzipSync(read('index.html'))); ${inserting('<p>Text', '</body>')}`;
  expect(buildThen(tool, SECURED).stderr).toMatch(NOTICE);
});

test('a damaged list of hashes is named, and does not fail the build', () => {
  const { status, stderr } = buildThen(`write('mapchain-csp.json', '{'); ${inserting('<p>', '</body>')}`, SECURED);
  expect([status, stderr]).toEqual([0, expect.stringContaining('mapchain-csp.json is not valid JSON')]);
});

test.each([
  ['nothing follows the build', '', SECURED],
  [
    'a tool adds only text, copies and pages of its own',
    `${inserting('<p>Text', '</body>')}; write('404.html', read('index.html')); write('own.html', '<script>1</script>')`,
    SECURED,
  ],
  ['no option secures the pages', inserting(PRELOAD, '</head>'), { html: {} }],
  ['a second build replaces the pages', `await build({ html: { template: 'index.html' } })`, { html: SECURED.html }],
  [
    'the tool calls finish itself',
    `${inserting(PRELOAD, '</head>')}; await (await import('mapchain/inspect')).finish({ dir: 'dist' })`,
    SECURED,
  ],
])('nothing is said or left in the folder if %s', (_, tool, options) => {
  const { root, status, stderr } = buildThen(tool, options);
  expect([status, stderr]).toEqual([0, '']);
  expect(fs.readdirSync(path.join(root, 'dist'))).not.toContain('mapchain-finish.json');
});
