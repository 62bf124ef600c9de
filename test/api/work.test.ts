// What a default build costs, counted and not timed. A figure that grows is a loss of speed for every user, and needs
// a good reason. When one falls, lower it here, so that the gain is kept.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageFiles } from '../support/compiled.ts';
import { rolldown, rollup4, rollup5, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

/** Three chunks, of which one holds a dependency with a map. Only a dynamic import's quotes may call for an edit. */
const appFor = (host, more = '') => ({
  'index.html': '<script type="module" src="/src/main.js"></script>',
  'src/main.js': `/*! Shop, MIT */\n${host.isVite ? `import './main.css';` : ''}
    const ratio = window.innerWidth / 2;
    window.routes = { ratio, cart: () => import('./cart.js'), help: () => import('./help.js') };`,
  'src/cart.js': `export { greet } from 'greeter';\nexport const isEmpty = (text) => /^\\s*$/.test(\`\${text}\`);`,
  'src/help.js': `export const ask = async (topic) => (await fetch('/help/' + topic)).json();${more}`,
  'src/main.css': 'p { color: red }',
  ...packageFiles('greeter'),
});

function workOf(host, files) {
  const args = [path.join(import.meta.dirname, 'count-work.js'), host.packageName, project(files)];
  return JSON.parse(execFileSync(process.execPath, args, { env: { ...process.env, NODE_ENV: 'production' } }));
}

// Each distinct map is decoded once: the dependency's, each chunk's, and on Rollup the minifier's for each chunk too.
// Vite 7 rewrites the map of the chunk that preloads, which makes one more.
test.each([
  [rollup4, { parses: 1, decodes: 7, encodes: 3, hooks: 10 }],
  [rollup5, { parses: 1, decodes: 7, encodes: 3, hooks: 10 }],
  [rolldown, { parses: 1, decodes: 4, encodes: 1, hooks: 10 }],
  [vite7, { parses: 1, decodes: 8, encodes: 4, hooks: 12 }],
  [vite8, { parses: 0, decodes: 4, encodes: 2, hooks: 3 }],
])('a default build on %s does this much work: %j', (host, expected) => {
  expect(workOf(host, appFor(host))).toEqual(expected);
});

test('a placeholder costs one parse, of the chunk that holds it', () => {
  const [without, withOne] = ['', `window.id = '__BUILD__';`].map((more) => workOf(rollup4, appFor(rollup4, more)));
  expect(withOne).toEqual({ ...without, parses: without.parses + 1 });
});
