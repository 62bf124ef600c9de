// With `importMap`, only a real import may get a stable name, since nothing else is resolved through the map.
import path from 'node:path';
import { hash } from 'mapchain';
import { expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { project } from '../support/project.ts';

/** Appends code that names an emitted chunk, as plugins do that build a worker's source as a string. */
function mentioning(root, codeFor) {
  let id;
  return {
    name: 'mentioning',
    buildStart() {
      id = this.emitFile({ type: 'chunk', id: path.join(root, 'src/task.js') });
    },
    generateBundle(_options, bundle) {
      const main = Object.values(bundle).find(({ name }) => name === 'main');
      main.code += codeFor(`./${this.getFileName(id)}`);
    },
  };
}

async function isNamedAsWritten(host, codeFor) {
  const root = project({ 'src/main.js': 'console.log("main");', 'src/task.js': 'console.log("task");' });
  const plugins = [mentioning(root, codeFor), hash({ importMap: true, manifest: true })];
  const built = await host.build(root, { plugins });
  const [, name] = /\.\/([\w/-]*task[\w-]+\.js)/.exec(built.text(/main.*js$/));
  return built.files.has(name);
}

test.each(hosts)('%s: text that only reads like an import keeps the name of the file', async (host) => {
  expect(await isNamedAsWritten(host, (url) => `globalThis.source = 'import "${url}"';`)).toBe(true);
  expect(await isNamedAsWritten(host, (url) => `globalThis.loader.import("${url}");`)).toBe(true);
});

test.each(hosts)('%s: an import gets the stable name, however long a comment in it is', async (host) => {
  expect(await isNamedAsWritten(host, (url) => `import(/* ${'why '.repeat(200)}*/ "${url}");`)).toBe(false);
});
