import path from 'node:path';
import type { JobName, Log } from '../../messages.ts';
import type { Format } from '../../model/types.ts';
import type { Host } from './host.ts';
import type {
  HostBundle,
  HostContext,
  HostPlugin,
  InputOptions,
  OutputOptions,
  ViteEnvironment,
  ViteMetadata,
} from './types.ts';
import { isOlder } from './versions.ts';

const FORMAT_ALIASES: Record<string, Format> = { esm: 'es', module: 'es', commonjs: 'cjs', systemjs: 'system' };

/** What is known of the host for one output. */
export class HostOutput {
  readonly adapter: Host;
  readonly vite: ViteEnvironment | undefined;
  /** The options as the user (or Vite) gave them. */
  readonly given: Readonly<OutputOptions>;
  /** The options that the host will use. They can be changed until `setup` returns. */
  readonly options: OutputOptions;
  /**
   * The style sheets and assets of each chunk, by its preliminary name. Quirk `chunk-metadata`, Vite 8
   * (`injectChunkMetadata`): only the plugins of the config see them, so ours collect them for the pass.
   */
  readonly metadata: Map<string, ViteMetadata> = new Map();
  /** `options` as they were handed back to the host, to tell later changes by other plugins from ours. */
  returned: Readonly<OutputOptions> = {};
  /** The context of the latest hook. Before rendering starts, it can only log. */
  context: HostContext;
  root: string;
  /** The build's entry modules. Known once rendering starts. */
  input: InputOptions['input'] = [];
  /** As the host tells it once rendering starts, which only Rollup does. `inputSettings` knows it earlier. */
  treeshake: unknown;
  /** Known once rendering starts. */
  inputPlugins: HostPlugin[] = [];
  /** Every name that the bundle has had in `generateBundle`. */
  earlierNames: ReadonlySet<string> = new Set();
  /** Runs on the bundle before any plugin's `generateBundle` hook. */
  beforeReaders: ((bundle: HostBundle) => Promise<void>) | undefined;
  /** Only the plugins of Vite's config are told. */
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
    // Rolldown has a root of its own, and tells it no earlier than this.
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

  /** For what Vite does in one way on Rollup and in another on Rolldown. */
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
  /** For the functions of this package that know the hosts. A plugin passes it on and does not look inside. */
  readonly host: HostOutput;
}
