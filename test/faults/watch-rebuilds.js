// node --expose-gc watch-rebuilds.js <host package> <count>: edits and rebuilds the project in the working folder.
// Prints, for each rebuild, its files and the heap's size, and at the end how many earlier rebuilds are still in memory.
import fs from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createPlugin } from '@mapchain/pipeline';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import mapchain from 'mapchain';

const [hostName, count, json] = process.argv.slice(2);
const host = await import(hostName);
const rounds = [];
const held = [];

const observer = createPlugin({
  name: 'verify',
  setup: () => ({
    verify(bundle) {
      held.push(bundle.files.flatMap((file) => [file, file.map?.data ?? file]).map((each) => new WeakRef(each)));
      rounds.push({ names: bundle.files.map((file) => file.name).sort() });
    },
  }),
});
const plugins = [mapchain(JSON.parse(json)), observer];
const watcher = hostName.startsWith('vite')
  ? await host.build({ plugins, logLevel: 'warn', build: { watch: {} } })
  : host.watch({
      input: 'src/page.js',
      plugins: [plugins, host.rollup && nodeResolve({ browser: true })],
      output: { dir: 'dist' },
    });

const original = fs.readFileSync('src/checkout.js', 'utf8');
let retry;
await new Promise((resolve, reject) => {
  watcher.on('event', async ({ code, error, result }) => {
    if (code === 'START') clearInterval(retry);
    if (code === 'ERROR') reject(error);
    if (code === 'BUNDLE_END') await result.close();
    if (code !== 'END') return;
    globalThis.gc();
    rounds.at(-1).heap = process.memoryUsage().heapUsed;
    if (rounds.length > Number(count)) return resolve();
    // A watcher that is still starting can miss an edit, so the edit is repeated until a rebuild starts.
    const text = `${original}export const edition = '${`${rounds.length}`.padEnd(200_000, ' edition')}';\n`;
    const edit = () => {
      fs.writeFileSync('next.js', text);
      fs.renameSync('next.js', 'src/checkout.js');
    };
    clearInterval(retry);
    retry = setInterval(edit, 1000);
    edit();
  });
});
clearInterval(retry);
await nextTurn();
globalThis.gc();
const kept = held.filter((references) => references.some((reference) => reference.deref())).length;
await watcher.close();
console.log(JSON.stringify({ rounds, kept }));
