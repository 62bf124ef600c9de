// Builds a published package as a library, and finds out what its users see. Plain JavaScript, because Node runs it.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from 'mapchain';

const LIST = '[3, 1, 4, 1, 5]';

/** For each of the benchmark's packages, an expression that uses it as `lib`. */
export const USES = {
  preact: `lib.toChildArray([lib.h('p', { id: 'x' }, 'text'), [null, lib.h('br')]]).map(({ type, props }) => [type, props])`,
  marked: `lib.marked.parse('# Größe\\n\\n- *one*\\n- [two](https://example.com)\\n\\n| a |\\n|--:|\\n| ~~2~~ |')`,
  lit: `[lib.html\`<p>\${1}</p>\`, lib.css\`p { top: \${2}px }\`.cssText, typeof lib.LitElement.prototype.render]`,
  '@tanstack/query-core': `[lib.hashKey([{ b: 1, a: 2 }]), await new lib.QueryClient().fetchQuery({ queryKey: ['a'], queryFn: () => 7 })]`,
  rxjs: `await lib.firstValueFrom(lib.from(${LIST}).pipe(lib.distinct(), lib.scan((a, b) => a + b), lib.toArray()))`,
  '@reduxjs/toolkit': `((slice) => slice.reducer(undefined, slice.actions.add(2)))(
    lib.createSlice({ name: 'n', initialState: { all: [1] }, reducers: { add: (state, { payload }) => void state.all.push(payload) } }))`,
  '@sentry/browser': `[lib.SDK_VERSION, lib.defaultStackParser('Error\\n    at run (https://example.com/a.js:1:2)')]`,
  d3: `[lib.scaleLinear([0, 10], ['red', 'blue'])(3), lib.format(',.2s')(0.00042), lib.line()([[0, 1], [2, 3]]), lib.median(${LIST})]`,
  three: `[new lib.Vector3(1, 2, 3).applyEuler(new lib.Euler(1, 0, 1)), new lib.SphereGeometry(1, 4, 3).index.count, new lib.Color('teal').getHexString()]`,
  effect: `[await lib.Effect.runPromise(lib.Effect.map(lib.Effect.succeed(2), (n) => n * 21)), lib.Array.dedupe(${LIST})]`,
  echarts: `((chart) => (chart.setOption({ animation: false, xAxis: {}, yAxis: {}, series: [{ type: 'line', data: [[1, 2], [3, 5]] }] }), chart.renderToSVGString()))(
    lib.init(null, null, { renderer: 'svg', ssr: true, width: 200, height: 100 }))`,
};

const EXTENSIONS = { es: 'mjs', cjs: 'cjs' };

/** What a process sees that imports `file`, and that requires it too if it is CommonJS. */
async function look(file, use) {
  const script = `import { createRequire } from 'node:module';
    import { pathToFileURL } from 'node:url';
    const file = ${JSON.stringify(file)};
    const views = [await import(pathToFileURL(file)), ...(file.endsWith('.cjs') ? [createRequire(file)(file)] : [])];
    const names = views.map((view) => Object.keys(view).sort().map((name) => name + ': ' + typeof view[name]));
    const lib = views.at(-1);
    process.stdout.write(JSON.stringify({ names, result: ${use} }), () => process.exit());`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script]);
  return JSON.parse(stdout);
}

/**
 * Gives a function that builds the package `name` with an engine, or with none, and returns what its users see. `dir`
 * is an empty folder from which the package can be imported.
 */
export async function libraryOf(name, dir, bundler) {
  const input = path.join(dir, 'entry.js');
  fs.writeFileSync(input, `export * from '${name}';`);
  // lit needs its build for Node, and that of rxjs is CommonJS.
  const platform = name === 'lit' ? 'node' : 'browser';
  const bundle =
    bundler === 'rollup'
      ? await (
          await import('rollup')
        ).rollup({
          input,
          plugins: [nodeResolve({ exportConditions: platform === 'node' ? ['node'] : [] })],
          onLog() {},
        })
      : await (await import('rolldown')).rolldown({ input, platform, onLog() {} });
  return async (format, engine) => {
    const file = path.join(dir, `${engine ?? 'plain'}.${EXTENSIONS[format]}`);
    await bundle.write({ file, format, plugins: engine ? [minify({ engine, cache: false })] : [] });
    return { size: fs.statSync(file).size, ...(await look(file, USES[name])) };
  };
}
