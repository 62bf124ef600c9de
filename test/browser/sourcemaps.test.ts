// Does what DevTools does: hears of each file's map over the protocol, has the browser load it, and follows it.
import path from 'node:path';
import mapchain, { serveMaps } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { vites } from '../support/hosts.ts';
import { originAt } from '../support/probes.js';
import { project } from '../support/project.ts';

const files = {
  'index.html': '<!doctype html><script type="module" src="/src/main.ts"></script><p class="price">1</p>',
  'src/main.ts': `import './theme.scss';
type Reason = string;
(window as any).fail = (reason: Reason) => {
  throw new RangeError(reason);
};\n`,
  'src/theme.scss': `@use './price';\nbody { margin: 0 }\n`,
  'src/_price.scss': `// Prices.\nbody {\n  .price { color: red }\n}\n`,
};

async function inspect(url, cookie) {
  const page = await newPage();
  if (cookie) await page.context().addCookies([{ name: cookie, value: '1', url }]);
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  const found = {};
  session.on('Debugger.scriptParsed', (script) => script.url.endsWith('.js') && (found.script = script));
  session.on('CSS.styleSheetAdded', ({ header }) => header.sourceURL.endsWith('.css') && (found.sheet = header));
  for (const domain of ['Debugger', 'DOM', 'CSS']) await session.send(`${domain}.enable`);
  return { session, ...found };
}

async function loadMap({ session, sheet }, link, from) {
  const url = new URL(link, from).href;
  if (url.startsWith('data:')) return { map: await (await fetch(url)).json(), url: from };
  const options = { disableCache: false, includeCredentials: true };
  const { resource } = await session.send('Network.loadNetworkResource', { frameId: sheet.frameId, url, options });
  expect(resource).toMatchObject({ success: true, httpStatusCode: 200 });
  const { data, base64Encoded } = await session.send('IO.read', { handle: resource.stream });
  return { map: JSON.parse(Buffer.from(data, base64Encoded ? 'base64' : 'utf8')), url };
}

/** Expects the place of a thrown error and of a matched rule, as the browser tells them, to lead to the originals. */
async function expectOriginals(tools) {
  const { session, script, sheet } = tools;
  const { exceptionDetails } = await session.send('Runtime.evaluate', { expression: 'fail("no")' });
  const [, line, column] = /\.js:(\d+):(\d+)/.exec(exceptionDetails.exception.description);
  const code = await loadMap(tools, script.sourceMapURL, script.url);
  const thrown = await originAt(code.map, { line: Number(line), column: column - 1 });
  expect(thrown).toMatchObject({ line: 4, text: expect.stringContaining('RangeError(reason)') });
  expect(new URL(thrown.source, code.url).pathname).toBe('/src/main.ts');

  const { root } = await session.send('DOM.getDocument');
  const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector: '.price' });
  const { matchedCSSRules } = await session.send('CSS.getMatchedStylesForNode', { nodeId });
  const { startLine, startColumn } = matchedCSSRules.at(-1).rule.selectorList.selectors[0].range;
  const styles = await loadMap(tools, sheet.sourceMapURL, sheet.sourceURL);
  const rule = await originAt(styles.map, { line: startLine + 1, column: startColumn });
  expect(rule).toMatchObject({ line: 3, text: '.price { color: red }' });
  expect(new URL(rule.source, styles.url).pathname).toBe('/src/_price.scss');
  return code.map;
}

describe.each(vites)('Chromium, with a build of $name', (host) => {
  const build = (root, sourcemaps) => host.build(root, { app: true, plugins: [mapchain({ sourcemaps })] });

  test.each(['linked', 'inline'])('finds the %s maps of a script and a style sheet', async (mode) => {
    const built = await build(project(files), { mode, debugIds: true });
    const tools = await inspect((await serve(built.dir)).url);
    const { debugId } = await expectOriginals(tools);
    expect(tools.script.buildId).toBe(debugId);
  });

  test('finds private maps through serveMaps, and only when authorised', async () => {
    const root = project(files);
    const built = await build(root, { dir: 'maps' });
    const authorize = (request) => request.headers.cookie === 'staff=1';
    const { url } = await serve(built.dir, serveMaps({ dir: path.join(root, 'maps'), authorize }));
    await expectOriginals(await inspect(url, 'staff'));
    const { script, sheet } = await inspect(url);
    expect([script.sourceMapURL, sheet.sourceMapURL].filter(Boolean)).toEqual([]);
  });
});
