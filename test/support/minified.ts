// What the tests of minify() share.
import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { minify } from 'mapchain';
import { minify as terser } from 'terser';
import { project } from './project.ts';

export const ENGINES = ['oxc', 'terser', 'esbuild', 'swc', 'uglify'];

/** A user's engine. It keeps licence comments, as terser does by default. */
export const ownEngine = ({ code, module, toplevel, sourceMap }) =>
  terser(code, { module, toplevel, sourceMap, compress: { directives: false } });

/** The five engines and a function, for `test.each`. */
export const EVERY_ENGINE = [...ENGINES.map((engine) => [engine, engine]), ['a function', ownEngine]];

/** Builds a new project with minify(). `files` is the entry's code, or files by name. */
export function buildMinified(host, files, options = {}, { plugins = [], ...rest } = {}) {
  const root = project(typeof files === 'string' ? { 'src/main.js': files } : files);
  return host.build(root, { ...rest, plugins: [...plugins, minify(options)] });
}

/** Runs an ES module in a process of its own, and gives its export `result`. */
export function resultOf(file) {
  const script = `const { result } = await import(${JSON.stringify(pathToFileURL(file).href)});
    process.stdout.write(JSON.stringify(await result));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }));
}

/** A plugin that changes chunks before minify() sees them, without moving a position. */
export const replacing = (from, to) => ({
  name: 'replacing',
  renderChunk: { order: 'post', handler: (code) => ({ code: code.replaceAll(from, to), map: null }) },
});

/** A plugin that emits assets under fixed names. */
export const emitting = (assets) => ({
  name: 'emitting',
  generateBundle() {
    for (const [fileName, source] of Object.entries(assets)) this.emitFile({ type: 'asset', fileName, source });
  },
});

/** About `size` characters of code that no tree-shaking removes. */
export function bulk(id, size) {
  const one = (index) => `export function total${id}${index}(order, taxRate) {
  const lines = order.lines.filter((line) => line.quantity > ${index});
  return lines.length > 0 ? lines[0].unitPrice * taxRate : 'none in ${id}';
}\n`;
  return Array.from({ length: Math.ceil(size / one(0).length) }, (_, index) => one(index)).join('');
}

export const timesIn = (text, part) => text.split(part).length - 1;
