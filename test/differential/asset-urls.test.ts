// While a chunk is minified, the name of an asset holds a stand-in for its hash. Code that computes with the name must
// get the result for the final name, so neither an engine nor a user's `renderBuiltUrl` may make the stand-in unknown.
import { mapchain } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { vites } from '../support/hosts.ts';
import { ENGINES } from '../support/minified.ts';
import { project } from '../support/project.ts';
import { observe } from './observe.ts';
import { show } from './runtime.js';

/** What engines can compute ahead of time, where `url` is a constant. */
const USES = [
  'url',
  'url.toLowerCase()',
  'url.toUpperCase()',
  'url.length',
  'url.slice(-10)',
  'url.substring(0, 18)',
  'url.charAt(15) + url[16]',
  'url.charCodeAt(15)',
  `url.split('-')`,
  `url.indexOf('.png')`,
  `url.replace(/\\W/g, '')`,
  `url.replaceAll('_', '-')`,
  'encodeURIComponent(url)',
  '`url(${url})`.toLowerCase()',
  `(url + '?v=1').length`,
  `url < '/assets/logo0-z'`,
];

const ENCODINGS = {
  URLSearchParams: (file) => `/image?${new URLSearchParams({ file })}`,
  encodeURIComponent: (file) => `/image?file=${encodeURIComponent(file)}`,
  URL: (file) => new URL(file, 'https://cdn.example/').href,
};

/** Each use has an asset of its own, since engines put a constant in place only where it is read once. */
async function buildAndRun(host, uses: string[], engine: string, renderBuiltUrl?: (file: string) => string) {
  const root = project({
    ...Object.fromEntries(uses.map((_, index) => [`src/logo${index}.png`, `image ${index}`])),
    'src/main.js': `${uses.map((_, index) => `import url${index} from './logo${index}.png';`).join('\n')}
      export function run() { ${uses.map((use, index) => `print(${use.replace(/\burl\b(?!\()/g, `url${index}`)});`).join('\n')} }`,
  });
  const built = await host.build(root, {
    plugins: [mapchain({ minify: { engine, cache: false, workers: 0 } })],
    output: { entryFileNames: 'main-[hash].js' },
    vite: { build: { assetsInlineLimit: 0 }, experimental: { renderBuiltUrl } },
  });
  const [{ lines }] = observe([{ file: built.path(/^main.*js$/), loader: 'import' }]);
  return { lines, names: uses.map((_, index) => built.name(new RegExp(`logo${index}-`))) };
}

describe.each(vites)('on $name', (host) => {
  test.each(ENGINES)('code computes with the final URL of an asset after %s', async (engine) => {
    const { lines, names } = await buildAndRun(host, USES, engine);
    const results = USES.map((use, index) => new Function('url', `return ${use}`)(`/${names[index]}`));
    expect(lines).toEqual(results.map((result) => `print: ${show(result)}`));
  });

  test.each(Object.entries(ENCODINGS))('a renderBuiltUrl that uses %s gives the final name', async (_, encode) => {
    const { lines, names } = await buildAndRun(host, ['url'], 'oxc', encode);
    expect(lines).toEqual([`print: ${show(encode(names[0]))}`]);
  });
});
