// What the user has told the host about minifying, in terms that name no host. Settings for the steps of minifying
// are given as oxc's options, which can say all that the hosts' own minifiers have in common.
import { isPlainObject } from '@mapchain/core/internal';
import type { Output } from '@mapchain/pipeline';
import { type HostOutput, inputSettings } from '@mapchain/pipeline/host';
import { ignoredSettings } from './ignored.ts';
import { hasOnlyScripts } from './scripts.ts';

type Settings = Record<string, unknown>;

/** A value from the host's options. `path` names the option, for messages. */
export interface HostSetting<Value> {
  path: string;
  value: Value;
}

export interface MinifyFacts {
  /** False under Vite's `build.minify: false`, which is also its default for server builds. */
  isWanted: boolean;
  /** The setting that turns minifying off, if it may have been meant for the host's own minifier alone. */
  switchedOffBy: string | undefined;
  /** The minifier that the user has chosen by name. */
  engine: HostSetting<'oxc' | 'terser' | 'esbuild'> | undefined;
  /** The syntax that the output may use, as in `['es2020', 'safari14']`, if the host knows. */
  target: string[] | undefined;
  keepNames: boolean;
  /** Whether the host, told to keep names, writes each into the code as a string, where no engine can lose it. */
  recordsNames: boolean;
  dropConsole: boolean;
  /** Whether a call must stay although a comment such as `__PURE__` says that it has no effects. */
  ignoresAnnotations: boolean;
  ascii: boolean;
  licences: 'none' | 'inline' | 'eof' | 'extract' | undefined;
  /** Whether comments for other bundlers are to stay, if the user has said. */
  annotations: boolean | undefined;
  /**
   * Whether strings would stay in quotes without mapchain, and not get the backticks of oxc. Plugins that fill
   * placeholders in finished chunks then rely on the quotes, and so does Vite 7 for `import()`.
   */
  keepsQuotes: boolean;
  /** Whether the host has an oxc that can be given this output. */
  hasOxc: boolean;
  /** The remaining settings, each as one of oxc's options. `key` is a path such as `mangle.reserved`. */
  steps: (HostSetting<unknown> & { key: string })[];
  /** What the host would do unasked, by the keys of `steps`. An engine follows as far as it can. */
  defaults: Settings;
  /** A sentence for each setting that minifying undoes. */
  ignored: string[];
  /** Options in the terms of one engine. `isNeeded` says that no other engine can do as they ask. */
  engineOptions: Partial<Record<'terser' | 'esbuild', HostSetting<Settings> & { isNeeded: boolean }>>;
}

export const objectOr = (value: unknown): Settings => (isPlainObject(value) ? value : {});

/**
 * The key under which we save what the user wrote in Vite's `build`, since the resolved config cannot tell that from a
 * default.
 */
export const AS_WRITTEN = 'mapchainAsWritten';

const asWritten = ({ vite }: HostOutput): Settings => objectOr(vite?.config.build[AS_WRITTEN]);

/** The output options without the defaults that Vite 8 merges into `minify` and `comments`. */
function ownOutput({ vite, given, isRollup }: HostOutput): Settings {
  if (isRollup) return {};
  if (!vite) return given;
  const section = vite.config.isWorker ? objectOr(vite.config['worker']) : vite.config.build;
  const outputs = [objectOr(section['rolldownOptions'])['output']].flat().map(objectOr);
  const isIn = (part: unknown, whole: unknown): boolean =>
    isPlainObject(part) ? Object.keys(part).every((key) => isIn(part[key], objectOr(whole)[key])) : part === whole;
  const keys = ['minify', 'comments', 'format', 'dir', 'entryFileNames'];
  const fits = (output: Settings): boolean =>
    keys.every((key) => output[key] === undefined || isIn(output[key], given[key]));
  return (outputs.length === 1 ? outputs[0] : outputs.find(fits)) ?? {};
}

/** Whether this is the second bundle of plugin-legacy, which Babel lowers to whatever the oldest browser needs. */
function isLegacy({ vite, given, format, isRollup }: HostOutput): boolean {
  const plugins = (vite?.config['plugins'] ?? []) as { name: string }[];
  // plugin-legacy names its entries with a pattern or a function, and the text of either contains `-legacy`.
  const fits = isRollup ? format === 'system' : String(given['entryFileNames']).includes('-legacy');
  return fits && plugins.some(({ name }) => name.startsWith('vite:legacy'));
}

/** The settings in `output.minify`, by paths such as `compress.unused`. */
function oxcSettings(host: HostOutput): Map<string, unknown> {
  const settings = new Map<string, unknown>();
  for (const [part, value] of Object.entries(objectOr(host.given['minify']))) {
    if (!isPlainObject(value) || part === 'mangleProps') settings.set(part, value);
    else for (const [key, each] of Object.entries(value)) settings.set(`${part}.${key}`, each);
  }
  for (const [key, value] of Object.entries(objectOr(settings.get('compress.treeshake'))))
    settings.set(`compress.treeshake.${key}`, value);
  settings.delete('compress.treeshake');
  // In a library, `codegen: false` is Vite 8's own way to keep annotations, unless the user wrote it.
  const isVites = host.vite?.config.build.lib && objectOr(ownOutput(host)['minify'])['codegen'] !== false;
  if (settings.get('codegen') === false && !isVites) settings.set('codegen.removeWhitespace', false);
  settings.delete('codegen');
  for (const [key, value] of settings)
    if (value === undefined || (value === true && !key.includes('.'))) settings.delete(key);
  return settings;
}

const ESBUILD_STEPS = {
  minifySyntax: 'compress',
  minifyIdentifiers: 'mangle',
  minifyWhitespace: 'codegen.removeWhitespace',
};

function engineOptionsOf({ vite }: HostOutput, esbuild: Settings): MinifyFacts['engineOptions'] {
  // `maxWorkers` is Vite's own addition, and Vite overrules the other three.
  const written = objectOr(vite?.config.build['terserOptions']);
  const { maxWorkers: _count, sourceMap: _map, module: _module, toplevel: _toplevel, ...terser } = written;
  const { supported, lineLimit } = esbuild;
  const lacking = Object.values(objectOr(supported)).includes(false);
  const needed = Object.entries({ supported: lacking, lineLimit }).find(([, value]) => value)?.[0];
  return {
    ...(Object.keys(terser).length > 0 && { terser: { path: 'build.terserOptions', value: terser, isNeeded: true } }),
    esbuild: {
      path: `esbuild.${needed}`,
      value: { supported, lineLimit },
      isNeeded: Boolean(needed),
    },
  };
}

/**
 * The keys of Rolldown's `treeshake` that it passes on to its minifier. `annotations` is one too, but is handled
 * separately.
 */
const SHARED_WITH_OXC = [
  'manualPureFunctions',
  'propertyReadSideEffects',
  'propertyWriteSideEffects',
  'unknownGlobalSideEffects',
  'invalidImportSideEffects',
];

/**
 * The minifier settings that follow from `treeshake`. Rollup has already removed all that its settings allow, so there
 * only `'always'`, which forbids a removal, is passed on.
 */
function treeshakeDefaults({ isRollup }: HostOutput, treeshake: Settings): Settings {
  const keys = SHARED_WITH_OXC.filter((key) => (isRollup ? treeshake[key] === 'always' : treeshake[key] !== undefined));
  return Object.fromEntries(keys.map((key) => [`compress.treeshake.${key}`, treeshake[key]]));
}

function licencesOf(setting: unknown): MinifyFacts['licences'] {
  if (typeof setting === 'boolean') return setting ? 'inline' : 'none';
  if (setting === 'none' || setting === 'inline' || setting === 'eof') return setting;
  return setting ? 'extract' : undefined;
}

/** The setting for one kind of comment in Rolldown's `output.comments`. */
function commentSetting(host: HostOutput, kind: 'legal' | 'annotation'): boolean | undefined {
  const { comments } = ownOutput(host);
  return typeof comments === 'boolean' ? comments : (objectOr(comments)[kind] as boolean | undefined);
}

function engineOf(host: HostOutput): MinifyFacts['engine'] {
  const value = host.vite?.config.build['minify'];
  const isDefault = value === (host.isRollup ? 'esbuild' : 'oxc') && asWritten(host)['minify'] !== value;
  // Vite leaves plugin-legacy's output to terser, whatever it is told.
  if (isDefault || isLegacy(host)) return undefined;
  return value === 'oxc' || value === 'terser' || value === 'esbuild' ? { path: 'build.minify', value } : undefined;
}

/** Whether Vite sends each chunk through esbuild, which lowers it even if it does not minify. */
export function runsEsbuild({ vite, isRollup }: HostOutput): boolean {
  return Boolean(vite?.config['esbuild']) && (isRollup || vite?.config.build['minify'] === 'esbuild');
}

export function minifyFacts({ host }: Output): MinifyFacts {
  const { vite, given, isRollup } = host;
  const viteMinifier = vite?.config.build['minify'];
  const own = isRollup ? undefined : given['minify'];
  const usesOxc = Boolean(own) && own !== 'dce-only';
  // Vite 8 turns Rolldown's minifier off when it has another for the output.
  const hasOther = viteMinifier === 'terser' || viteMinifier === 'esbuild' || Boolean(viteMinifier && isLegacy(host));
  const isWanted = usesOxc || hasOther || (own === undefined && (!vite || Boolean(viteMinifier)));

  const esbuild = objectOr(vite?.config['esbuild']);
  const esbuildMinifier = viteMinifier === 'esbuild' ? esbuild : {};
  const { pure, ignoreAnnotations } = esbuildMinifier;
  const oxc = oxcSettings(host);
  // oxc writes backticks only where it removes whitespace, which Vite 8 does not do for a library.
  const keepsLayout = objectOr(own)['codegen'] === false || oxc.get('codegen.removeWhitespace') === false;
  const take = (key: string): unknown => {
    const value = oxc.get(key);
    oxc.delete(key);
    return value;
  };
  const { treeshake, transform } = inputSettings(host);
  const hostMinifies = usesOxc || viteMinifier === 'terser' || runsEsbuild(host) || isLegacy(host);
  // Without tree-shaking, Rollup alone leaves annotated calls where they are.
  const annotations = take('compress.treeshake.annotations') ?? objectOr(treeshake)['annotations'];
  const ignoresAnnotations =
    annotations === false || Boolean(ignoreAnnotations) || (treeshake === false && isRollup && !hostMinifies);
  const target = isLegacy(host)
    ? (take('compress.target'), 'es5')
    : (take('compress.target') ?? transform?.target ?? vite?.config.build['target']);
  const names = [take('compress.keepNames'), take('mangle.keepNames')].flatMap((each) =>
    isPlainObject(each) ? Object.values(each) : each,
  );
  return {
    isWanted,
    switchedOffBy: isWanted || (vite && !viteMinifier) ? undefined : `output.minify: ${own ? `'${own}'` : own}`,
    engine: engineOf(host),
    target: target ? [target as string | string[]].flat().flatMap((each) => each.split(',')) : undefined,
    keepNames: names.includes(true) || Boolean(given['keepNames'] ?? esbuild['keepNames']),
    recordsNames: runsEsbuild(host),
    dropConsole: take('compress.dropConsole') === true,
    ignoresAnnotations,
    ascii: [take('codegen.asciiOnly') && 'ascii', given['charset'], esbuild['charset']].includes('ascii'),
    licences: licencesOf(
      take('codegen.legalComments') ??
        commentSetting(host, 'legal') ??
        ownOutput(host)['legalComments'] ??
        (asWritten(host)['legalComments'] || undefined),
    ),
    annotations: commentSetting(host, 'annotation'),
    keepsQuotes: !usesOxc || keepsLayout,
    // The host's oxc is not used with a banner or a footer, because it drops their comments or moves them among the
    // licences.
    hasOxc:
      host.adapter.minifier.isOxcUsable && !hasOther && !given['banner'] && !given['footer'] && hasOnlyScripts(host),
    steps: [
      ...Array.from(oxc, ([key, value]) => ({ path: `output.minify.${key}`, key, value })),
      ...Object.entries(ESBUILD_STEPS).flatMap(([name, key]) =>
        esbuildMinifier[name] === false ? { path: `esbuild.${name}`, key, value: false } : [],
      ),
    ],
    defaults: {
      // Of the hosts' minifiers, oxc and terser remove `debugger` statements.
      'compress.dropDebugger':
        (usesOxc && oxc.get('compress') !== false) || viteMinifier === 'terser' || isLegacy(host),
      ...treeshakeDefaults(host, objectOr(treeshake)),
      // Vite's esbuild only annotates the calls in `pure`. When annotations are ignored, the engine needs the list
      // itself.
      ...(annotations === false &&
        !ignoreAnnotations &&
        Array.isArray(pure) && { 'compress.treeshake.manualPureFunctions': pure }),
    },
    // Nothing is reported if the host's own minifier would undo these settings too, as it does unless it keeps the
    // layout.
    ignored: hostMinifies && !keepsLayout ? [] : ignoredSettings(isRollup ? given : ownOutput(host), treeshake),
    engineOptions: engineOptionsOf(host, esbuildMinifier),
  };
}
