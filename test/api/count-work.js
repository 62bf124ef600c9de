// node count-work.js <host's package> <project>: builds with the default options, and prints how often each costly
// function of mapchain ran. V8's coverage does the counting, so the product holds no counter.
import { Session } from 'node:inspector/promises';
import path from 'node:path';

const [hostName, root] = process.argv.slice(2);
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

const BUNDLE_HOOKS = ['generateBundle', 'writeBundle'];
let hooks;
/** Rolldown copies the whole bundle for each such hook. */
const hookCounter = {
  name: 'hook-counter',
  renderStart(output, input) {
    const ours = [...input.plugins, ...output.plugins].filter(({ name }) => name?.startsWith('mapchain'));
    hooks = ours.flatMap((plugin) => BUNDLE_HOOKS.filter((hook) => plugin[hook])).length;
  },
};

process.chdir(root);
const host = await import(hostName);
const plugins = [(await import('mapchain')).default(), hookCounter];
if (hostName.startsWith('vite')) await host.build({ configFile: false, logLevel: 'silent', plugins });
else {
  const { nodeResolve } = await import('@rollup/plugin-node-resolve');
  const input = 'src/main.js';
  const bundle = await (host.rolldown?.({ input, plugins }) ??
    host.rollup({ input, plugins: [nodeResolve(), plugins] }));
  await bundle.write({ dir: 'dist' });
  await bundle.close();
}

const { result } = await session.post('Profiler.takePreciseCoverage');
const DIST = path.resolve(import.meta.dirname, '../../dist');

function callsOf(isScript, name) {
  const functions = result.filter(({ url }) => isScript(url)).flatMap((script) => script.functions);
  return functions.reduce((sum, each) => sum + (each.functionName === name ? each.ranges[0].count : 0), 0);
}

const ours = (name) => callsOf((url) => decodeURI(url).includes(DIST), name);
const inCodec = (name) => callsOf((url) => url.includes('/sourcemap-codec/'), name);
console.log(
  JSON.stringify({
    parses: ours('parseScript') + ours('literalsIn'),
    decodes: ours('readMappings') + inCodec('decode'),
    encodes: ours('MappingsWriter') + inCodec('encode'),
    hooks,
  }),
);
