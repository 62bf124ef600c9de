// Vite's dev server has no final pass. It serves modules one by one, and serves dependencies from a bundle that it
// makes with Rolldown (Vite 8) or esbuild (Vite 7). These hooks let a job supply the maps in each of these cases.
import { existsSync } from 'node:fs';
import { isInside, mapToComment, type SourceMap } from '@mapchain/core/internal';
import { createPlugin, type JobName, type Log, type Plugin } from '@mapchain/pipeline';
import {
  detectHost,
  forEnvironment,
  type HostContext,
  type Stage,
  type ViteEnvironment,
} from '@mapchain/pipeline/host';

export interface DevModule {
  code: string;
  /** Its relative sources start at the file's folder. Each must have its text, or Vite would read it from disk. */
  map: SourceMap | undefined;
  /** The other files whose change makes this result stale. */
  inputs: Iterable<string>;
}

export interface DevWork {
  /** What to serve for a file, or `undefined` to leave it to the host. */
  load(file: string): DevModule | undefined;
  /** Works on the pre-bundled dependencies, where the host has a final pass for them. */
  upstream: Stage;
}

export interface DevJob {
  name: JobName;
  /** Vite pre-bundles anew when this changes. */
  cacheKey(): string;
  /** Called once for each server. */
  start(root: string, log: Log): DevWork;
}

interface DevConfig {
  root: string;
  command: string;
  server: { fs: { strict: boolean; allow: string[] } };
  fsDenyGlob?: (file: string) => boolean;
  safeModulePaths?: Set<string>;
}

interface DevContext extends HostContext {
  environment: HostContext['environment'] & {
    config: DevConfig;
    pluginContainer: { watcher?: { add(file: string): void } };
  };
}

interface EsbuildApi {
  onLoad(filter: { filter: RegExp; namespace: string }, load: (args: { path: string }) => object | undefined): void;
}

/**
 * Whether `server.fs` allows the file to be served. Vite checks that only for files that it reads itself, so we must
 * check too. In any doubt, the file is left to Vite.
 */
function mayServe({ server, fsDenyGlob, safeModulePaths }: DevConfig, file: string): boolean {
  if (!server.fs.strict) return true;
  const isAlias = file.includes(':', 2) || (process.platform === 'win32' && file.includes('~'));
  if (isAlias || fsDenyGlob?.(file) !== false) return false;
  return safeModulePaths?.has(file) === true || server.fs.allow.some((folder) => isInside(folder, file));
}

function loadingPlugin(name: string, work: () => DevWork): object {
  const inputsOf = new Map<string, Iterable<string>>();
  function load(this: DevContext, id: string): object | null {
    const file = id.replace(/[?#].*/s, '');
    const { config, pluginContainer } = this.environment;
    const module = /^(?:[a-z]:)?\//i.test(file) && mayServe(config, file) ? work().load(file) : undefined;
    if (!module) return null;
    if (!file.includes('/node_modules/')) {
      if (!isInside(config.root, file)) pluginContainer.watcher?.add(file);
      inputsOf.set(id, module.inputs);
    }
    return { code: module.code, map: module.map ?? null };
  }
  // Quirk `watch-in-load`, Vite before 8.4 (`LoadPluginContext`): Vite forgets the files that a `load` hook asks to
  // watch if the module is not yet in its graph. So they are added here, in `transform`.
  // See https://github.com/vitejs/vite/pull/18103
  function transform(this: DevContext, _code: string, id: string): void {
    // Vite treats watched files as imports, and fails on one that it cannot resolve.
    for (const input of inputsOf.get(id) ?? []) if (existsSync(input)) this.addWatchFile(input);
    inputsOf.delete(id);
  }
  // Our `load` runs after those of the other plugins, so it gets only the files that Vite would have read from disk.
  return { name, load: { order: 'post', handler: load }, transform: { order: 'pre', handler: transform } };
}

/** esbuild follows any map that a file links to, so it gets each file with the map that it should follow, or none. */
function esbuildPlugin(name: string, work: () => DevWork): object {
  const setup = (build: EsbuildApi): void =>
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
      const module = work().load(path);
      return module && { contents: `${module.code}\n${module.map ? mapToComment(module.map) : ''}`, loader: 'default' };
    });
  return { name, setup };
}

/** The host hooks that put `job` to work in Vite's dev server. A build gets no `load` hook from them. */
export function devServerHooks(job: DevJob): Record<string, unknown> {
  const name = `mapchain:${job.name}`;
  let current: DevWork | undefined;
  const work = (): DevWork => current!;
  return {
    configEnvironment(this: HostContext, _name: string, _config: unknown, { command }: { command: string }) {
      if (command !== 'serve') return undefined;
      const keyed = `${name}:${job.cacheKey()}`;
      if (detectHost(this).name === 'Rollup') {
        return { optimizeDeps: { esbuildOptions: { plugins: [esbuildPlugin(keyed, work)] } } };
      }
      const plugin = createPlugin({ name: job.name, setup: () => ({ upstream: (bundle) => work().upstream(bundle) }) });
      return { optimizeDeps: { rolldownOptions: { plugins: [{ ...plugin, name: keyed }] } } };
    },
    configResolved(this: HostContext, config: DevConfig) {
      if (config.command !== 'serve') return;
      // Pre-bundling runs with its log turned off, so messages go through this context.
      const info: Log['info'] = (pluginCode, message) => this.info({ pluginCode, message: `[${name}] ${message}` });
      current = job.start(config.root, {
        info,
        once: info,
        warn: (pluginCode, message) => this.warn({ pluginCode, message: `[${name}] ${message}` }),
      });
    },
    applyToEnvironment(this: Plugin, environment: ViteEnvironment) {
      const { command, isBundled } = environment.config;
      return command === 'serve' && !isBundled ? loadingPlugin(name, work) : forEnvironment(this, environment);
    },
  };
}
