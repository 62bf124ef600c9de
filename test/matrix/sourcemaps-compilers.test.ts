// An ordinary client app keeps the text in its maps, whichever of the usual plugins compile it.
import path from 'node:path';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { hosts, rolldown, rollup4, vite7, vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';

const use = async (name, options, key = 'default') => (await import(name))[key](options);

const MODEL = `import type { Unused } from './types';
export type Size = 'small' | 'large';
export enum Unit { Pixel = 'px', Em = 'em' }
export interface Item { id: number; kind: 'gift' | 'plain' }
declare function outside(name: 'declared'): void;
// The server uses import.meta.env.SSR, and this app does not.
export const LIMITS = { bytes: 1_000_000, mask: 0xff00, ratio: .50, day: 24 * 3600, big: 1e21, label: 'caf\\u00e9 \\x41bc' } as const;
export class Cart<T extends Item = Item> {
  static #count = 0;
  constructor(private readonly items: T[] = []) { Cart.#count++; }
  total(): number;
  total(tax = 0.19) { return (this.items?.length ?? 0) * (1 + tax); }
  async load(size: Size) { return fetch(\`/api/\${size}/items\`).then((response) => response.json()); }
}
if (process.env.NODE_ENV !== 'production') console.warn('development only');
`;

const viewFor = (imports, state, classKey) => `${imports}
import { Cart, LIMITS, Unit, type Size } from './model.ts';
export function View({ size = 'small' }: { size?: Size }) {
  const [count, setCount] = ${state}(0);
  return (
    <>
      <button ${classKey}="p-4 font-bold" tabIndex={1000} style={{ color: 'red', width: 12 + Unit.Pixel }} onClick={() => setCount(2)}>
        Tom &amp; Jerry {'quoted text'} {count} {size === 'large' ? <b>Large</b> : null}
      </button>
      {[new Cart().total()].map((total) => <i title={\`\${total} of \${LIMITS.bytes}\`} {...LIMITS} />)}
    </>
  );
}\n`;

const jsxApp = (view) => ({
  'src/main.js': `import { View } from './View.tsx';\nglobalThis.View = View;\n`,
  'src/View.tsx': view,
  'src/model.ts': MODEL,
});

const REACT = jsxApp(viewFor(`import { useState } from 'react';`, 'useState', 'className'));
const MEMOISED = jsxApp(`import React, { useCallback, useMemo, useState } from 'react';
import { LIMITS } from './model.ts';
export function View({ items }: { items: string[] }) {
  const [search, setSearch] = useState('');
  const [pageSize, prefix] = [2500, 'row'];
  const timeout = 60 * 1000;
  const kind = 'table';
  const shown = useMemo(() => items.filter((item) => item.includes(search)).slice(0, pageSize), [items, search]);
  const clear = React.useCallback(() => setTimeout(() => setSearch('cleared'), timeout), []);
  const change = useCallback((event) => setSearch(event.target.value), []);
  return <ul className={\`\${kind}-\${prefix}\`} onClick={clear} onChange={change}>{shown.map((item) => <li key={item} {...LIMITS} />)}</ul>;
}\n`);
const PREACT = jsxApp(viewFor(`import { useState } from 'preact/hooks';`, 'useState', 'class'));
const SOLID = jsxApp(viewFor(`import { createSignal } from 'solid-js';`, 'createSignal', 'class'));

const VUE = {
  ...jsxApp(viewFor(`import { ref } from 'vue';`, 'ref', 'class')),
  'src/main.js': `import Card from './Card.vue';\nglobalThis.Card = Card;\n`,
  'src/Card.vue': `<script setup lang="tsx">
import { ref } from 'vue';
import { View } from './View.tsx';
const props = withDefaults(defineProps<{ kind?: 'plain' | 'bold' }>(), { kind: 'plain' });
const emit = defineEmits<{ change: [value: string] }>();
const title = ref('A title');
const Badge = () => <em v-show={true}>{title.value}</em>;
</script>
<template>
  <!-- import.meta.env.SSR is not used here. -->
  <b v-if="props.kind" @click="emit('change', 'now')">{{ title }}<View /><Badge /></b>
</template>
<style lang="scss" scoped>b { content: 'styled' }</style>\n`,
};

const SVELTE = {
  'src/main.js': `import Card from './Card.svelte';\nglobalThis.Card = Card;\n`,
  'src/store.svelte.js': `export const store = $state({ name: 'first', list: $state.snapshot([1500]) });\n`,
  'src/Card.svelte': `<script module>
  export const meta = { title: 'A card' };
</script>
<script lang="ts">
  import { store } from './store.svelte.js';
  let { kind = 'plain', open = $bindable(false) }: { kind?: 'plain' | 'bold'; open?: boolean } = $props();
  let count = $state<number>(0);
  const double = $derived.by(() => count * 2);
  $inspect(count, 'inspected').with(console.trace);
  $effect(() => { document.title = \`Clicked \${count} times\`; });
</script>
<button class:open onclick={() => count++}>{kind} {double} {store.name} {1 + 2}</button>
<style>button { color: red } .unused { color: blue }</style>\n`,
};

const STYLED = {
  ...REACT,
  'src/main.js': `import './app.css';\n${REACT['src/main.js']}`,
  'src/app.css': `@import 'tailwindcss' source(none);\n.card { @apply p-4 font-bold; }\n`,
};

const CLASSIC = {
  'src/main.js': `import legacy from './legacy.cjs';\nimport { Cart } from './model.ts';\nglobalThis.app = [legacy, Cart, '__VERSION__'];\n`,
  'src/legacy.cjs': `'use strict';\nconst path = require('./other.cjs');\nmodule.exports = { name: 'legacy', path };\n`,
  'src/other.cjs': `exports.value = typeof require;\n`,
  'src/model.ts': MODEL,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { types: [], target: 'es2017', allowImportingTsExtensions: false },
    include: ['src/*.ts'],
  }),
};

const withBabel = () =>
  use(
    '@rollup/plugin-babel',
    {
      babelHelpers: 'bundled',
      include: /src/,
      extensions: ['.js', '.ts', '.tsx'],
      presets: ['@babel/preset-typescript', ['@babel/preset-react', { runtime: 'automatic' }]],
    },
    'babel',
  );

const classicPlugins = (root) => [
  use('@rollup/plugin-replace', { preventAssignment: true, 'process.env.NODE_ENV': '"production"', __VERSION__: '1' }),
  use('@rollup/plugin-typescript', {
    tsconfig: path.join(root, 'tsconfig.json'),
    filterRoot: root,
    outDir: path.join(root, 'dist'),
  }),
  use('@rollup/plugin-commonjs'),
];

const APPS = [
  [
    'React with Babel',
    [vite7, vite8],
    REACT,
    () => [use('@vitejs/plugin-react', { babel: { plugins: [{ visitor: {} }] } })],
  ],
  [
    'React with React Compiler',
    [vite8],
    MEMOISED,
    () => [use('@vitejs/plugin-react', { babel: { plugins: ['babel-plugin-react-compiler'] } })],
  ],
  ['React with SWC', [vite7, vite8], REACT, () => [use('@vitejs/plugin-react-swc', { plugins: [] })]],
  ['React with Tailwind', [vite7, vite8], STYLED, () => [use('@vitejs/plugin-react'), use('@tailwindcss/vite')]],
  ['Preact', [vite7, vite8], PREACT, () => [use('@preact/preset-vite', { babel: {} })]],
  ['Solid', [vite7, vite8], SOLID, () => [use('vite-plugin-solid')]],
  ['Vue with JSX', [vite7, vite8], VUE, () => [use('@vitejs/plugin-vue'), use('@vitejs/plugin-vue-jsx')]],
  // The plugin for Vite needs version 8.
  ['Svelte', [vite8], SVELTE, () => [use('@sveltejs/vite-plugin-svelte', { configFile: false }, 'svelte')]],
  ['Svelte', [rollup4, rolldown], SVELTE, () => [use('rollup-plugin-svelte', { emitCss: false })]],
  ['TypeScript and JSX with Babel', hosts.filter(({ isVite }) => !isVite), REACT, () => [withBabel()]],
  ['TypeScript, CommonJS and replace', [rollup4], CLASSIC, classicPlugins],
];

describe.each(APPS)('an app in %s', (_, itsHosts, files, pluginsFor) => {
  test.each(itsHosts)('keeps all its text on $name, and gets no notice', async (host) => {
    const root = project(files);
    const built = await host.build(root, {
      plugins: [...(await Promise.all(pluginsFor(root))), mapchain()],
      inputOptions: { external: /^(?:p?react|vue|svelte|solid-js|tslib)(?:\/|$)/ },
      vite: { logLevel: 'info' },
    });
    const maps = built.names.filter((name) => name.endsWith('.map')).map((name) => JSON.parse(built.text(name)));
    const written = Object.entries(files).flatMap(([name, text]) => (name.startsWith('src/') ? text : []));
    expect(built.logs.filter(({ pluginCode }) => pluginCode === 'SOURCES_TEXT_WITHHELD')).toEqual([]);
    expect(maps.flatMap(({ sourcesContent }) => sourcesContent)).toEqual(expect.arrayContaining(written));
  });
});
