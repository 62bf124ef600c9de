import { expect, test } from 'vitest';
import { Lines } from '@mapchain/core/internal';
import { OriginalFile } from '../src/trace/original-file.ts';

function nameAtHere(file, text) {
  const range = new OriginalFile(file, new Lines(text)).rangeAt(text.indexOf('HERE'));
  return range && range.name;
}

const filler = 'function filler() {\n  return 1;\n}\n'.repeat(2000);

test.each([
  ['a.js', 'function outer() { function inner() {} HERE(); }', 'outer'],
  ['a.js', 'const total = async (a = HERE()) => a;', 'total'],
  ['a.js', 'const alias = function own() { HERE(); };', 'own'],
  ['a.js', 'const value = HERE();', null],
  ['a.js', 'list.map(() => HERE());', '<anonymous>'],
  ['a.js', 'function load() { a(() => b(() => HERE())); }', 'load.<anonymous>'],
  ['a.js', 'const api = { users: { "get all"() { HERE(); } } };', 'api.users.get all'],
  ['a.js', 'Cart.prototype.add = function () { HERE(); };', 'Cart.add'],
  ['a.js', 'module.exports.run = () => HERE(); return;', 'run'],
  ['a.js', 'function Old() { this.go = () => HERE(); }', 'go'],
  ['a.js', 'export default () => HERE();', 'default'],
  ['a.js', 'export default { mounted() { HERE(); } };', 'mounted'],
  ['a.js', 'const { done = () => HERE() } = options;', 'done'],
  ['a.js', 'class A { constructor() { HERE(); } }', 'new A'],
  ['a.js', 'class A extends HERE() {}', null],
  ['a.js', 'const A = class { static #make() { HERE(); } };', 'A.#make'],
  ['a.js', 'class A { get size() { return HERE(); } }', 'A.size'],
  ['a.js', 'class A { *[Symbol.iterator]() { HERE(); } }', 'A[Symbol.iterator]'],
  ['a.js', 'class A { items = HERE(); }', 'A.items'],
  ['a.js', 'class A { static { HERE(); } }', 'A.<static>'],
  ['a.js', 'const s = "😀😀😀😀😀😀€€€€"; const a = () => HERE, b = () => 1;', 'a'],
  ['a.js', 'function a() {\r\n}\r\nfunction b() {\r\nHERE();\r\n}', 'b'],
  ['a.js', 'const App = () => <b onClick={() => HERE()} />;', 'onClick'],
  ['a.ts', 'const cast = (<T>(a: T) => <T>HERE(a)) satisfies Fn;', 'cast'],
  ['a.ts', 'namespace N { @tag() export class A { @log run(): void; run(a?: 1) { HERE(); } } }', 'A.run'],
  ['a.tsx', 'export function List<T>({ a }: Props<T>) { return <ul>{HERE(a)}</ul>; }', 'List'],
  [
    'a.vue',
    '<template><p /></template>\n<script setup lang="ts" generic="T extends A<B>">\nconst go = (a: T) => HERE(a);\n</script>',
    'go',
  ],
  ['a.vue', '<script setup>\nconst a = 1;\n</script>\n<template><p @click="HERE()" /></template>', '<template>'],
  ['a.vue?vue&type=script&lang.ts', 'function setup(a: A) { HERE(); }', 'setup'],
  ['a.js', 'function A() { this._next = ok ? function () { HERE(); } : noop; }', '_next'],
  ['a.js', 'const report = options.report || (() => HERE());', 'report'],
  ['a.js', 'const Row = memo(() => HERE());', 'Row'],
  ['a.tsx', 'const Row = React.memo(forwardRef<A, B>((props, ref) => HERE()));', 'Row'],
  ['a.js', 'function Form() { const save = useCallback(() => HERE(), []); }', 'save'],
  ['a.js', 'function Form() { const save = retrying(() => HERE()); save(); }', 'save'],
  ['a.js', 'export const load = createAsyncThunk("cart/load", () => HERE());', 'load'],
  ['a.js', 'class A { search = _.debounce(() => HERE(), 9); }', 'A.search'],
  ['a.js', 'const click = function () { HERE(); }.bind(this);', 'click'],
  ['a.js', 'function load() { const result = attempt(() => HERE()); }', 'load.<anonymous>'],
  ['a.js', 'const timer = setTimeout(() => HERE());', '<anonymous>'],
  ['a.js', 'const totals = list.map(() => HERE());', '<anonymous>'],
  ['a.js', 'const ready = new Promise(() => HERE());', '<anonymous>'],
  ['a.js', 'export class HERE extends Base {}', 'new HERE'],
  ['a.coffee', 'square = (x) -> HERE x', undefined],
])('in %s, the position in %j belongs to %j', (file, text, name) => {
  expect(nameAtHere(file, text)).toBe(name);
});

test('a large file gives the same names as a small one, also where its lines are not indented', () => {
  expect(nameAtHere('a.js', `${filler}class A {\n  run() { HERE(); }\n}\n${filler}`)).toBe('A.run');
  expect(nameAtHere('a.js', `function all() {\n${filler}const a = HERE();\n${filler}}`)).toBe('all');
  expect(nameAtHere('a.js', `function all() {\n${filler}const a = b(() => HERE());\n}`)).toBe('all.<anonymous>');
});
