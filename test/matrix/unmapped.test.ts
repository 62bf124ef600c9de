import mapchain, { minify } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const files = {
  'src/main.js': `import './first.js';
import 'virtual:helper';
console.log('the last module', globalThis.lastValue);
export const later = () => import('./lazy.js');\n`,
  'src/first.js': `globalThis.first = () => console.log('the first module', globalThis.firstValue);\n`,
  'src/lazy.js': `import { later } from './main.js';\nexport const again = () => later().finally();\n`,
};

const virtual = {
  name: 'virtual',
  resolveId: (id) => (id === 'virtual:helper' ? '\0helper' : null),
  load: (id) => (id === '\0helper' ? `globalThis.helper = (list) => list.generatedCall();` : null),
};

describe.each(hosts)('code that has no original, on $name', (host) => {
  test.each([
    ['oxc', () => mapchain(), undefined],
    ['terser', () => mapchain({ minify: { engine: 'terser' } }), undefined],
    ["minify() alone, with the host's inline maps,", () => minify(), 'inline'],
  ])('is not credited to the module before it, once %s has minified it', async (_name, plugin, sourcemap) => {
    const built = await host.build(project(files), { plugins: [virtual, plugin()], output: { sourcemap } });
    const name = built.scripts.find((each) => built.text(each).includes('generatedCall'));
    expect((await originOf(built.text(name), built.map(name), 'generatedCall')).source).toBeNull();
    await expectExactMaps(built, 1, [name]);
  });
});
