// Records how Vite makes each style sheet, so that `sourcemaps()` can give it a map.
//
// Quirk `css-maps`, Vite 7 and 8 (`cssPlugin`, `cssPostPlugin`): Vite compiles each CSS module in `vite:css`, keeps the
// result in `vite:css-post`, and joins and minifies those texts without making a map. No public hook shows which
// modules went into a file, and on Rollup `getCombinedSourcemap` garbles a module with several sources. So the hooks of
// these two plugins are wrapped. They get and give the same CSS as they would without us. If they are not found, the
// build warns with CSS_MAPS_LOST.
// See https://github.com/vitejs/vite/issues/2830
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Output } from '../../hosts/contract/host-output.ts';
import type {
  HostBundle,
  HostContext,
  HostPlugin,
  ViteEnvironment,
  ViteResolvedConfig,
} from '../../hosts/contract/types.ts';
import { detectHost } from '../../hosts/detect.ts';
import { stateOf } from '../../hosts/vite/environment.ts';
import type { BundleFile } from '../../model/types.ts';
import { wrapHook } from '../wrap-hook.ts';
import { groupStyles } from './group-styles.ts';

/**
 * A module's text after one step, and the map back to that step's input. Its relative sources start at one of
 * `folders`.
 */
export interface StyleStep {
  code: string;
  map: { mappings?: unknown; sources?: (string | null)[]; sourcesContent?: (string | null)[] } | undefined;
  folders: string[];
  /** Whether `code` is what the module's file holds. */
  isFileText?: boolean;
  /**
   * Whether Lightning CSS made the step. It merges rules, maps only their starts, and counts columns in bytes, with six
   * bytes for each URL.
   */
  isFromLightning?: boolean;
}

export interface StyleModule {
  id: string;
  /** `id` without its query. */
  file: string;
  /** What the compiler got. It has a map if it is not the file's own text, as with the style block of a component. */
  input: StyleStep;
  /** The text that Tailwind was given, if Tailwind made `input`. Tailwind's own map is of no use. */
  beforeTailwind: StyleStep | undefined;
  /** The file that an `@import` leads to. */
  resolveImport(this: void, specifier: string, importer: string): Promise<string | undefined>;
  isLess: boolean;
  /** The text in front of `input` that the compiler's map counts too. */
  prefix: string;
  /** What the compiler made of it. A source that is `file` stands for `input`. */
  compiled: StyleStep;
  /** The other files that the compiler read, such as imports and partials. */
  imports: string[];
  /** What was bundled, after later plugins. */
  code: string;
}

export interface StyleRecording {
  /** The modules by ID. Like Vite's own record, it lasts through a watcher's rebuilds, which skip unchanged modules. */
  modules: Map<string, StyleModule>;
  /** Tailwind's input by module ID, held from Tailwind's hook until the compiler's hook takes it. */
  beforeTailwind: Map<string, StyleStep>;
  /** Tells which modules a style sheet of the latest output was made from. */
  modulesOf?: (sheet: BundleFile) => StyleModule[];
}

interface Context {
  meta?: HostContext['meta'];
  environment?: ViteEnvironment;
  getCombinedSourcemap?(): StyleStep['map'];
  addWatchFile?(file: string): void;
}

interface BuildConfig extends ViteResolvedConfig {
  command: string;
  plugins: HostPlugin[];
  css: { devSourcemap?: boolean; transformer?: string; preprocessorOptions?: { less?: { additionalData?: unknown } } };
  createResolver(options: object): StyleModule['resolveImport'];
  environments: Record<string, { build: { sourcemap: unknown }; dev: { sourcemap: unknown } }>;
}

type Watcher<Args extends unknown[]> = (context: Context, run: () => unknown, ...args: Args) => unknown;

/** CSS that ends up in a script or a page, and not in a style sheet. */
const INLINED = /[?&]inline\b/;

function recordingOf({ environment }: Context): StyleRecording | undefined {
  if (!environment?.config.build['sourcemap']) return undefined;
  return (stateOf<{ styles: StyleRecording }>(environment).styles ??= {
    modules: new Map(),
    beforeTailwind: new Map(),
  });
}

function watch<Args extends unknown[]>(plugin: HostPlugin, name: string, watcher: Watcher<Args>): void {
  wrapHook<Args>(plugin, name, 'styles', ({ context, run, args }) => watcher(context ?? {}, run, ...args));
}

const fileOf = (id: string): string => id.replace(/\?.*/s, '');

/** `code`, which a `transform` hook got, with the map of what earlier plugins did. */
async function inputOf(context: Context, code: string, id: string): Promise<StyleStep> {
  const file = fileOf(id);
  const step: StyleStep = { code, map: undefined, folders: [path.dirname(file)] };
  const own = await readFile(file, 'utf8').catch(() => undefined);
  if (own === undefined) return step;
  if (own.replace(/^\uFEFF/, '') === code.replace(/^\uFEFF/, '')) return { ...step, isFileText: true };
  // Quirk `combined-map`, Vite 7 (Rollup's `getCollapsedSourcemap`): an earlier plugin may have inlined imports, and
  // they would all be credited to this file.
  // See https://github.com/rollup/rollup/issues/5746
  const { meta } = context;
  if (!meta || (detectHost({ meta }).name === 'Rollup' && id === file && own.includes('@import'))) return step;
  return { ...step, map: context.getCombinedSourcemap?.() };
}

/** Resolves an `@import` as Vite and Tailwind do. */
function importResolver(config: BuildConfig): StyleModule['resolveImport'] {
  const conditions = ['style', 'development|production'];
  const options = { extensions: ['.css'], mainFields: ['style'], conditions, tryIndex: false, preferRelative: true };
  let resolve: StyleModule['resolveImport'] | undefined;
  return async (specifier, importer) => {
    const file = await (resolve ??= config.createResolver(options))(specifier, importer).catch(() => undefined);
    return file && path.isAbsolute(file) && file.endsWith('.css') ? file : undefined;
  };
}

// Quirk `less-sources`, Vite 7 and 8 (`lessProcessor`): Less names its sources relative to the module's folder, and not
// to the root. If there are several, Vite cannot find the module among them, and so does not subtract the lines of
// `additionalData` from the map. This returns the text whose lines are still counted.
function lessPrefix({ css }: BuildConfig, map: StyleStep['map']): string {
  const data = css.preprocessorOptions?.less?.additionalData;
  const ofLess = map?.sources?.filter((name) => name && !(path.isAbsolute(name) && name.endsWith('.css'))) ?? [];
  return typeof data === 'string' && ofLess.length > 1 ? data : '';
}

/** Notes Tailwind's input and drops its map. The hook is wrapped, since no public hook can replace another's map. */
function watchTailwind(plugin: HostPlugin, { css }: BuildConfig, userSetting: boolean): void {
  watch(plugin, 'transform', async (context, run, code: string, id: string) => {
    // Tailwind reads this setting before its first `await`. It sees the user's value, and so makes no map just for us.
    css.devSourcemap = userSetting;
    let running: unknown;
    try {
      running = run();
    } finally {
      css.devSourcemap = true;
    }
    const result = (await running) as Partial<StyleStep> | null | undefined;
    const recording = recordingOf(context);
    if (!recording || !result) return result;
    if (!INLINED.test(id)) recording.beforeTailwind.set(id, await inputOf(context, code, id));
    // Tailwind's map holds this machine's paths, and Vite 8.0 would carry them into the map of a CSS module's script.
    return { ...result, map: { mappings: '' } };
  });
}

/**
 * Returns a list that fills with the files that a `transform` hook asks to watch, which are the files that it read.
 * `addWatchFile` is swapped, because no public API says which module a watched file belongs to. Each call of such a
 * hook has its own context, so the swap affects no other call.
 */
function watchedFilesOf(context: Context): string[] {
  const files: string[] = [];
  const addWatchFile = context.addWatchFile?.bind(context);
  context.addWatchFile = (file) => {
    files.push(file);
    addWatchFile?.(file);
  };
  return files;
}

function watchCompiler(plugin: HostPlugin, config: BuildConfig): void {
  const isLightning = config.css.transformer === 'lightningcss';
  const resolveImport = importResolver(config);
  watch(plugin, 'transform', async (context, run, code: string, id: string) => {
    const recording = recordingOf(context);
    const imports = recording ? watchedFilesOf(context) : [];
    const result = (await run()) as Partial<StyleStep> | null | undefined;
    if (!recording || typeof result?.code !== 'string') return result;
    if (!INLINED.test(id)) {
      const file = fileOf(id);
      const beforeTailwind = recording.beforeTailwind.get(id);
      recording.beforeTailwind.delete(id);
      const input = beforeTailwind ? { code, map: undefined, folders: [] } : await inputOf(context, code, id);
      // Quirk `partial-text`, Vite 8.0 to 8.3 (`normalizeTransformHookSourcemap`): Rolldown goes on to
      // give the map's first source the module's text, though that may be a Sass partial. So we keep a copy.
      const map = result.map && { ...result.map };
      const isLess = /\.less(?:$|\?)/.test(id);
      const folders = isLess ? [path.dirname(file), config.root] : [config.root];
      recording.modules.set(id, {
        id,
        file,
        input,
        beforeTailwind,
        resolveImport,
        isLess,
        prefix: isLess ? lessPrefix(config, map) : '',
        compiled: { code: result.code, map, folders, isFromLightning: isLightning },
        imports,
        code: result.code,
      });
    }
    return result;
  });
}

function watchBundler(plugin: HostPlugin): void {
  watch(plugin, 'transform', (context, run, code: string, id: string) => {
    const module = recordingOf(context)?.modules.get(id);
    if (module) module.code = code;
    return run();
  });
  watch(plugin, 'generateBundle', async (context, run, _options: unknown, bundle: HostBundle) => {
    const recording = recordingOf(context);
    if (!recording?.modules.size) return run();
    const isSplit = Boolean(context.environment?.config.build['cssCodeSplit']);
    recording.modulesOf = await groupStyles(bundle, recording.modules, isSplit, run);
    return undefined;
  });
}

function configResolved(config: BuildConfig): void {
  const environments = Object.values(config.environments).filter(({ build }) => build.sourcemap);
  if (config.command !== 'build' || config.isWorker || environments.length === 0) return;
  const userSetting = config.css.devSourcemap ?? false;
  // Vite 7 reads the first setting and Vite 8 the second. Vite 8 warns of the first if it is set any earlier.
  config.css.devSourcemap = true;
  for (const { dev } of environments) dev.sourcemap = { js: true, ...(dev.sourcemap as object), css: true };
  for (const plugin of config.plugins) {
    if (plugin.name === 'vite:css') watchCompiler(plugin, config);
    else if (plugin.name === 'vite:css-post') watchBundler(plugin);
    else if (plugin.name?.startsWith('@tailwindcss/vite:generate')) watchTailwind(plugin, config, userSetting);
  }
}

/** What has been recorded of the style sheets of an output's environment. Only Vite makes any. */
export function recordedStyles({ host: { vite } }: Output): StyleRecording | undefined {
  return vite && stateOf<{ styles: StyleRecording }>(vite).styles;
}

/** The host hooks that make `recordedStyles` work. */
export function watchStyles(): Record<string, unknown> {
  return { configResolved: { order: 'pre', handler: configResolved } };
}
