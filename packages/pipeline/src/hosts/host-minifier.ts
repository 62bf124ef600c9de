// Rolldown and Vite bring minifiers of their own. An output is minified once: by the host's oxc where that can do
// the job, and otherwise by the plugin, with the host's minifier off.
//
// Vite's `build.minify` is never switched off in the config, because much else reads it: `cssMinify`, the warning
// about large chunks, and the nested builds of other plugins. The minifier is silenced for one output at a time.
import type { Job, Output } from '../job.ts';
import type { Bundle, BundleFile } from '../model/types.ts';
import { isPlainObject } from '../options/rules.ts';
import type { HostOutput } from './host-output.ts';
import { hasOnlyScripts } from './minifier-scripts.ts';
import type { RenderedChunk, ViteEnvironment, ViteUserConfig } from './types.ts';

type Settings = Record<string, unknown>;

/** What the user has told the host about minifying an output. */
export interface MinifyFacts {
  /** False under Vite's `build.minify: false`, which is also its default for server builds. */
  isWanted: boolean;
  /** The syntax that the output may use, as in `['es2020', 'safari14']`, if the host knows. */
  target: string[] | undefined;
  keepNames: boolean;
  /**
   * How strings would be quoted without mapchain: as their author did, with quotes of a printer's choice, or with the
   * backticks of oxc. Plugins that fill placeholders in finished chunks rely on it, and so does Vite 7 for `import()`.
   */
  quotes: 'original' | 'quotes' | 'any';
  /** Whether the host has an oxc that leaves the top of a file as the user asked for it. */
  hasOxc: boolean;
  /** The settings for one engine that the user gave to the host, by that engine. `path` names the host's option. */
  engineOptions: Partial<Record<'oxc' | 'terser', { path: string; values: Settings }>>;
}

const objectOr = (value: unknown): Settings => (isPlainObject(value) ? value : {});

function targetOf({ vite, given, format, bundler }: HostOutput): string[] | undefined {
  const plugins = (vite?.config['plugins'] ?? []) as { name: string }[];
  const own = objectOr(objectOr(given['minify'])['compress'])['target'];
  // Babel lowers plugin-legacy's output to whatever the user's oldest browser needs. On Rolldown, that output is
  // known by asking for the oldest target that oxc has.
  const isLegacy = bundler === 'rollup' ? format === 'system' : own === 'es2015';
  if (isLegacy && plugins.some(({ name }) => name.startsWith('vite:legacy'))) return ['es5'];
  const target = own ?? vite?.config.build['target'];
  return target ? [target as string | string[]].flat().flatMap((each) => each.split(',')) : undefined;
}

function quotesOf({ bundler, vite, given }: HostOutput): MinifyFacts['quotes'] {
  if (bundler === 'rollup') return vite ? 'quotes' : 'original';
  return given['minify'] && given['minify'] !== 'dce-only' ? 'any' : 'quotes';
}

export function minifyFacts({ host }: Output): MinifyFacts {
  const { vite, given } = host;
  const oxcOptions = { ...objectOr(given['minify']) };
  // This is how Vite 8 keeps a library's annotations, and no choice of the user's.
  if (vite?.config.build.lib && oxcOptions['codegen'] === false) delete oxcOptions['codegen'];
  const { target: _target, ...compress } = objectOr(oxcOptions['compress']);
  const hasSettings = [compress, oxcOptions['mangle'], oxcOptions['mangleProps'], oxcOptions['codegen']].some(
    (part) => Object.keys(objectOr(part)).length > 0,
  );
  // `maxWorkers` is Vite's own addition.
  const { maxWorkers: _maxWorkers, ...terserOptions } = objectOr(vite?.config.build['terserOptions']);
  return {
    isWanted: vite ? Boolean(vite.config.build['minify']) : true,
    target: targetOf(host),
    keepNames: Boolean(given['keepNames'] ?? objectOr(vite?.config['esbuild'])['keepNames']),
    quotes: quotesOf(host),
    // It lists licence comments once only by moving them all to the end, and a banner is often one of them.
    hasOxc: host.bundler === 'rolldown' && !given['banner'] && hasOnlyScripts(host),
    engineOptions: {
      ...(hasSettings && { oxc: { path: 'output.minify', values: oxcOptions } }),
      ...(Object.keys(terserOptions).length > 0 && { terser: { path: 'build.terserOptions', values: terserOptions } }),
    },
  };
}

/** Whether another bundler is likely to take this output in, so that its annotations must stay. */
export function mayBeLibrary({ host, format, jobs }: Output): boolean {
  if (format !== 'es') return false;
  if (host.vite) return Boolean(host.vite.config.build.lib) && !host.vite.config.isWorker;
  const names = host.given['entryFileNames'];
  return !jobs.has('html') && !(typeof names === 'string' && names.includes('[hash'));
}

/** The names of the chunks that a consumer can tree-shake: entries with exports, and what they import statically. */
export function shakableChunks(chunks: Record<string, RenderedChunk>): Set<string> {
  const entries = Object.values(chunks).filter((chunk) => chunk.isEntry && chunk.exports.length > 0);
  const names = new Set(entries.map((chunk) => chunk.fileName));
  for (const name of names) for (const imported of chunks[name]?.imports ?? []) names.add(imported);
  return names;
}

/** Whether the host puts a comment with its path above each module of a chunk. */
export function headsModules({ host }: Output): boolean {
  return host.bundler === 'rolldown';
}

/** The code of a chunk's modules before tree-shaking, which removes a comment with the statement that it stands at. */
export function codeOfModules({ host }: Output, chunk: RenderedChunk): string[] {
  const context = host.context as unknown as { getModuleInfo(id: string): { code: string | null } | null };
  return chunk.moduleIds.map((id) => context.getModuleInfo(id)?.code ?? '');
}

/** The style sheets that Vite has made from modules and minified itself. */
export function sheetsMinifiedByHost({ host }: Output, { files }: Bundle): Set<BundleFile> {
  const build = host.vite?.config.build;
  if (!build?.['cssMinify']) return new Set();
  // Without `cssCodeSplit`, no chunk lists the one sheet.
  const whole = files.filter(({ kind, asset }) => kind === 'css' && asset?.originalFileNames[0] === 'style.css');
  return new Set([...(build['cssCodeSplit'] ? [] : whole), ...files.flatMap(({ chunk }) => chunk?.css ?? [])]);
}

/** Has the host's oxc minify the output. Call it in `setup`. */
export function useHostOxc({ host }: Output, options: object, keepsLicences: boolean): void {
  host.options['minify'] = options;
  host.options['comments'] = { legal: keepsLicences, annotation: false, jsdoc: false };
}

/** Has Rolldown hand its chunks over whole, and leave them alone afterwards. Call it in `setup`. */
export function switchOffHostOxc({ host }: Output): void {
  if (host.bundler !== 'rolldown') return;
  // Anything but an explicit `false` prints minified code out again at length.
  host.options['minify'] = false;
  host.options['comments'] = true;
}

export interface ViteMinifier extends Pick<Job, 'viteConfig' | 'hostHooks'> {
  /** Keeps Vite 7's esbuild from minifying an output. Call it in `start`, and its result in `stop`. */
  silence(output: Output): () => void;
}

/** The config that each environment had before it was silenced. A failed run may never have put it back. */
const realConfigs = new WeakMap<ViteEnvironment, ViteEnvironment['config']>();

/** The part of a job that takes minifying over from Vite. */
export function takeOverViteMinifier(): ViteMinifier {
  let askedForLicences = false;
  // Only Vite's default minifier can be silenced for one output.
  const toDefault = (config: ViteUserConfig): ViteUserConfig | undefined =>
    ['terser', 'esbuild'].includes(config.build?.['minify'] as string) ? { build: { minify: true } } : undefined;

  return {
    hostHooks: { configEnvironment: { order: 'post', handler: (_: string, own: ViteUserConfig) => toDefault(own) } },
    viteConfig(config, bundler) {
      const esbuild = config['esbuild'];
      const isUnset = esbuild !== false && objectOr(esbuild)['legalComments'] === undefined;
      if (bundler === 'rolldown' || !isUnset || config.build?.['minify'] === false) return toDefault(config);
      // Vite 7 drops licence comments as early as when it compiles TypeScript.
      askedForLicences = true;
      return { ...toDefault(config), esbuild: { legalComments: 'inline' } };
    },
    silence({ host: { vite, bundler } }) {
      if (!vite || bundler !== 'rollup') return () => {};
      const real = realConfigs.get(vite) ?? vite.config;
      realConfigs.set(vite, real);
      const esbuild = objectOr(real['esbuild']);
      const shown: Settings = {
        build: { ...real.build, minify: false },
        esbuild: real['esbuild'] && { ...esbuild, legalComments: 'inline' },
      };
      vite.config = new Proxy(real, {
        get: (config, key: string) => (Object.hasOwn(shown, key) ? shown : config)[key],
      });
      // Vite's CSS minifier reads the same setting from the top-level config, and must find Vite's default there.
      const resetsCss = askedForLicences && !real.isWorker;
      if (resetsCss) esbuild['legalComments'] = 'none';
      return () => {
        vite.config = real;
        if (resetsCss) esbuild['legalComments'] = 'inline';
      };
    },
  };
}
