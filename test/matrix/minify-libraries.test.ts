import { sourcemaps } from 'mapchain';
import { beforeAll, describe, expect, test } from 'vitest';
import { libraryOf } from '../libraries/compare.js';
import { expectExactMaps } from '../support/expect-maps.ts';
import { rolldown, rollup4, vite8 } from '../support/hosts.ts';
import { buildMinified, ENGINES, resultOf } from '../support/minified.ts';
import { project } from '../support/project.ts';

const MAIN = `import { marked } from 'marked';
import { h, toChildArray } from 'preact';
import { filter, firstValueFrom, groupBy, mergeMap, range, reduce, toArray } from 'rxjs';
import { array, number, object, string, validate } from 'superstruct';

const sums = range(1, 30).pipe(
  filter((value) => value % 7 > 0),
  groupBy((value) => value % 3),
  mergeMap((group) => group.pipe(reduce((sum, value) => sum + value))),
  toArray(),
);
const [error] = validate({ name: 'a', sizes: [1, 'two'] }, object({ name: string(), sizes: array(number()) }));

export const result = Promise.all([
  marked.parse('# Title\\n\\n- *one*\\n- [two](https://example.com)\\n\\n| a | b |\\n|---|--:|\\n| \`1\` | ~~2~~ |\\n\\n> quote'),
  toChildArray([h('p', { id: 'x' }, 'text'), [null, h('br')]]).map(({ type, props }) => [type, props]),
  firstValueFrom(sums),
  [error.message, error.path],
]);`;

describe('published libraries', () => {
  let expected;
  let size;

  beforeAll(async () => {
    const built = await rollup4.build(project({ 'src/main.js': MAIN }));
    expected = resultOf(built.path('main.js'));
    size = built.text('main.js').length;
  });

  test.each([...ENGINES.map((engine) => [engine, rollup4]), ['oxc', rolldown], ['oxc', vite8]])(
    'give the same results after %s on %s, with exact maps',
    async (engine, host) => {
      const built = await buildMinified(host, MAIN, { engine }, { plugins: [sourcemaps()] });
      expect(expected[0]).toContain('<table>');
      expect(resultOf(built.path('main.js'))).toEqual(expected);
      expect(built.text('main.js').length).toBeLessThan(size * 0.8);
      const { total } = await expectExactMaps(built, 0.98);
      expect(total).toBeGreaterThan(1000);
    },
  );

  test('give the same results with their private properties shortened', async () => {
    const built = await buildMinified(rollup4, MAIN, { mangleProps: /^_[a-z]/ }, { plugins: [sourcemaps()] });
    expect(built.text('main.js')).not.toContain('_trySubscribe');
    expect(resultOf(built.path('main.js'))).toEqual(expected);
    await expectExactMaps(built, 0.98);
  });
});

// `npm run test:libraries` does this for all of the benchmark's packages, in both formats.
test('a published package, built as CommonJS, shows its users the same names and results with each engine', async () => {
  const build = await libraryOf('preact', project(), 'rollup');
  const { names, result } = await build('cjs');
  expect(names[0]).toContain('render: function');
  for (const engine of ENGINES) expect(await build('cjs', engine), engine).toMatchObject({ names, result });
});
