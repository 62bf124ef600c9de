// The hosts' options that can bear on their scripts. Each is in a row here or in minifier-rows.ts, or is in `UNTESTED`.
//
// `set` is what the row is about, and `base` what else it needs. A build is judged by the names of its files and by
// running its entry, unless `look` gives a pattern to find in the entry or a function of the build. `code` replaces the
// entry's source, and `as` converts what the pattern finds. `refusing` lists the engines that must refuse the setting,
// `failing` those that cannot parse the code, and `notice` is for a setting that is ignored. A row runs on each host that
// declares its options, unless `onlyOn` or `exceptOn` says otherwise. `control: 'none'` marks a row whose build looks the
// same without the setting, and `since` one that needs that version of Rolldown.

const output = (options) => ({ output: options });
const minify = (options) => output({ minify: options });
const terser = (options, rest) => ({
  set: { build: { terserOptions: options } },
  refusing: NOT_TERSER,
  ...rest,
  base: { ...rest?.base, build: { minify: 'terser' } },
});
const inFormat = (format, rest) => ({ base: output({ format, ...rest }) });

const NOT_OXC = ['terser', 'esbuild', 'swc', 'uglify'];
const NOT_TERSER = ['oxc', 'esbuild', 'swc', 'uglify'];

/** With a hash in its name, a script goes to the host's own oxc where there is one. CommonJS never does. */
const APP = inFormat('iife', { entryFileNames: 'main-[hash].js' });
const [ES, IIFE, UMD, AMD] = ['es', 'iife', 'umd', 'amd'].map((format) => inFormat(format));
const MAPS = { base: output({ sourcemap: true }) };

export const FILES = {
  'src/main.js': `import whole, { live } from 'ext';
import * as space from './space.js';
export { live } from 'ext';
export * from 'more';
export const size = 1;
export default 'the default';
log(whole, live, space, (function () { return this === undefined; })());`,
  'src/space.js': `export var inSpace = 1;`,
  'src/lazy.js': `import { inSpace } from './space.js';\nimport 'ext';\nlog(inSpace);`,
};

const SPLIT = { ...ES, code: `import * as space from './space.js';\nlog(space, import('./lazy.js'));` };
const ANNOTATED = `/*#__PURE__*/ log('call');
const unused = /* @__PURE__ */ new log('new');
/*#__NO_SIDE_EFFECTS__*/ function quiet() { log('function'); }
quiet();
log('/*#__PURE__*/ in a string');`;
const GETTER = `const box = {};\nObject.defineProperty(box, 'size', { get() { log('read'); } });\nbox.size;\nlog('end');`;
const NAMED = `class Invoice {}\nfunction total() {}\nlog([Invoice, total].map((each) => each.name.length > 2), Invoice, total);`;
const PRIVATE = `log({ _size: 1, _kept: 2, '_quoted': 3 });`;
const ATTRIBUTES = {
  ...ES,
  code: `import data from 'ext' with { type: 'json' };\nexport { b } from 'more' with { type: 'json' };\nlog(data, " assert {");`,
  failing: ['uglify'],
};
const ES5 = { code: `import * as space from './space.js';\nexport { live } from 'ext';\nlog(space);` };
const keysOf = (pattern) => ({ code: PRIVATE, look: pattern });
const mapField = (key) => (built) => built.map('main.js')[key];

export const ROWS = [
  // What a script exports, and what it leaves in its environment.
  ...['iife', 'umd'].map((format) => ({ set: output({ format }) })),
  { set: output({ format: 'es' }), look: /export ?\{/ },
  { set: output({ format: 'amd' }), onlyOn: 'rollup' },
  { set: output({ format: 'system' }), look: /System\.register/, onlyOn: 'rollup' },
  { set: output({ name: 'Shop.Cart' }), ...IIFE },
  { set: output({ extend: true }), ...IIFE },
  { set: output({ noConflict: true }), ...UMD },
  { set: output({ globals: { ext: 'Other', more: 'more' } }), ...IIFE },
  { set: output({ paths: { ext: 'other' } }) },
  { set: output({ exports: 'default' }), code: `export default 'alone';` },
  { set: output({ esModule: false }) },
  { set: output({ interop: 'esModule' }) },
  { set: output({ freeze: false }) },
  { set: output({ externalLiveBindings: false }) },
  {
    set: output({ reexportProtoFromExternal: false }),
    code: `export * from 'more';`,
    look: /__proto__/,
    base: output({ externalLiveBindings: false }),
  },
  { set: output({ strict: false }), base: output({ strict: true }) },
  { set: output({ strict: true }), ...inFormat('iife', { strict: false }) },
  { set: output({ amd: { id: 'shop' } }), ...AMD },
  { set: output({ amd: { autoId: true, basePath: 'lib' } }), ...AMD },
  { set: output({ amd: { define: 'register' } }), ...AMD, look: /\bregister\(/ },
  { set: output({ amd: { forceJsExtensionForImports: true } }), ...SPLIT, ...AMD, look: /lazy[\w-]*\.js/, as: Boolean },
  { set: output({ systemNullSetters: false }), ...inFormat('system'), code: `import 'ext';`, look: /\[null\]/ },
  { set: output({ dynamicImportInCjs: false }), code: `log(import('ext'));`, look: /\bimport\(/ },
  {
    set: output({ topLevelVar: true }),
    ...inFormat('cjs', { topLevelVar: false }),
    code: `export const read = () => late;\ntry { log(read()); } catch { log('too early'); }\nlet late = log('set');`,
  },
  {
    set: output({ importAttributesKey: 'assert' }),
    ...ATTRIBUTES,
    ...inFormat('es', { importAttributesKey: 'with' }),
    look: /(?:assert|with)(?= ?\{ ?type)/g,
    onlyOn: 'bundlers',
  },
  { set: output({ externalImportAttributes: false }), ...ATTRIBUTES, failing: [], look: /json/, onlyOn: 'bundlers' },
  { set: output({ externalImportAssertions: false }), ...ATTRIBUTES, failing: [], look: /json/, onlyOn: 'bundlers' },
  {
    set: output({ minifyInternalExports: false }),
    ...SPLIT,
    look: (built) => /import ?\{ ?inSpace/.test(built.text(/lazy/)),
  },
  { set: output({ generatedCode: { symbols: true } }), base: output({ generatedCode: { symbols: false } }) },
  {
    set: output({ generatedCode: { preset: 'es5' } }),
    ...ES5,
    base: output({ generatedCode: { preset: 'es2015' } }),
    look: /=>|\b(?:const|let)\b|`|Symbol/,
    as: Boolean,
    onlyOn: 'Rollup',
  },
  {
    set: output({ generatedCode: { arrowFunctions: false, constBindings: false, objectShorthand: false } }),
    ...ES5,
    base: output({ generatedCode: { preset: 'es2015' } }),
    look: /=>|\b(?:const|let)\b|`|[{,]\s*inSpace\s*[,}]/,
    as: Boolean,
    onlyOn: 'Rollup',
  },

  // Text around the code.
  { set: output({ intro: `var STAGE = 'intro';`, outro: `log(STAGE, 'outro');` }), code: `log(typeof STAGE);` },
  { set: output({ intro: `'use client';` }), ...ES, look: /^["']use client["']/ },
  { set: output({ banner: `log('banner');`, footer: `log('footer');` }), code: `log('code');` },
  {
    set: output({ postBanner: '// First', postFooter: '// Last' }),
    look: /^\/\/ First|\/\/ Last\s*$/g,
    as: (found) => found?.length,
  },
  { set: output({ legalComments: 'none' }), code: `/*! MIT */\nlog(1);`, look: /MIT/, onlyOn: 'bundlers' },

  // What minifying undoes.
  { set: output({ indent: '    ' }), notice: 'output.indent', onlyOn: 'bundlers' },
  { set: { treeshake: { tryCatchDeoptimization: true } }, notice: 'tryCatchDeoptimization', onlyOn: 'bundlers' },
  { set: output({ compact: false }), notice: 'output.compact', onlyOn: 'bundlers' },
  {
    set: output({ generatedCode: { reservedNamesAsProps: false } }),
    notice: 'reservedNamesAsProps',
    onlyOn: 'bundlers',
  },
  { set: output({ comments: { jsdoc: true } }), notice: 'JSDoc', onlyOn: 'bundlers' },
  {
    set: output({ intro: '/* eslint-disable */', outro: '// End' }),
    notice: /output\.intro.*output\.outro/,
    onlyOn: 'bundlers',
  },

  // Files and maps.
  { set: output({ entryFileNames: 'js/main.cjs' }) },
  { set: output({ chunkFileNames: 'parts/[name].js' }), ...SPLIT, look: /parts\/lazy\.js/ },
  { set: output({ preserveModules: true }), look: (built) => built.scripts.filter((name) => name.includes('space')) },
  { set: output({ inlineDynamicImports: true }), ...SPLIT, look: (built) => built.scripts.length, onlyOn: 'bundlers' },
  { set: output({ hashCharacters: 'hex' }), ...APP, look: (built) => /-[\da-f]{8}\.js/.test(built.scripts[0]) },
  { set: output({ sourcemap: true }) },
  {
    set: output({ sourcemapExcludeSources: true }),
    ...MAPS,
    look: (built) => Boolean(mapField('sourcesContent')(built)?.[0]),
  },
  {
    set: output({ sourcemapPathTransform: (source) => `shop:${source}` }),
    ...MAPS,
    look: (built) => mapField('sources')(built).find((source) => source.endsWith('main.js')),
  },
  { set: output({ sourcemapBaseUrl: 'https://example.com/' }), ...MAPS, look: (built) => built.link('main.js') },
  { set: output({ sourcemapFileNames: 'maps/[name].map' }), ...MAPS },
  { set: output({ sourcemapDebugIds: true }), ...MAPS, look: /\/\/# debugId=/ },

  // Which code has effects.
  ...[{}, APP].flatMap((place) => [
    { set: { treeshake: { annotations: false } }, ...place, code: ANNOTATED, exceptOn: 'Vite 7' },
    { set: { treeshake: false }, ...place, code: ANNOTATED, onlyOn: 'bundlers' },
    { set: { treeshake: { manualPureFunctions: ['log'] } }, ...place, code: `log('pure');\nglobalThis.done = true;` },
  ]),
  {
    set: { treeshake: { propertyReadSideEffects: 'always' } },
    base: { treeshake: { propertyReadSideEffects: false } },
    code: GETTER,
  },
  { set: { treeshake: { unknownGlobalSideEffects: false } }, code: `missing;\nlog('end');` },
  {
    set: minify({ compress: { treeshake: { annotations: false } } }),
    base: { treeshake: false, ...minify(true) },
    code: ANNOTATED,
  },
  {
    set: minify({ compress: { treeshake: { propertyReadSideEffects: false } } }),
    base: minify(true),
    code: `export function read(box) { box.size; }`,
    look: /size/,
    refusing: ['esbuild', 'swc'],
  },
  {
    set: minify({ compress: { treeshake: { unknownGlobalSideEffects: false } } }),
    base: minify(true),
    code: `missing;\nlog('end');`,
    refusing: NOT_OXC,
  },

  // The rest of Rolldown's minifier.
  {
    set: minify({ compress: { target: 'es2019' } }),
    base: minify({ compress: { target: 'es2020' } }),
    code: `export const pick = (one, other) => (one != null ? one : other);`,
    look: /\?\?/,
  },
  {
    set: { transform: { target: 'es2019' } },
    base: { transform: { target: 'es2020' }, ...minify(true) },
    code: `export const pick = (one, other) => (one != null ? one : other);`,
    look: /\?\?/,
    onlyOn: 'rolldown',
  },
  {
    set: minify({
      compress: { keepNames: { function: true, class: true } },
      mangle: { keepNames: { function: true, class: true } },
    }),
    base: minify(true),
    code: NAMED,
  },
  { set: minify({ mangle: { debug: true } }), since: '1.5', base: minify(true), look: /slot_/, refusing: NOT_OXC },
  {
    set: minify({ mangleProps: { include: /^_/, exclude: /kept/, quoted: true, cache: { _size: 'big' } } }),
    since: '1.5',
    ...keysOf(/big|_kept|_quoted/g),
    refusing: NOT_OXC,
  },
  {
    set: minify({ mangleProps: { include: /^_/, reserved: ['_kept'], debug: true } }),
    since: '1.5',
    code: PRIVATE,
    refusing: NOT_OXC,
  },

  // The rest of Vite's esbuild.
  {
    set: { esbuild: { reserveProps: /kept/, mangleQuoted: true, mangleCache: { _size: 'big' } } },
    base: { esbuild: { mangleProps: /^_[skq]/ } },
    ...keysOf(/big|_kept|_quoted/g),
    onlyOn: 'Vite 7',
  },
  {
    set: { esbuild: { ignoreAnnotations: true } },
    base: { treeshake: { annotations: false }, esbuild: { pure: ['external.noise'] } },
    code: `${ANNOTATED}\nexternal.noise();`,
    onlyOn: 'Vite 7',
  },

  // Vite's terser.
  terser(
    { compress: { drop_console: ['log'] } },
    { code: `console.log('noise');console.warn('signal');`, look: /noise|signal/g },
  ),
  terser({ compress: { drop_debugger: false } }, { code: `debugger;\nlog(1);`, look: /debugger/ }),
  terser({ compress: { defaults: false } }, { code: `debugger;\nlog(1);`, look: /debugger/ }),
  terser({ mangle: { properties: { regex: /^_s/ } } }, keysOf(/_size|_kept/g)),
  terser(
    { nameCache: { props: { props: { $_size: 'big' } } }, mangle: { properties: { regex: /^_s/ } } },
    keysOf(/big/),
  ),
  terser({ keep_classnames: true, keep_fnames: true }, { code: NAMED }),
  terser({ format: { preamble: '// First', ascii_only: true } }, { code: `log('ü');`, look: /^\/\/ First|\\xfc/g }),
  terser(
    { format: { comments: /remark/ } },
    { code: `log(1);\n/*! a remark */\nlog(2);\n/*! MIT */\nlog(3);`, look: /MIT/, ...ES, control: 'none' },
  ),
  terser({ ie8: true }, { code: `log(external.default);`, look: /\["default"\]/ }),
  terser({ ecma: 2020 }, { code: `export const box = (size) => ({ size, log: log });`, look: /log:log/ }),
  terser(
    { safari10: true, ecma: 2020 },
    { code: `export const wait = async (task) => !(await task);`, look: /!\(await/, control: 'none' },
  ),
  terser({ enclose: 'self:globalThis' }, IIFE),
  // Vite overrules these two, which would cost a script its global.
  terser({ toplevel: true, module: true }, { ...IIFE, control: 'none', refusing: [] }),
];

const group = (reason, prefix, names) => names.split(/\s+/).map((name) => [prefix + name, reason]);

/** The options that have no row, with the reason. What lies inside one of them needs no row either. */
export const UNTESTED = new Map([
  ...group(
    'The host has applied it before it renders a chunk.',
    'output.',
    `dir file assetFileNames sanitizeFileName manualChunks onlyExplicitManualChunks experimentalMinChunkSize codeSplitting
    advancedChunks hoistTransitiveImports preserveModulesRoot virtualDirname polyfillRequire strictExecutionOrder`,
  ),
  ...group(
    'The host has applied it before it renders a chunk.',
    'treeshake.',
    'preset moduleSideEffects commonjs correctVarValueBeforeDeclaration propertyWriteSideEffects invalidImportSideEffects',
  ),
  ...group(
    'It goes to oxc as it is, and other engines refuse it, like unknownGlobalSideEffects.',
    'output.minify.compress.treeshake.',
    'propertyWriteSideEffects invalidImportSideEffects',
  ),
  ...group(
    'It changes no code.',
    'output.',
    'plugins validate cleanDir sourcemapFile sourcemapIgnoreList sourcemapScopes',
  ),
  ...group('It chooses names that every minifier shortens.', 'output.', 'generatedCode.profilerNames'),
  ...group('Rolldown writes no such file.', 'output.', 'minify.codegen.legalComments.linked'),
  ...group(
    'minify-settings.test.ts and minify.test.ts have tests of their own for it.',
    'build.',
    'minify target lib ssr',
  ),
  ...group(
    'It is not about the text of scripts, or Vite applies it apart from minifying.',
    'build.',
    `polyfillModulePreload modulePreload outDir assetsDir assetsInlineLimit cssCodeSplit cssTarget cssMinify sourcemap
    chunkImportMap commonjsOptions dynamicImportVarsOptions write emptyOutDir copyPublicDir license manifest ssrManifest
    ssrEmitAssets emitAssets reportCompressedSize chunkSizeWarningLimit watch createEnvironment`,
  ),
  ...group('Vite does not hand it to terser.', 'build.terserOptions.', 'maxWorkers sourceMap'),
  ...group('It goes to terser as it is.', 'build.terserOptions.', 'compress mangle format output parse nameCache'),
  ...group(
    "Vite's own esbuild or oxc applies it when it compiles a module, as without mapchain.",
    'esbuild.',
    'include exclude jsxInject jsx jsxFactory jsxFragment jsxImportSource jsxDev jsxSideEffects tsconfigRaw',
  ),
  ...group(
    "Vite's own esbuild or oxc applies it when it compiles a module, as without mapchain.",
    'oxc.',
    'include exclude jsxInject jsxRefreshInclude jsxRefreshExclude define jsx typescript plugins assumptions decorator target inject helpers',
  ),
  ...group('Vite overrules it for chunks.', 'esbuild.', 'minify loader format target treeShaking'),
  ...group(
    "Vite's own esbuild still gets it, and it has no say in minifying.",
    'esbuild.',
    'sourcefile sourcemap sourceRoot sourcesContent globalName platform absPaths color logLevel logLimit logOverride logStyle',
  ),
]);
