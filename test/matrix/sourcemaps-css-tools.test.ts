// CSS maps through the tools that generate or rewrite rules. In each project, a rule that somebody wrote has a class
// that starts with `my-` and a `z-index` that no other rule has, so its file and line can be found by searching.
import fs from 'node:fs';
import path from 'node:path';
import tailwindForPostcss from '@tailwindcss/postcss';
import tailwind from '@tailwindcss/vite';
import wind from '@unocss/preset-wind3';
import directives from '@unocss/transformer-directives';
import uno from '@unocss/vite';
import vue from '@vitejs/plugin-vue';
import mapchain from 'mapchain';
import { describe, expect, test } from 'vitest';
import { traceSelectors } from '../support/css-probes.ts';
import { expectSound } from '../support/expect-sound.ts';
import { vites } from '../support/hosts.ts';
import { originOf } from '../support/probes.js';
import { project } from '../support/project.ts';

const SHEET = /\.css$/;
const OWN_CLASS = /my-[a-z]+/g;

const tailwindApp = {
  'src/main.js': `import './app.css';
export { default as classes } from './card.module.css';
export { default as text } from './card.module.css?inline';
export { default as Widget } from './Widget.vue';
export const used = 'flex container p-4 md:grid text-brand text-center my-tab hover:my-tab text-size-4 animate-wave';\n`,
  'src/app.css': `@import 'tailwindcss';
@import './part.css';
@import '@/theme.css';
@import 'kit' layer(components);

@custom-variant dark (&:where(.dark, .dark *));

.my-arrow::after { content: '→ ✓ 😀 → ✓ 😀 → ✓ 😀'; }
.my-outer {
  color: red;
  z-index: 101;
  & .my-inner { z-index: 102; }
  &.my-active,
  &.my-focused { z-index: 103; }
}
@layer base {
  h1 { z-index: 104; }
}
@layer components {
  .my-button {
    @apply px-2 font-bold hover:italic md:p-3;
    z-index: 105;
  }
  .my-hovered { @apply hover:underline; }
}
@layer utilities {
  .container { max-width: 71px; }
}
.flex { z-index: 106; }
.my-night {
  @variant dark { z-index: 107; }
}
.my-twin { top: 1px; }
.my-sibling { top: 1px; }
@media (width >= 48rem) {
  .my-wide { z-index: 108; }
}\n`,
  'src/part.css': `@import './deep/image.css' layer(base);\r\n\r\n.my-part {\r\n  z-index: 109;\r\n}\r\n`,
  'src/deep/image.css': `/* Tailwind reprints this file. */\n\n\n.my-image { background: url(../dot.svg); }\n.my-next { z-index: 110; }\n`,
  'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/theme.css': `@theme {
  --color-brand: #123456;
  --animate-wave: wave 1s;
  @keyframes wave {
    to { z-index: 111; }
  }
}
@utility my-tab {
  z-index: 112;
}
@utility text-size-* {
  tab-size: --value(integer);
}\n`,
  'src/card.module.css': `@reference 'tailwindcss';\n\n.my-card {\n  @apply m-3;\n  z-index: 113;\n}\n`,
  'src/Widget.vue': `<template><p>widget</p></template>

<style scoped>
@reference 'tailwindcss';
.my-widget {
  @apply m-5;
  z-index: 114;
}
</style>\n`,
  'node_modules/kit/package.json': '{ "name": "kit", "exports": { ".": { "style": "./dist/all.css" } } }',
  'node_modules/kit/dist/all.css': `\n.my-kit { z-index: 115; }\n`,
};

const unoApp = {
  'src/main.js': `import './before.css';
import 'virtual:uno.css';
import './app.css';
export { default as Widget } from './Widget.vue';
export const used = 'flex grid p-4 hover:underline md:block';\n`,
  'src/before.css': `\n.grid { z-index: 101; }\n.my-before { display: flex; }\n`,
  'src/app.css': `@import './part.css';

.my-button {
  @apply px-2 font-bold;
  z-index: 102;
}
@screen md {
  .my-wide { z-index: 103; }
}\n`,
  'src/part.css': `\n\n.my-part {\n  z-index: 104;\n}\n`,
  'src/Widget.vue': `<template><p class="m-7">widget</p></template>

<style scoped>
.my-widget {
  @apply m-5;
  z-index: 105;
}
</style>\n`,
};

const lessApp = {
  'src/main.js': `import './app.less';
import './single.less';
export { default as classes } from './card.module.less';
export { default as Widget } from './Widget.vue';\n`,
  'src/app.less': `@import './parts/mixins.less';
// A line comment, with a brace {
@side: left;
.my-outer {
  z-index: 101;
  .my-inner,
  .my-other {
    z-index: 102;
    > .my-child { z-index: 103; }
  }
  .my-parent & { z-index: 104; }
  .my-@{side} { z-index: 105; }
  .decorate();
  @media (min-width: 1px) {
    .my-wide { z-index: 106; }
  }
}\n`,
  'src/parts/mixins.less': `.decorate() {\n  .my-mixed {\n    z-index: 107;\n  }\n}\n.my-part { z-index: 108; }\n`,
  'src/single.less': `\n.my-single {\n  background: url(./dot.svg);\n  .my-below { z-index: 109; }\n}\n`,
  'src/dot.svg': tailwindApp['src/dot.svg'],
  'src/card.module.less': `.my-card {\n  z-index: 110;\n  .my-title {\n    z-index: 111;\n  }\n}\n`,
  'src/parts/widget.less': `\n.my-imported { z-index: 112; }\n`,
  'src/parts/_sass.scss': `\n\n.my-used { z-index: 113; }\n`,
  'src/outside.css': `\n\n.my-outside { z-index: 114; }\n`,
  'src/Widget.vue': `<script setup>
const tone = 'red';
</script>
<template><p>widget</p></template>

<style scoped lang="less">
@import './parts/widget.less';
.my-widget {
  color: v-bind(tone);
  .my-label { z-index: 115; }
  :deep(.my-deep) { z-index: 116; }
}
</style>
<style scoped lang="scss">
@use './parts/sass';
.my-sass {
  z-index: 117;
  .my-nested { z-index: 118; }
}
</style>
<style scoped>
:slotted(.my-slotted) { z-index: 119; }
:global(.my-global) { z-index: 120; }
</style>
<style scoped src="./outside.css"></style>\n`,
};

/** The file and line of the one place in `files` that holds `text`. */
function placeOf(files, text) {
  const places = Object.entries(files).flatMap(([name, content]) =>
    content.split('\n').flatMap((line, at) => (line.includes(text) ? `${name}:${at + 1}` : [])),
  );
  expect(places, text).toHaveLength(1);
  return places[0];
}

/** Builds, checks what holds for every build, and returns functions that say where the style sheet's map leads. */
async function build(host, files, configure, folder) {
  const root = project(files, folder);
  const { plugins = [], ...vite } = configure(root);
  const built = await host.build(root, {
    plugins: [...plugins, vue(), mapchain()],
    inputOptions: { external: ['vue'] },
    vite: { resolve: { alias: { '@': path.join(root, 'src') } }, ...vite },
  });
  const [css, map] = [built.text(SHEET), built.map(SHEET)];
  const fileOf = (source) => path.resolve(path.dirname(built.path(SHEET)), source);
  for (const [at, source] of map.sources.entries()) {
    expect(map.sourcesContent[at], source).toBe(fs.readFileSync(fileOf(source), 'utf8'));
  }
  for (const [name, content] of built.files) expect(String(content), name).not.toContain(root.slice(1));
  for (const source of built.map('main.js').sources) expect(source).toMatch(/^\.\.\/src\/[\w.?]+$|^virtual:/);
  await expectSound(built);
  const place = ({ source, line }) => source && `${path.relative(root, fileOf(source))}:${line}`;
  const selectors = (await traceSelectors(css, map)).map((each) => ({ text: each.text, place: place(each) }));
  return {
    built,
    selectors,
    placesOf: (text) => selectors.filter((each) => each.text === text).map((each) => each.place),
    lead: async (text) => place(await originOf(css, map, text)),
  };
}

/** Expects each selector to lead to its last `my-` class, or to its entry in `others`, and with `lead` each `z-index` too. */
async function expectAuthored(files, { selectors, lead }, others = {}) {
  const own = selectors.filter(({ text }) => text.match(OWN_CLASS));
  const expected = own.map(({ text }) => {
    const name = text.match(OWN_CLASS).at(-1);
    const other = Object.keys(others).find((each) => text.includes(each));
    return { text, place: placeOf(files, others[other] ?? `.${name}`) };
  });
  expect(own).toEqual(expected);
  const written = Object.values(files).join('\n');
  const shipped = own.map(({ text }) => text).join();
  for (const [name] of written.matchAll(/(?<=\.)my-[a-z]+/g)) expect(shipped).toContain(name);
  for (const [, index] of lead ? written.matchAll(/z-index: (\d+)/g) : []) {
    expect(await lead(new RegExp(`z-index: ?${index}`)), index).toBe(placeOf(files, `z-index: ${index}`));
  }
}

describe.each(vites)('CSS maps on $name', (host) => {
  const tailwindSetups = {
    "Tailwind's plugin": () => ({ plugins: [tailwind()] }),
    "Tailwind's plugin, not optimised": () => ({
      plugins: [tailwind({ optimize: false })],
      build: { cssMinify: false },
    }),
    "Tailwind's plugin and Lightning CSS": () => ({ plugins: [tailwind()], css: { transformer: 'lightningcss' } }),
    'Tailwind in PostCSS': (base) => ({
      css: { postcss: { plugins: [tailwindForPostcss({ base, optimize: true })] } },
    }),
  };

  test.each(Object.keys(tailwindSetups))('lead authored rules home, and generated ones nowhere: %s', async (setup) => {
    const result = await build(host, tailwindApp, tailwindSetups[setup]);
    const { lead, placesOf } = result;
    const at = (text) => placeOf(tailwindApp, text);
    await expectAuthored(tailwindApp, result, { 'my-tab': '@utility my-tab' });
    expect(await lead('--color-brand:')).toBe(at('--color-brand:'));
    expect(await lead(/font-weight: ?var\(--font-weight-bold\)/)).toBe(at('@apply px-2'));
    expect(await lead(/h1 ?\{\s*z-index/)).toBe(at('h1 {'));
    expect(await lead(/textarea ?\{\s*resize/)).toMatch(/node_modules\/tailwindcss\/index\.css:\d+$/);
    expect(placesOf('.text-size-4')).toEqual([at('@utility text-size-*')]);
    expect(placesOf('.flex')).toEqual([null, at('.flex')]);
    const containers = placesOf('.container');
    expect([containers.pop(), ...new Set(containers)]).toEqual([at('.container'), null]);
    for (const text of ['.p-4', '.md\\:grid', '.text-brand', '.text-center']) expect(placesOf(text)).toEqual([null]);
    for (const text of ['@property', /@layer properties ?\{/, /@media ?\([^)]*48rem\) ?\{\s*\.(?:md|container)/]) {
      expect(await lead(text), text).toBeNull();
    }
  });

  test('do not have Tailwind make a map of its own, which would be dropped', async () => {
    const plugins = tailwind();
    const { transform } = plugins.find(({ name }) => name === '@tailwindcss/vite:generate:build');
    const { handler } = transform;
    const maps = [];
    transform.handler = async function (...args) {
      const result = await handler.apply(this, args);
      if (result) maps.push(result.map);
      return result;
    };
    await build(host, tailwindApp, () => ({ plugins: [plugins] }));
    expect(new Set(maps)).toEqual(new Set([undefined]));
  });

  test.each(['default', 'pre'])('do so through UnoCSS, with its directives in the phase %s', async (enforce) => {
    const options = { presets: [wind({ preflight: false })], content: { pipeline: { include: [/\.(?:js|vue)$/] } } };
    const result = await build(host, unoApp, () => ({
      plugins: [uno({ configFile: false, transformers: [directives({ enforce })], ...options })],
    }));
    await expectAuthored(unoApp, result);
    expect(result.placesOf('.grid')).toEqual([placeOf(unoApp, '.grid'), null]);
    for (const text of ['.flex', '.p-4', '.m-7', '.md\\:block']) expect(result.placesOf(text)).toEqual([null]);
  });

  const preprocessorOptions = { less: { additionalData: '@first: 1;\n@second: 2;\n' } };
  const unlike = { 'my-parent': '.my-parent', 'my-left': '.my-@{side}' };

  test.each([
    ['with additionalData', { css: { preprocessorOptions } }],
    ['with a plugin of PostCSS', { css: { preprocessorOptions, postcss: { plugins: [{ postcssPlugin: 'none' }] } } }],
  ])("lead through Less and Vue's scoped styles: %s", async (_, vite) => {
    await expectAuthored(lessApp, await build(host, lessApp, () => vite), unlike);
  });

  test('lead through Less and Lightning CSS, where a rule that Less composes gets the one around it', async () => {
    const { selectors } = await build(host, lessApp, () => ({ css: { transformer: 'lightningcss' } }));
    const composed = { 'my-left': '.my-outer', 'my-mixed': '.my-outer' };
    await expectAuthored(lessApp, { selectors }, { ...unlike, ...composed });
  });

  test.each([
    ['Tailwind', tailwindApp, () => ({ plugins: [tailwind()] })],
    ['Less and Vue', lessApp, () => ({})],
  ])('are the same bytes under the same names in two checkouts: %s', async (_, files, configure) => {
    const [first, second] = [await build(host, files, configure), await build(host, files, configure, 'other é')];
    expect(second.built.files).toEqual(first.built.files);
  });
});
