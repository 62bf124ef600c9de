// What released programs rely on. Add to these lists; take nothing away.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import mapchain, { deliver, hash, html, minify, serveMaps, sourcemaps, upstream } from 'mapchain';
import { describe, expect, test } from 'vitest';
import { vite8 } from '../support/hosts.ts';
import { project } from '../support/project.ts';
import { SHOP } from '../support/shop.ts';

const ROOT = path.join(import.meta.dirname, '../..');
const words = (text) => text.split(/\s+/);

const PRESET = words('default deliver hash html mapchain minify serveMaps sourcemaps upstream');
const CORE = words(`LIMITS MapError chainMaps concatText editText findMapComment findMapComments insertText mapComment
  mapFromComment mapFromDataUrl mapToComment mapToDataUrl originalText parseMap prefixText replaceText setMapComment
  stripMapComments validateMap`);
const INSPECT = words('InspectError createTracer diff finish report size trace verify');
const SERVE = words('ServeError renderTags serveBuild');

test.each([
  ['mapchain', PRESET],
  ['mapchain/core', CORE],
  ['mapchain/inspect', INSPECT],
  ['mapchain/serve', SERVE],
  ['@mapchain/serve', SERVE],
  ['@mapchain/preset', PRESET],
  ['@mapchain/core', CORE],
  ['@mapchain/inspect', INSPECT],
  ['@mapchain/plugin-upstream', ['default', 'upstream']],
  ['@mapchain/plugin-minify', ['default', 'minify']],
  ['@mapchain/plugin-sourcemaps', ['default', 'serveMaps', 'sourcemaps']],
  ['@mapchain/plugin-hash', ['default', 'hash']],
  ['@mapchain/plugin-html', ['default', 'html']],
  ['@mapchain/plugin-deliver', ['default', 'deliver']],
])('%s has its exports', async (name, exports) => {
  expect(Object.keys(await import(name)).sort()).toEqual(exports);
});

const TYPES = {
  mapchain: `Budget DeliverOptions HashOptions HtmlAttributes HtmlOptions LicenceOptions Manifest ManifestEntry ManifestFile MapchainOptions
    MinifyEngineName MinifyFunction MinifyInput MinifyOptions MinifyResult MinifyWarning PageFile PageOptions Plugin
    ServeMapsOptions ServeMapsRequest ServeMapsResponse SourceDetails SourceFunction SourcemapMode SourcemapsOptions
    TemplateContext UpstreamOptions VerifyOptions`,
  'mapchain/core': `Language Limits LoaderContext MapComment MapErrorCode MapInput MapLoader MapProblem MappedText
    SourceMap TextEdit TextInput`,
  'mapchain/inspect': `Budget BudgetCheck SizeChanges SizeOptions SizeResult SizeSnapshot
    BuildOptions ChangedFile CheckOptions CodeFrame DiffCause DiffOptions DiffResult Download
    Duplicate FileScore Finding FindingCode Frame FramePackage FrameRelease TraceFolders
    GeneratedPosition OriginalPosition PackageCopy PackageScore Reason ReportOptions ReportResult Score ShippedFile
    ShippedPart Size Stack StackOptions TotalScore TraceOptions TraceResult Tracer TracerOptions UnmappedCode VerifyOptions
    VerifyResult`,
  'mapchain/serve': 'BuildHandler Manifest ManifestEntry ManifestFile RenderTagsOptions ServeBuildOptions',
};

test("the types are exported, and the plugins fit every host's config", () => {
  const files = Object.entries(TYPES).map(([name, types], index) => [
    `types-${index}.ts`,
    `export type { ${words(types)} } from '${name}';`,
  ]);
  const configs = { rollup: 'RollupOptions', rollup5: 'RollupOptions', rolldown: 'RolldownOptions' };
  for (const [host, type] of Object.entries({ ...configs, vite: 'UserConfig', vite7: 'UserConfig' })) {
    const code = `import mapchain, { hash } from 'mapchain';
      export const config: import('${host}').${type} = { plugins: [mapchain(), hash()] };`;
    files.push([`${host}.ts`, code]);
  }
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true };
  const cwd = project({ ...Object.fromEntries(files), 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc], { cwd, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

const text = () => 'text';
const FILTERS = { include: ['*.js', /x/, ['*.js', /x/]], exclude: ['*.js', /x/, ['*.js', /x/]] };
const SWITCH = [true, false, {}];

/** Each function, with every option and every form of value that it takes. */
const OPTIONS = [
  [mapchain, { upstream: SWITCH, minify: SWITCH, sourcemaps: SWITCH, hash: SWITCH, html: SWITCH, deliver: SWITCH }],
  [
    deliver,
    {
      compress: [[], ['br', 'gzip', 'zstd']],
      deltas: [true, false],
      fallback: [false, 'index.html'],
      headers: [{ '**': { 'X-Frame-Options': 'DENY' } }],
      servers: [['nginx', 'cloudflare']],
      configDir: ['deploy'],
      base: ['/app/', 'https://cdn.example/app/'],
      cache: [true, false, '.cache'],
    },
  ],
  [mapchain, { verify: [...SWITCH, { ignore: ['WRONG_HASH'] }] }],
  [mapchain, { release: [{}, { label: 'v1.2.0' }] }],
  [
    upstream,
    {
      ...FILTERS,
      filter: [text],
      missingSources: ['fallback', 'keep'],
      problems: ['summary', 'each', 'error', 'ignore'],
      allow: ['..', ['..']],
    },
  ],
  [
    minify,
    {
      ...FILTERS,
      engine: ['oxc', 'terser', 'esbuild', 'swc', 'uglify', text],
      options: [{}],
      keepNames: [true],
      dropConsole: [true, ['log', 'debug']],
      ascii: [true, false],
      define: [{ DEBUG: 'false' }],
      target: ['es2020', ['chrome100', 'safari15']],
      banner: ['/*! text */', text],
      mangleProps: [/^_/],
      comments: ['keep', 'extract', 'none', { condition: /x/, extract: true, fileName: 'LICENSES.txt', banner: false }],
      cache: [true, false, 'folder'],
      workers: [0, 2],
      memory: [600],
      filterWarning: [text],
    },
  ],
  [minify, { nameCache: ['names.json'] }, { mangleProps: /^_/ }],
  [
    sourcemaps,
    {
      mode: ['linked', 'hidden', 'inline', 'both', 'none', text],
      dir: ['maps'],
      server: [{ mode: 'linked', dir: false, url: false }],
      url: ['https://example.com/', text],
      sourcesContent: [false, text],
      columns: [false],
      exclude: FILTERS.exclude,
      sources: ['[path] [name] [package] [version] [packagePath]', text],
      sourceRoot: ['/', text],
      ignoreList: [false, text],
      debugIds: [true, 'runtime'],
      css: [false],
    },
  ],
  [serveMaps, { base: ['/app/'] }, { dir: '.', authorize: text }],
  [
    hash,
    {
      ...FILTERS,
      algorithm: ['md5', 'sha512'],
      encoding: ['hex', 'base64url', 'base36'],
      length: [8],
      maps: ['code', 'own', 'sibling'],
      keep: [false, { dir: 'kept', count: 2 }, { dir: 'kept', required: true }],
      importMap: [true],
      manifest: [true, 'files.json'],
    },
  ],
  [
    html,
    {
      template: ['page.html', text],
      fileName: ['page.html'],
      entries: [['main']],
      pages: [[{ fileName: 'page.html' }]],
      inject: ['head', 'body', false],
      publicPath: ['/'],
      title: ['Shop'],
      meta: [{ author: 'Shop', robots: false, theme: { content: 'red' } }],
      attributes: [{ html: {}, body: {}, script: {}, link: {} }],
      preload: [false],
      minify: [true, text],
      integrity: [true, 'sha256', 'sha384', 'sha512'],
      csp: [true, 'strict-dynamic', { nonce: 'NONCE' }],
    },
  ],
].map(([factory, options, base]) => ({ name: factory.name, factory, options, base }));

test.each(OPTIONS)('$name() takes its options, and refuses others', ({ factory, options, base }) => {
  for (const [option, values] of Object.entries(options)) {
    for (const value of values) expect(() => factory({ ...base, [option]: value }), option).not.toThrow();
  }
  expect(() => factory({ ...base, other: true })).toThrow(expect.objectContaining({ pluginCode: 'UNKNOWN_OPTION' }));
});

test('the plugins have their names and the version of the package', () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const jobs = ['upstream', 'minify', 'sourcemaps', 'hash', 'html', 'verify'];
  expect(mapchain({ verify: true })).toMatchObject(jobs.map((job) => ({ name: `mapchain:${job}`, version })));
});

test.each([
  ['', '-h --help -v --version'],
  ['verify', '--maps --json --ignore --url --concurrency --timeout'],
  ['trace', '--maps --json --debug-id --store --fold'],
  ['diff', '--maps --json'],
  ['size', '--maps --against --budgets --json --markdown'],
  ['report', '--maps -o --out --no-page --json --ignore'],
  ['finish', '--json --config-dir'],
  ['releases list', '--json'],
  ['releases drop', '--mode'],
  ['releases restore', '--mode --record --config-dir'],
  ['releases prune', '--maps --older-than --dry-run'],
])('the command "mapchain %s" has its flags', (command, flags) => {
  const args = [path.join(ROOT, 'dist/bin.js'), ...words(command), '--help'].filter(Boolean);
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status).toBe(0);
  expect(stdout.match(/(?<= )--?[a-z][\w-]*/g)).toEqual(words(flags));
});

describe('stored formats', () => {
  test('the manifest is of version 1', async () => {
    const page = `import './style.css';\n${SHOP['src/page.js']}`;
    const root = project({ ...SHOP, 'src/page.js': page, 'src/style.css': 'p { color: red }' });
    const built = await vite8.build(root, { plugins: [mapchain({ hash: { manifest: true } })], app: true });
    const [entry, lazy, css] = [/index.*\.js$/, /checkout.*\.js$/, /\.css$/].map((name) => built.name(name));
    const common = (name) => ({
      size: built.files.get(name).length,
      integrity: expect.stringMatching(/^sha384-/),
      map: `assets/${built.link(name)}`,
    });
    expect(JSON.parse(built.text('mapchain-manifest.json'))).toMatchObject({
      version: 1,
      format: 'es',
      base: '/',
      entries: { index: { file: entry, source: 'index.html', ...common(entry), imports: [], css: [css] } },
      files: {
        [entry]: { ...common(entry), imports: [], dynamicImports: [lazy], css: [css], assets: [] },
        [lazy]: { ...common(lazy), source: 'src/checkout.js', imports: [entry] },
        [css]: common(css),
      },
    });
  });

  test('a name cache of version 1 is read, and loses nothing', async () => {
    const stored = { version: 1, props: { _total: 'kept$', _gone: 'old$', _quoted: false } };
    const root = project({
      'names.json': JSON.stringify(stored),
      'src/main.js': 'export const read = (cart) => [cart._total, cart._quoted, cart._added];',
    });
    const built = await vite8.build(root, { plugins: [minify({ mangleProps: /^_/, nameCache: 'names.json' })] });
    expect(built.text('main.js')).toMatch(/\.kept\$,\w\._quoted,\w\.(?!_added)/);
    expect(JSON.parse(fs.readFileSync(path.join(root, 'names.json'), 'utf8'))).toMatchObject(stored);
  });
});
