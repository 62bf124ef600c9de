// The parts of the hosts' APIs that mapchain uses. They are spelt out here because a project installs only one
// host, so our declarations cannot import the types of any.
import type { SourceMap } from '@mapchain/core/internal';

export interface HostLog {
  message: string;
  pluginCode: string;
}

export interface ViteEnvironment {
  name: string;
  config: ViteResolvedConfig;
  plugins: readonly HostPlugin[];
  getTopLevelConfig(): ViteResolvedConfig;
}

export interface ViteResolvedConfig {
  root: string;
  base: string;
  /** Absolute, or empty if there is none. */
  publicDir: string;
  consumer: 'client' | 'server';
  isWorker: boolean;
  build: {
    lib: object | false;
    [option: string]: unknown;
  };
  [option: string]: unknown;
}

export interface ViteUserConfig {
  build?: Record<string, unknown>;
  [option: string]: unknown;
}

export interface HostContext {
  meta: { rollupVersion: string; rolldownVersion?: string; viteVersion?: string; watchMode: boolean };
  environment?: ViteEnvironment;
  info(log: HostLog): void;
  warn(log: HostLog): void;
  emitFile(file: { type: 'asset'; fileName: string; source: string | Uint8Array }): string;
  getFileName(reference: string): string;
  addWatchFile(file: string): void;
  getModuleInfo(id: string): { code: string | null } | null;
  getModuleIds(): Iterable<string>;
}

export interface HostPlugin {
  name: string;
  [hook: string]: unknown;
}

export interface InputOptions extends InputSettings {
  cwd?: string;
  input: string[] | Record<string, string>;
  plugins: HostPlugin[];
}

export type SourcePredicate = (source: string, mapPath: string) => boolean;

export interface OutputOptions {
  dir?: string;
  file?: string;
  format?: string;
  plugins?: unknown;
  sourcemap?: boolean | 'inline' | 'hidden';
  sourcemapBaseUrl?: string;
  sourcemapExcludeSources?: boolean;
  sourcemapFile?: string;
  sourcemapIgnoreList?: boolean | string | RegExp | SourcePredicate;
  sourcemapPathTransform?: (source: string, mapPath: string) => string;
  [option: string]: unknown;
}

export interface RenderedChunk {
  /** Holds a placeholder such as `!~{001}~` where the hash will be. */
  fileName: string;
  name: string;
  isEntry: boolean;
  imports: string[];
  dynamicImports: string[];
  exports: string[];
  moduleIds: string[];
  modules: Record<string, { code: string | null }>;
}

export interface ViteMetadata {
  importedCss: Set<string>;
  importedAssets: Set<string>;
}

export interface HostChunk {
  type: 'chunk';
  fileName: string;
  preliminaryFileName: string;
  sourcemapFileName: string | null;
  name: string;
  code: string;
  map: SourceMap | null;
  isEntry: boolean;
  isDynamicEntry: boolean;
  facadeModuleId: string | null;
  imports: string[];
  dynamicImports: string[];
  moduleIds: string[];
  /** Only Rollup has this field and the next two. */
  implicitlyLoadedBefore?: string[];
  referencedFiles?: string[];
  importedBindings?: Record<string, string[]>;
  immutable?: boolean;
  viteMetadata?: ViteMetadata;
}

export interface HostAsset {
  type: 'asset';
  fileName: string;
  source: string | Uint8Array;
  names?: string[];
  originalFileNames?: string[];
  /** What older Rollups have in place of the lists. */
  name?: string;
  originalFileName?: string | null;
  immutable?: boolean;
}

export type HostBundle = Record<string, HostChunk | HostAsset>;

/** The input options that matter to an output. */
export interface InputSettings {
  treeshake?: unknown;
  transform?: { target?: unknown; define?: object };
}
