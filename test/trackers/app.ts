// An app that fails in a dependency, and what a tracker would make of that failure in Chromium.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { SourceMapConsumer } from 'source-map';
import { newPage } from '../support/browser.ts';

const CARD = `interface Order {
  card: { number: string };
}

export function numberOf(order: Order): string {
  return order.card.number;
}
`;
const compiled = transformSync(CARD, { loader: 'ts', sourcemap: true, sourcefile: 'card.ts' });

/** The dependency is compiled, so only a map that has been through mapchain leads to the line that throws. */
export const APP = {
  'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import './style.css';
globalThis.pay = async (order) => {
  const { checkOut } = await import('./checkout.ts');
  checkOut(order);
};
`,
  'src/checkout.ts': `import { numberOf } from 'card';

export function checkOut(order: never): void {
  document.title = numberOf(order);
}

// A second use keeps the minifier from inlining the function.
Object.assign(globalThis, { numberOf });
`,
  'src/style.css': 'body {\n  color: teal;\n}\n',
  'node_modules/card/package.json': '{ "name": "card", "version": "1.0.0", "type": "module", "main": "card.js" }',
  'node_modules/card/card.js': `${compiled.code}//# sourceMappingURL=card.js.map\n`,
  'node_modules/card/card.js.map': compiled.map,
};

export const APP_LINES = [
  'card.ts:6 return order.card.number;',
  'checkout.ts:4 document.title = numberOf(order);',
  'main.js:4 checkOut(order);',
];

/** Sentry's SDK is bundled once and added to the page, which keeps it out of each test's build. */
const [{ text: SDK }] = buildSync({
  stdin: { contents: `export { captureException, init } from '@sentry/browser';`, resolveDir: import.meta.dirname },
  bundle: true,
  globalName: 'Sentry',
  write: false,
}).outputFiles;

/**
 * Opens the site and calls `pay({})`. Returns the error's stack, and the site's frames as Sentry's SDK reports them,
 * innermost first.
 */
export async function failIn(url) {
  const page = await newPage();
  await page.goto(url);
  await page.addScriptTag({ content: SDK });
  const { stack, event } = await page.evaluate(`new Promise(async (resolve) => {
    let stack;
    const transport = () => ({ send: async () => ({}), flush: async () => true });
    const beforeSend = (event) => (resolve({ stack, event }), null);
    Sentry.init({ dsn: location.origin.replace('//', '//key@') + '/1', transport, beforeSend, defaultIntegrations: false });
    try { await pay({}); } catch (error) { stack = error.stack; Sentry.captureException(error); }
  })`);
  const ids = new Map(event.debug_meta?.images.map((image) => [image.code_file, image.debug_id]));
  // The SDK gives the frame of the code above the name of one of the site's scripts, so the stack decides.
  const frames = event.exception.values[0].stacktrace.frames
    .filter(({ filename, lineno }) => filename.startsWith(url) && stack.includes(`${filename}:${lineno}:`))
    .map(({ filename, lineno, colno }) => ({ url: filename, line: lineno, column: colno - 1, id: ids.get(filename) }));
  return { stack, frames: frames.reverse() };
}

/** The source line of a frame, from nothing but the uploaded `script`. That must be the script which `dir` serves. */
export async function sourceLineOf({ url, line, column }, script, dir) {
  if (!script) return `Nothing was uploaded for ${url}`;
  const deployed = fs.readFileSync(path.join(dir, new URL(url).pathname), 'utf8');
  if (!script.code?.startsWith(deployed)) return `Another script was uploaded for ${url}`;
  return SourceMapConsumer.with(script.map, null, (map) => {
    const found = map.originalPositionFor({ line, column });
    if (!found.source) return `No mapping at ${url}:${line}:${column}`;
    const text = map.sourceContentFor(found.source).split('\n')[found.line - 1];
    return `${path.basename(found.source)}:${found.line} ${text.trim()}`;
  });
}
