// What mapchain knows about one output of a build: `Output` for the plugins, and `HostOutput` behind it.
import path from 'node:path';
import type { JobName, Log } from '../../messages.ts';
import type { Bundle, Format } from '../../model/types.ts';
import type { Host } from './host.ts';
import type {
  HostAsset,
  HostBundle,
  HostChunk,
  HostContext,
  HostPlugin,
  InputOptions,
  OutputOptions,
  ViteEnvironment,
  ViteMetadata,
} from './types.ts';
import { isOlder } from './versions.ts';

/** What other plugins have done to the bundle in `generateBundle`. */
export interface BundleHistory {
  /** Every name that the bundle has had, also those of files that are gone since. */
  names: Set<string>;
  /** The files that were taken out, by name. */
  removed: Map<string, { plugin: string; item: HostChunk | HostAsset }>;
  /** The plugins that are known to have added, changed or removed a file. */
  editors: Set<string>;
  /** Set if an uploader has asked to remove maps, which stay in the bundle until the pass. */
  staged?: StagedUpload | undefined;
}

export interface StagedUpload {
  /** Runs the uploader's hook again, with another bundle. */
  stageAgain(bundle: object): Promise<void>;
  /** The maps that it removes, and the files whose maps it leaves. */
  removed: Set<string>;
  withMaps: Set<string>;
  /** The model of the bundle, which is final when the upload starts. */
  bundle?: Bundle;
}

export const emptyHistory = (): BundleHistory => ({ names: new Set(), removed: new Map(), editors: new Set() });

const FORMAT_ALIASES: Record<string, Format> = { esm: 'es', module: 'es', commonjs: 'cjs', systemjs: 'system' };

/** The state that mapchain keeps about the host for one output: its adapter, options, plugins and hook context. */
export class HostOutput {
  readonly adapter: Host;
  readonly vite: ViteEnvironment | undefined;
  /** The options as the user (or Vite) gave them. */
  readonly given: Readonly<OutputOptions>;
  /** The options that the host will use. They can be changed until `setup` returns. */
  readonly options: OutputOptions;
  /**
   * The style sheets and assets of each chunk, by its preliminary name.
   *
   * Quirk `chunk-metadata`, Vite 8 (`injectChunkMetadata`): only plugins that are listed in the config see
   * `viteMetadata`. The plugin that runs the pass is added later, so our listed plugins collect the metadata for it.
   * See https://github.com/rolldown/rolldown/issues/2369
   */
  readonly metadata: Map<string, ViteMetadata> = new Map();
  /** `options` as they were handed back to the host, to tell later changes by other plugins from ours. */
  returned: Readonly<OutputOptions> = {};
  /** The context of the latest hook. Before rendering starts, it can only log. */
  context: HostContext;
  root: string;
  /** The build's entry modules. Known once rendering starts. */
  input: InputOptions['input'] = [];
  /** The `treeshake` option, which only Rollup reports when rendering starts. `inputSettings` knows it earlier. */
  treeshake: unknown;
  /** Known once rendering starts. */
  inputPlugins: HostPlugin[] = [];
  history: BundleHistory = emptyHistory();
  /** Runs on the bundle before any plugin's `generateBundle` hook. */
  beforeReaders: ((bundle: HostBundle) => Promise<void>) | undefined;
  /** Saved from the first context, because Vite tells its version only to the plugins that are listed in its config. */
  readonly #viteVersion: string | undefined;

  constructor(adapter: Host, context: HostContext, options: OutputOptions) {
    this.adapter = adapter;
    this.vite = context.environment;
    this.#viteVersion = context.meta.viteVersion;
    this.given = options;
    this.options = { ...options };
    this.context = context;
    this.root = this.vite?.config.root ?? process.cwd();
  }

  /** Call it when rendering starts. */
  start(context: HostContext, { input, plugins, cwd, treeshake }: InputOptions): void {
    Object.assign(this, { context, input, treeshake, inputPlugins: plugins });
    // Rolldown's `cwd` option is the project's root, and this is the first hook in which we can read it.
    if (!this.vite && cwd) this.root = cwd;
  }

  collectMetadata(bundle: HostBundle): void {
    if (!this.vite) return;
    this.metadata.clear();
    for (const item of Object.values(bundle)) {
      if (item.type === 'chunk' && item.viteMetadata) this.metadata.set(item.preliminaryFileName, item.viteMetadata);
    }
  }

  isViteBefore(version: string): boolean {
    return this.#viteVersion !== undefined && isOlder(this.#viteVersion, version);
  }

  /** Whether the bundler is Rollup. It is for the cases in which Vite behaves differently on Rollup and on Rolldown. */
  get isRollup(): boolean {
    return this.adapter.name === 'Rollup';
  }

  get format(): Format {
    const format = this.options.format ?? 'es';
    return FORMAT_ALIASES[format] ?? (format as Format);
  }

  get outDir(): string {
    const { dir, file } = this.options;
    return path.resolve(this.root, file ? path.dirname(file) : (dir ?? this.adapter.bundle.defaultDir));
  }
}

/** One output of a build. */
export interface Output {
  /** The project's folder, absolute: relative paths in options start here. */
  readonly root: string;
  readonly format: Format;
  /** The mapchain plugins that work on this output. */
  readonly jobs: ReadonlySet<JobName>;
  readonly log: Log;
  /**
   * The host's state. Only the pipeline and a plugin's `host/` folder may look inside; other code just passes it on.
   */
  readonly host: HostOutput;
}
