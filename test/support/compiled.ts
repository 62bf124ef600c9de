// Packages as a compiler leaves them. Each has one marked string, which a test follows back from the shipped code.
import path from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { originOf } from './probes.js';

/** TypeScript whose lines and columns all move when it is compiled. */
export const sourceOf = (name) => `interface Shopper {
  firstName: string;
  basket: number[];
}

export function greet(shopper: Shopper, suffix: string = 'welcome back'): string {
  const total: number = shopper.basket.reduce((sum: number, price: number) => sum + price, 0);
  const label: string = suffix.concat('mark of ${name} here');
  return [label, shopper.firstName.toUpperCase(), total.toFixed(2), suffix].join(' and ');
}
`;

/** `code` has no comment, and `map` says that its source is `../src/index.ts`. */
export function compile(name, { source = sourceOf(name), ...options } = {}) {
  const compilerOptions = { target: 'es2022', module: 'esnext', sourceMap: true, newLine: 'lf', ...options };
  const { outputText, sourceMapText } = ts.transpileModule(source, { compilerOptions, fileName: 'index.ts' });
  const map = { ...JSON.parse(sourceMapText), sources: ['../src/index.ts'], sourcesContent: [source] };
  return { source, code: outputText.replace(/\/\/# sourceMappingURL.*$/, ''), map };
}

export const link = (url) => `//# sourceMappingURL=${url}\n`;
export const base64 = (map) => `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;

/** The usual files of a package, with `changes` made to its map. */
export const withMap = ({ code, map }, changes = {}) => ({
  'dist/index.js': code + link('index.js.map'),
  'dist/index.js.map': JSON.stringify({ ...map, ...changes }),
});

/** The files of a package whose entry is `dist/index.js`. `make` gets what `compile` returns. */
export function packageFiles(name, make = withMap, folder = `node_modules/${name}`) {
  const manifest = JSON.stringify({ name, version: '1.0.0', type: 'module', main: 'dist/index.js' });
  const files = Object.entries({ 'package.json': manifest, ...make(compile(name)) });
  return Object.fromEntries(files.map(([file, content]) => [`${folder}/${file}`, content]));
}

export const entryFor = (ids) => ids.map((id, index) => `export { greet as greet${index} } from '${id}';\n`).join('');

/** A project whose entry exports the function of each package. `packages` has a `make` for each name. */
export function appFiles(packages, moreIds = []) {
  const files = Object.entries(packages).map(([name, make]) => packageFiles(name, make));
  return Object.assign({ 'src/main.js': entryFor([...Object.keys(packages), ...moreIds]) }, ...files);
}

export const markOf = (name) => new RegExp(`["'\`]mark of ${name} here`);

/** Expects the mark of `name` to lead to itself in `source`, which is a URL or a path from the project's root. */
export async function expectMark({ code, map, folder = 'dist' }, name, source) {
  const origin = await originOf(code, map, markOf(name));
  const found = /^[a-z]+:/.test(origin.source)
    ? origin.source
    : path.posix.join(folder, decodeURI(origin.source).replace(/\?v=\w+$/, ''));
  expect(found, name).toEqual(source);
  expect(origin.text?.slice(1), name).toMatch(`mark of ${name} here`);
  expect(origin.text, name).toMatch(/^["']mark/);
  return origin;
}

export const shipped = (built, name = 'main.js') => ({ code: built.text(name), map: built.map(name) });

export const upstreamLogs = (built) => built.logs.filter(({ plugin }) => plugin === 'mapchain:upstream');

/** The codes of the warnings under `problems: 'each'`, by the package that they are about. */
export const codesByPackage = (built) =>
  Object.fromEntries(
    upstreamLogs(built).map((log) => [/node_modules\/([^/]+)/.exec(log.message)?.[1], log.pluginCode]),
  );
