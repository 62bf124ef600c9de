import path from 'node:path';
import type { Format } from '../model/types.ts';
import type {
  HostBundle,
  HostContext,
  HostPlugin,
  InputOptions,
  OutputOptions,
  ViteEnvironment,
  ViteMetadata,
} from './types.ts';

const FORMAT_ALIASES: Record<string, Format> = { esm: 'es', module: 'es', commonjs: 'cjs', systemjs: 'system' };

/** What is known of the host for one output. */
export class HostOutput {
  /** Vite 7 runs on Rollup and Vite 8 on Rolldown. */
  readonly bundler: 'rollup' | 'rolldown';
  readonly vite: ViteEnvironment | undefined;
  /** The options as the user (or Vite) gave them. */
  readonly given: Readonly<OutputOptions>;
  /** The options that the host will use. They can be changed until `setup` returns. */
  readonly options: OutputOptions;
  /** By the chunk's preliminary name. Vite 8 shows this to its own plugins only, so they collect it for the pass. */
  readonly viteMetadata: Map<string, ViteMetadata> = new Map();
  /** `options` as they were handed back to the host, to tell later changes by other plugins from ours. */
  returned: Readonly<OutputOptions> = {};
  /** The context of the latest hook. Before rendering starts, it can only log. */
  context: HostContext;
  root: string;
  /** The build's entry modules. Known once rendering starts. */
  input: InputOptions['input'] = [];
  /** Known once rendering starts. */
  inputPlugins: HostPlugin[] = [];
  /** Every name that the bundle has had in `generateBundle`. */
  earlierNames: ReadonlySet<string> = new Set();

  constructor(context: HostContext, options: OutputOptions) {
    this.bundler = context.meta.rolldownVersion ? 'rolldown' : 'rollup';
    this.vite = context.environment;
    this.given = options;
    this.options = { ...options };
    this.context = context;
    this.root = this.vite?.config.root ?? process.cwd();
  }

  collectViteMetadata(bundle: HostBundle): void {
    this.viteMetadata.clear();
    for (const item of Object.values(bundle)) {
      if (item.type === 'chunk' && item.viteMetadata)
        this.viteMetadata.set(item.preliminaryFileName, item.viteMetadata);
    }
  }

  get format(): Format {
    const format = this.options.format ?? 'es';
    return FORMAT_ALIASES[format] ?? (format as Format);
  }

  get outDir(): string {
    const { dir, file } = this.options;
    const fallback = this.bundler === 'rolldown' ? 'dist' : '.';
    return path.resolve(this.root, file ? path.dirname(file) : (dir ?? fallback));
  }
}
