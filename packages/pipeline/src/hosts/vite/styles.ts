// Quirk `css-maps`, Vite 7 and 8 (`cssPlugin`, `cssPostPlugin`). Checked: CSS_MAPS_LOST says if they are not found.
// Vite compiles each CSS module in `vite:css`, keeps the result in `vite:css-post`, and joins and minifies those
// texts with no thought of maps. No public hook shows which modules went into a file, and on Rollup
// `getCombinedSourcemap` garbles a module with several sources. So these two plugins' hooks are watched. They get and
// give the same CSS as they would without us.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Output } from '../../job.ts';
import type { Bundle, BundleFile } from '../../model/types.ts';
import { detectHost } from '../detect.ts';
import { stateOf } from './environment.ts';
import { groupStyles } from './group-styles.ts';
import type { HostBundle, HostContext, HostPlugin, ViteEnvironment, ViteResolvedConfig } from '../types.ts';
import { wrapHook } from '../wrap-hook.ts';

/** A module's text after some step, and the map from there back, whose relative sources start at `folder`. */
export interface StyleStep {
  code: string;
  map: { mappings?: unknown } | undefined;
  folder: string;
  /** Lightning CSS merges rules, maps only their starts, and counts columns in bytes, with six for each URL. */
  isFromLightning?: boolean;
}

export interface StyleModule {
  id: string;
  /** `id` without its query. */
  file: string;
  /** What the compiler got. It has a map if it is not the file's own text, as with the style block of a component. */
  input: StyleStep;
  /** What the compiler made of it. A source that is `file` stands for `input`. */
  compiled: StyleStep;
  /** The other files that the compiler read, such as imports and partials. */
  imports: string[];
  /** What was bundled, after later plugins. */
  code: string;
}

export interface StyleRecording {
  /** By ID. Like Vite's own record it lasts through a watcher's rebuilds, which skip unchanged modules. */
  modules: Map<string, StyleModule>;
  /** For the latest output. */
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
  css: { devSourcemap?: boolean; transformer?: string };
  environments: Record<string, { build: { sourcemap: unknown }; dev: { sourcemap: unknown } }>;
}

type Watcher<Args extends unknown[]> = (context: Context, run: () => unknown, ...args: Args) => unknown;

/** CSS that ends up in a script or a page, and not in a style sheet. */
const INLINED = /[?&]inline\b/;

function recordingOf({ environment }: Context): StyleRecording | undefined {
  if (!environment?.config.build['sourcemap']) return undefined;
  return (stateOf(environment).styles ??= { modules: new Map() });
}

function watch<Args extends unknown[]>(plugin: HostPlugin, name: string, watcher: Watcher<Args>): void {
  wrapHook<Args>(plugin, name, 'styles', ({ context, run, args }) => watcher(context ?? {}, run, ...args));
}

async function inputMap(context: Context, code: string, file: string, id: string): Promise<StyleStep['map']> {
  const own = await readFile(file, 'utf8').catch(() => undefined);
  if (own === undefined || own.replace(/^\uFEFF/, '') === code.replace(/^\uFEFF/, '')) return undefined;
  // Quirk `combined-map`, Vite 7 (Rollup's `getCollapsedSourcemap`): an earlier plugin may have inlined imports, as
  // Tailwind does, and they would all be credited to this file.
  const { meta } = context;
  if (!meta || (detectHost({ meta }).name === 'Rollup' && id === file && own.includes('@import'))) return undefined;
  return context.getCombinedSourcemap?.();
}

/** Fills with the files that a `transform` hook asks to watch. Each call of such a hook has its own context. */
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
  watch(plugin, 'transform', async (context, run, code: string, id: string) => {
    const recording = recordingOf(context);
    const imports = recording ? watchedFilesOf(context) : [];
    const result = (await run()) as Partial<StyleStep> | null | undefined;
    if (!recording || typeof result?.code !== 'string') return result;
    if (!INLINED.test(id)) {
      const file = id.replace(/\?.*/s, '');
      const input = { code, map: await inputMap(context, code, file, id), folder: path.dirname(file) };
      // Quirk `partial-text`, Vite 8.0 to 8.3 (`normalizeTransformHookSourcemap`): Rolldown goes on to
      // give the map's first source the module's text, though that may be a Sass partial. So we keep a copy.
      const map = result.map && { ...result.map };
      const compiled = { code: result.code, map, folder: config.root, isFromLightning: isLightning };
      recording.modules.set(id, { id, file, input, compiled, imports, code: result.code });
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
  // Vite 7 reads the first setting and Vite 8 the second. Vite 8 warns of the first if it is set any earlier.
  config.css.devSourcemap = true;
  for (const { dev } of environments) dev.sourcemap = { js: true, ...(dev.sourcemap as object), css: true };
  for (const plugin of config.plugins) {
    if (plugin.name === 'vite:css') watchCompiler(plugin, config);
    else if (plugin.name === 'vite:css-post') watchBundler(plugin);
  }
}

/** The host hooks that make `styleModulesOf` work. */
export function watchStyles(): Record<string, unknown> {
  return { configResolved: { order: 'pre', handler: configResolved } };
}

/** The modules from which the host may have made a style sheet, in their order. Only Vite makes any. */
export function styleModulesOf({ host }: Output, file: BundleFile): StyleModule[] {
  return (host.vite && stateOf(host.vite).styles?.modulesOf?.(file)) ?? [];
}

/** Whether Vite has made style sheets from modules, and we have not seen how. */
export function missedStyles({ host }: Output, { files }: Bundle): boolean {
  if (!host.vite?.config.build['sourcemap'] || stateOf(host.vite).styles?.modulesOf) return false;
  return files.some(({ chunk, asset }) => chunk?.css.length || asset?.originalFileNames[0] === 'style.css');
}
