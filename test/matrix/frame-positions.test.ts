// The places that V8 reports, as Node's own reader of maps resolves them. Each call stands on a line with a marker.
import { execFileSync } from 'node:child_process';
import mapchain from 'mapchain';
import { expect, test } from 'vitest';
import { expectSound } from '../support/expect-sound.ts';
import { rollup4, vite8 } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const MAIN = `function walk(list, visit) {
  for (const item of list) visit(item);
  return list.length;
}
function flushAll() {
  for (const item of [1]) if (globalThis.note('flush', item)) return;
}
async function wait(time) {
  for (const step of [time]) await step;
  globalThis.note('wait');
}
globalThis.cases = {
  inlined(list) {
    globalThis.count = 0;
    return 1 + walk( // inlined
      // The list, then what to do (with each item).
      list,
      () => globalThis.note('inlined'),
    );
  },
  bare() {
    globalThis.count = 1;
    flushAll(); // flush
    globalThis.count = 2;
  },
  folded(_list, key) {
    const handler = this.handlers[key];

    return handler(); // folded
  },
  constructed() {
    const made = new globalThis.Maker(); // new
    globalThis.count = 3;
    globalThis.kept = made;
  },
  chained() {
    const made = new globalThis.Maker('chained'); // chained
    made.toString();
  },
  async awaited(list) {
    globalThis.count = 4;
    await globalThis.later(list); // await
    globalThis.count = 5;
    await wait(list); // wait
    globalThis.count = 6;
  },
  immediate() {
    globalThis.result = (function () {
      for (const item of [1]) globalThis.note('immediate', item);
    })(); // immediate
  },
};
`;

const RUN = `const stacks = {};
globalThis.note = (label) => void (stacks[label] = new Error().stack);
globalThis.Maker = function (label = 'new') { note(label); };
globalThis.later = async () => { await 0; note('await'); };
await import(process.argv[1]);
for (const run of Object.values(cases)) await run.call({ handlers: { go: () => note('folded') } }, [1], 'go');
console.log(JSON.stringify(stacks));`;

const MARKED = Object.fromEntries(
  MAIN.split('\n').flatMap((line, index) => [...line.matchAll(/\/\/ (\w+)$/g)].map((match) => [match[1], index + 1])),
);

test.each([
  [vite8, 'oxc'],
  [rollup4, 'oxc'],
  [rollup4, 'terser'],
  [rollup4, 'swc'],
  [rollup4, 'esbuild'],
])("on %s with %s, a caller's frame is on the line of its call", async (host, engine) => {
  const plugins = [mapchain({ minify: { engine, cache: false } })];
  const built = await host.build(project({ 'src/main.js': MAIN }), { plugins });
  const args = ['--enable-source-maps', '--input-type=module', '-e', RUN, built.path('main.js')];
  const stacks = Object.entries(JSON.parse(String(execFileSync(process.execPath, args))));
  // The oldest Rolldown prints no mapping for the bracket of a function that is called at once.
  const unmarked = host.isVite && host.isBundlerBefore('1.0.1') ? { immediate: MARKED.immediate - 1 } : {};
  const outermost = (stack) => Number([...stack.matchAll(/src\/main\.js:(\d+)/g)].at(-1)[1]);
  expect(Object.fromEntries(stacks.map(([label, stack]) => [label, outermost(stack)]))).toEqual({
    ...MARKED,
    ...unmarked,
  });
  await expectSound(built);
});

test('a segment that Rollup fails to trace keeps its original', async () => {
  const main = `function first() { second(); console.log(1); }\nfunction second() { console.log(2); }\nexport { first, second };\n`;
  const built = await rollup4.build(project({ 'src/main.js': main }), { plugins: [mapchain()] });
  const origin = await originOf(built.text('main.js'), built.map('main.js'), '),console.log(1)');
  expect(origin).toMatchObject({ source: '../src/main.js', line: 1 });
});
