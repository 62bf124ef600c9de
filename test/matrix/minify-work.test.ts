// Workers and the cache: how much work is done, and where.
import { execFile, spawn } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { minify, sourcemaps } from 'mapchain';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectExactMaps } from '../support/expect-maps.ts';
import { hosts, rolldown, rollup4, vite8 } from '../support/hosts.ts';
import { buildMinified, bulk, resultOf } from '../support/minified.ts';
import { project, readFolder, writeFiles } from '../support/project.ts';

/** An entry with one lazy chunk of each size. */
function appOf(sizes) {
  const files = Object.fromEntries(sizes.map((size, id) => [`src/part${id}.js`, bulk(`P${id}_`, size)]));
  return { ...files, 'src/main.js': `export default [${sizes.map((_, id) => `() => import('./part${id}.js')`)}];` };
}

/** Runs a build, and gives the workers that it started. */
async function workersOf(build, onStart = () => {}) {
  const workers = [];
  const listener = ({ process: child }) =>
    child.once('spawn', () => child.spawnargs.at(-1).endsWith('worker.js') && (workers.push(child), onStart(child)));
  subscribe('child_process', listener);
  try {
    return { built: await build(), workers };
  } finally {
    unsubscribe('child_process', listener);
  }
}

const hasEnded = ({ exitCode, signalCode }) => exitCode !== null || signalCode !== null;

describe('workers', () => {
  const terser = { engine: 'terser', cache: false };

  test.each([rollup4, vite8])('on $name, workers give the bytes of a run without, and are gone after', async (host) => {
    const build = (workers) => () =>
      buildMinified(host, appOf([110_000, 110_000]), { ...terser, workers }, { plugins: [sourcemaps()] });
    const [pooled, alone] = [await workersOf(build(2)), await workersOf(build(0))];
    expect([pooled.workers.length, alone.workers.length]).toEqual([2, 0]);
    expect(pooled.built.files).toEqual(alone.built.files);
    await expectExactMaps(pooled.built);
    await expect.poll(() => pooled.workers.map(hasEnded)).toEqual([true, true]);
  });

  test('small work starts no worker, however many are allowed', async () => {
    const { workers } = await workersOf(() => buildMinified(rollup4, appOf([9000, 9000]), { ...terser, workers: 8 }));
    expect(workers).toEqual([]);
  });

  test('options with closures work, and are not cached', async () => {
    const root = project({ 'src/main.js': `/* first */\n${bulk('A', 110_000)}/* second */\nglobalThis.done = 1;` });
    for (const word of ['first', 'second']) {
      const options = { format: { comments: (_, { value }) => value.includes(word) } };
      const built = await rollup4.build(root, { plugins: [minify({ engine: 'terser', options })] });
      expect(built.text('main.js').match(/first|second/g)).toEqual([word]);
    }
    expect(fs.existsSync(path.join(root, 'node_modules'))).toBe(false);
  });

  test.each(hosts)('on $name, the largest chunk starts first', async (host) => {
    const order = [];
    const comments = (_, { value }) => void order.push(...(value.match(/chunk \d/) ?? []));
    const files = appOf([500, 8000, 2000]);
    for (const id of [0, 1, 2]) files[`src/part${id}.js`] += `/*! chunk ${id} */\nglobalThis.done = 1;`;
    await buildMinified(host, files, { ...terser, options: { format: { comments } } });
    expect([...new Set(order)]).toEqual(['chunk 1', 'chunk 2', 'chunk 0']);
  });

  test.each(hosts)('on $name, chunks that are empty or merged keep no other waiting', async (host) => {
    const files = {
      'src/main.js': `import('./empty.js');\nimport('./unused.js');\nimport('./same.js');\nexport { result } from './same.js';`,
      'src/empty.js': '',
      'src/unused.js': 'export default (box) => box._size;',
      'src/same.js': 'export const result = { _size: 1 }._size;',
    };
    const built = await buildMinified(host, files, { ...terser, mangleProps: /^_/ }, { plugins: [sourcemaps()] });
    expect(resultOf(built.path('main.js'))).toBe(1);
  });

  test('the budget decides how many large chunks are in the engine at once', async () => {
    async function mostAtOnce(memory) {
      let [now, most] = [0, 0];
      async function engine({ code }) {
        if (code.length < 1000) return { code };
        most = Math.max(most, ++now);
        await new Promise((resolve) => setTimeout(resolve, 10));
        now--;
        return { code };
      }
      await buildMinified(rolldown, appOf(Array(4).fill(200_000)), { engine, workers: 8, memory, mangleProps: /^_/ });
      return most;
    }
    expect([await mostAtOnce(16), await mostAtOnce(60), await mostAtOnce(1000)]).toEqual([1, 2, 4]);
  });

  test('an output that fails leaves another to finish', async () => {
    const failing = {
      name: 'failing',
      renderChunk: (_, __, { format }) => (format === 'cjs' ? Promise.reject(new Error('No')) : null),
    };
    const { rollup } = await rollup4.load();
    const input = path.join(project({ 'src/main.js': bulk('A', 110_000) }), 'src/main.js');
    const bundle = await rollup({ input, plugins: [failing, minify(terser)] });
    const [es, cjs] = await Promise.allSettled(['es', 'cjs'].map((format) => bundle.generate({ format })));
    expect(cjs.reason.message).toContain('No');
    expect(es.value.output[0].code).not.toContain('taxRate');
  });

  test('a worker that runs out of memory names the chunk and the remedy', async () => {
    const build = buildMinified(rolldown, appOf([1_500_000, 1000]), { ...terser, memory: 32 });
    await expect(build).rejects.toThrow(/ran out of memory on part0-\[hash\]\.js \(\d+ kB\)\. Raise "memory" above 32/);
  });

  test('a worker that cannot start says why', async () => {
    vi.stubEnv('NODE_OPTIONS', '--require ./no-such-file.cjs');
    const build = buildMinified(rollup4, appOf([110_000]), terser).finally(() => vi.unstubAllEnvs());
    await expect(build).rejects.toThrow(/The worker that minified .* died: Error: Cannot find module '.\/no-such-file/);
  });

  test("a worker takes an expression that is too deep for Node's default stack", async () => {
    const terms = Array.from({ length: 4000 }, (_, index) => `globalThis.aRatherLongNameOfSomePropertyNumber${index}`);
    const files = { 'src/main.js': `export const sum = () => ${terms.join(' + ')};` };
    expect((await buildMinified(rolldown, files, terser)).text('main.js')).toContain('Number2498+globalThis');
  });

  test("a worker's cause of death is not V8's remark on a flag", async () => {
    const kill = (worker) => worker.stderr.once('data', () => worker.kill('SIGKILL'));
    const build = () => buildMinified(rollup4, appOf([400_000]), terser);
    await expect(workersOf(build, kill)).rejects.toThrow(/died: it got SIGKILL/);
  });

  test('a worker that dies names the chunk, and the others stop', async () => {
    const workers = [];
    const kill = (worker) => workers.push(worker) === 1 && worker.kill('SIGKILL');
    const build = () => buildMinified(rollup4, appOf([400_000, 400_000]), { ...terser, workers: 2 });
    await expect(workersOf(build, kill)).rejects.toThrow(
      /The worker that minified part\d-.* died: it got SIGKILL.*workers: 0/,
    );
    await expect.poll(() => workers.every(hasEnded), { timeout: 20_000 }).toBe(true);
  });
});

describe('the workers of a build in its own process', () => {
  /** Prints each worker's ID as it starts, and `built` at the end. */
  const BUILD = `import { subscribe } from 'node:diagnostics_channel';
    import { minify } from 'mapchain';
    import { rolldown } from 'rolldown';
    subscribe('child_process', ({ process: child }) => child.once('spawn', () => console.log('worker', child.pid)));
    const bundle = await rolldown({ input: 'src/main.js', plugins: [minify({ engine: process.argv[2], cache: false })] });
    await bundle.write({ dir: 'dist' });
    console.log('built');`;

  function start(size, ...args) {
    const root = project({ 'build.js': BUILD, 'src/main.js': bulk('A', size) });
    const child = spawn(process.execPath, args, { cwd: root });
    onTestFinished(() => child.kill());
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (printed += data));
    const waitFor = async (pattern) => {
      await expect.poll(() => printed, { timeout: 60_000 }).toMatch(pattern);
      return pattern.exec(printed);
    };
    return { root, child, waitFor };
  }

  test("pass over Node's own messages under --watch", async () => {
    const { root, waitFor } = start(110_000, '--watch', 'build.js', 'terser');
    expect((await waitFor(/worker \d+[^]*(built|Failed running)/))[1]).toBe('built');
    expect(fs.readFileSync(path.join(root, 'dist/main.js'), 'utf8')).not.toContain('taxRate');
  });

  test.runIf(process.platform === 'linux').each([
    ['SIGINT', 'terser'],
    ['SIGKILL', 'uglify'],
  ])('end when the build alone gets %s while %s is busy', async (signal, engine) => {
    const { child, waitFor } = start(6_000_000, 'build.js', engine);
    const pid = Number((await waitFor(/worker (\d+)/))[1]);
    /** The fields of its status from the state on, or none once it has ended. */
    const status = () => {
      try {
        const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
        return fields[0] === 'Z' ? undefined : fields;
      } catch {
        return undefined;
      }
    };
    onTestFinished(() => status() && process.kill(pid, 'SIGKILL'));
    // After 0.7 s of processor time, it has loaded its engine and has many seconds of work left.
    await expect.poll(() => Number(status()[11]), { timeout: 60_000 }).toBeGreaterThan(70);
    child.kill(signal);
    await once(child, 'exit');
    await expect.poll(status, { timeout: 2000 }).toBeUndefined();
  });
});

describe('the cache', () => {
  const FOLDER = 'node_modules/.cache/mapchain/minify';
  const APP = appOf([900, 600]);
  const build = (root, options, host = rollup4, rest = {}) =>
    host.build(root, { plugins: [minify({ engine: 'terser', ...options }), sourcemaps()], ...rest });

  /** An entry that is written again is a new file, so equal lists mean that nothing was minified. */
  function entriesOf(root, folder = FOLDER) {
    const names = [...readFolder(path.join(root, folder)).keys()].filter((name) => name !== '.gitignore');
    return names.map((name) => `${name} ${fs.statSync(path.join(root, folder, name)).ino}`);
  }

  test.each(hosts)('on $name, a restored cache hits in another checkout, with the same bytes', async (host) => {
    const [first, second] = [project(APP), project(APP, 'elsewhere')];
    const cold = await build(first, {}, host);
    fs.cpSync(path.join(first, FOLDER), path.join(second, FOLDER), { recursive: true });
    const restored = entriesOf(second);
    expect(restored).toHaveLength(3);
    expect((await build(second, {}, host)).files).toEqual(cold.files);
    expect(entriesOf(second)).toEqual(restored);
    expect((await build(project(APP), { cache: false }, host)).files).toEqual(cold.files);
  });

  test.each([rollup4, rolldown])('on $name, an edit or a new entry costs only its own chunk', async (host) => {
    const root = project({
      ...APP,
      'src/admin.js': `export default () => import('./extra.js');`,
      'src/extra.js': 'export default 1;',
    });
    const output = { entryFileNames: '[name]-[hash].js' };
    await build(root, {}, host, { output });
    writeFiles(root, { 'src/part1.js': bulk('B', 700) });
    await build(root, {}, host, { output });
    expect(entriesOf(root)).toHaveLength(4);
    const input = ['admin', 'main'].map((name) => path.join(root, `src/${name}.js`));
    const built = await build(root, {}, host, { input, output, outDir: 'both' });
    expect(entriesOf(root)).toHaveLength(6);
    expect(built.text(/^main.*js$/)).toContain(built.name(/^part1.*js$/));
  });

  test('other options miss', async () => {
    const root = project({ 'src/main.js': bulk('A', 500) });
    const variants = [
      {},
      { dropConsole: true },
      { engine: 'uglify' },
      ...[/a/, /a/i].map((keep_fnames) => ({ options: { keep_fnames } })),
    ];
    for (const options of variants) await build(root, { cache: 'own', ...options });
    expect(entriesOf(root, 'own')).toHaveLength(variants.length);
  });

  test('a hit gives the same warnings', async () => {
    const root = project({ 'src/main.js': 'export function run(job) {\n  return job;\n  job.never();\n}' });
    const run = () =>
      build(root, { engine: 'uglify', options: { warnings: true } }, rollup4, { inputOptions: { treeshake: false } });
    const cold = await run();
    const entries = entriesOf(root);
    expect(cold.logs[0].message).toContain('src/main.js:3:3');
    expect((await run()).logs.map(({ message }) => message)).toEqual(cold.logs.map(({ message }) => message));
    expect(entriesOf(root)).toEqual(entries);
  });

  test('corrupt entries are replaced', async () => {
    const root = project(APP);
    const cold = await build(root);
    const sound = readFolder(path.join(root, FOLDER));
    const damage = [(text) => text.slice(0, -9), (text) => text.replace('{"code":"', '{"code":"throw 1;'), () => ''];
    for (const [index, [name, bytes]] of [...sound].entries())
      writeFiles(root, { [`${FOLDER}/${name}`]: damage[index](String(bytes)) });
    expect((await build(root)).files).toEqual(cold.files);
    expect(readFolder(path.join(root, FOLDER))).toEqual(sound);
  });

  test('a folder that cannot be written costs one notice', async () => {
    const built = await build(project({ ...APP, blocked: 'a file' }), { cache: 'blocked/cache' });
    expect(built.logs).toMatchObject([{ level: 'info', pluginCode: 'CACHE_NOT_WRITTEN' }]);
    await expectExactMaps(built);
  });

  test('two processes can fill it at once', async () => {
    const script = `import { rollup } from 'rollup';
      import { minify } from 'mapchain';
      const bundle = await rollup({ input: 'src/main.js', plugins: [minify({ engine: 'terser' })] });
      await bundle.write({ dir: process.argv[2] });`;
    const root = project({ ...appOf(Array(20).fill(300)), 'build.js': script });
    const run = (dir) => promisify(execFile)(process.execPath, ['build.js', dir], { cwd: root });
    await Promise.all([run('one'), run('two')]);
    expect(readFolder(path.join(root, 'one'))).toEqual(readFolder(path.join(root, 'two')));
    expect(entriesOf(root)).toHaveLength(21);
  });

  test('is bounded: what was used longest ago goes, and other files stay', async () => {
    const [older, newer] = ['a', 'b'].map((digit) => digit.repeat(64));
    const root = project({ ...APP, [`${FOLDER}/${older}`]: '', [`${FOLDER}/${newer}`]: '', [`${FOLDER}/notes`]: '' });
    for (const [age, name] of [newer, older, 'notes'].entries()) {
      fs.truncateSync(path.join(root, FOLDER, name), 150 * 2 ** 20);
      fs.utimesSync(path.join(root, FOLDER, name), 1000 - age, 1000 - age);
    }
    await build(root);
    const left = fs.readdirSync(path.join(root, FOLDER));
    expect([older, newer, 'notes'].map((name) => left.includes(name))).toEqual([false, true, true]);
    expect(left).toHaveLength(5);
  });

  test.each([{ engine: 'oxc' }, { engine: 'esbuild' }, { cache: false }])(
    'writes nothing for %o here',
    async (options) => {
      const root = project(APP);
      await build(root, options);
      expect(entriesOf(root)).toEqual([]);
    },
  );

  test('a watcher keeps the results of each output in memory', async () => {
    const root = project(APP);
    const { watch } = await rollup4.load();
    const plugins = [minify({ engine: 'terser', cache: path.join(root, 'cache') })];
    const output = ['es', 'cjs'].map((format) => ({ format, dir: path.join(root, 'dist', format) }));
    const watcher = watch({ input: path.join(root, 'src/main.js'), plugins, output });
    let builds = 0;
    watcher.on('event', ({ code, result }) => (code === 'END' && builds++, result?.close()));
    try {
      await expect.poll(() => builds, { timeout: 30_000 }).toBe(1);
      fs.rmSync(path.join(root, 'cache'), { recursive: true });
      // Again and again, since the watcher may not be listening yet.
      const edit = () => (builds > 1 || writeFiles(root, { 'src/part1.js': bulk('B', 700) }), builds);
      await expect.poll(edit, { timeout: 30_000, interval: 300 }).toBeGreaterThan(1);
      expect(entriesOf(root, 'cache')).toHaveLength(2);
    } finally {
      await watcher.close();
    }
  });
});
