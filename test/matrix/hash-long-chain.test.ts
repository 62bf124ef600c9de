import { hash, html } from 'mapchain';
import { expect, test } from 'vitest';
import { expectExactNames } from '../support/hashed-app.ts';
import { rolldown } from '../support/hosts.ts';
import { project } from '../support/project.ts';

// Node's call stack holds about 11,000 of the smallest frames, and a recursive walk needs two or more for each link.
const LENGTH = 6000;

/** Modules that each import the next. Rolldown builds them, since Rollup's own walk is recursive. */
const chain = (statement) => ({
  name: 'chain',
  resolveId: (id) => id,
  load(id) {
    const index = Number(id.slice('link'.length));
    return `${index + 1 < LENGTH ? statement(`'link${index + 1}'`) : ''}\nconsole.log('${id}');`;
  },
});

test.each([
  ['static', (next) => `import ${next};`, { preserveModules: true, entryFileNames: '[name]-[hash].js' }, false],
  ['dynamic', (next) => `import(${next});`, {}, true],
])('the whole pass names and lists a chain of 6,000 %s imports', async (_, statement, output, importMap) => {
  const built = await rolldown.build(project(), {
    input: 'link0',
    output,
    plugins: [chain(statement), hash({ manifest: true, importMap }), html({ integrity: true })],
  });
  expect(built.scripts).toHaveLength(LENGTH);
  expectExactNames(built, built.scripts);
  const { entries, files } = JSON.parse(built.text('mapchain-manifest.json'));
  expect(Object.values(entries)[0].imports).toHaveLength(importMap ? 0 : LENGTH - 1);
  expect(built.text('index.html')).toContain(files[built.name(/link5999-/)].integrity);
});
