// What a plugin hands to the pipeline, and what it gets back. Nothing here says which host is running.
import type { SourceMap } from '@mapchain/core/internal';
import type { Host } from './hosts/host.ts';
import type { HostOutput } from './hosts/host-output.ts';
import type { RenderedChunk } from './hosts/types.ts';
import type { JobName, Log } from './messages.ts';
import type { Bundle, Format } from './model/types.ts';

/** The stages of the final pass, in the order in which they run. */
export const STAGES = [
  /** Style sheets get their maps. */
  'css',
  /** Emitted assets are minified, and licence comments move to their own files. */
  'assets',
  /** Maps are chained to the maps of dependencies. */
  'upstream',
  /** Positions in the output can now be reported as positions in the originals. */
  'diagnose',
  /** Maps get their mode, their place and their source names. */
  'shape',
  /** Files get their final names. After this, a hashed file's content must not change. */
  'name',
  /** Pages are written, with final names and integrity values. */
  'html',
  /** Files that describe other files, such as manifests and compressed copies. */
  'derive',
  /** Checks of the finished bundle. */
  'verify',
] as const;

export type StageName = (typeof STAGES)[number];

export type Stage = (bundle: Bundle) => void | Promise<void>;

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

export interface RenderResult {
  code: string;
  map?: SourceMap | string | null;
}

export interface TextEdit {
  /** Absent for a file that the plugin added. */
  before: string | undefined;
  after: string;
  /** Whether the plugin gave a map for its edit, said that the old one holds, or said nothing. */
  map: 'given' | 'kept' | 'none';
}

/** A third party's change to a file of the output. Only scripts, style sheets and pages show their text. */
export interface PluginEdit extends TextEdit {
  plugin: string;
  hook: 'renderChunk' | 'generateBundle';
  fileName: string;
  /** The chunk's preliminary name, if the file is a chunk. */
  chunk?: string;
}

/** A plugin's work on one output. In watch mode the same hooks may serve many runs, each begun by `start`. */
export interface OutputHooks extends Partial<Record<StageName, Stage>> {
  start?(): void | Promise<void>;
  /** An early look at a chunk, which may not come. The job must set `rendersChunks`. */
  seeChunk?(chunk: RenderedChunk): void;
  /** Runs after the other plugins' `renderChunk`. The job must set `rendersChunks`. */
  renderChunk?(code: string, chunk: RenderedChunk, chunks: Record<string, RenderedChunk>): Promise<RenderResult | null>;
  /** Is told of each edit that a third party makes before the pass. */
  seeEdit?(edit: PluginEdit): void;
  /** Runs when the final pass is over or the run has failed, perhaps twice: the place to stop workers. */
  stop?(): void | Promise<void>;
  /** Runs right before the files outside the output folder are written. No other output writes any in between. */
  writingOutside?: Stage;
  /** Runs after the files are on disk and every other plugin's `writeBundle` is done. */
  written?: Stage;
  /** Runs after `written`, and after every other plugin's `closeBundle` where the host allows that. */
  closed?(): void | Promise<void>;
}

export interface Job {
  name: JobName;
  /**
   * Called for each output while its options can still be changed, and again each time another plugin joins. Only
   * the last call counts, so it must not log or start anything: that belongs in `start`.
   */
  setup(output: Output): OutputHooks;
  rendersChunks?: boolean;
  /** Whether the job sees to it that no public map holds a framework's server code. */
  keepsSourcesPrivate?: boolean;
  /** Whether the job asks for `moduleEdits`. */
  readsModuleEdits?: boolean;
  /** Is told of each call of a third party's `transform` hook, and of its edit if it made one. */
  seeTransform?(module: string, plugin: string, edit: TextEdit | undefined): void;
  /** Also join the builds in which Vite bundles web workers. Their files reach the main build as assets. */
  inWorkers?: boolean;
  /** Is told the root and the deployed folders before the build, by a host that knows them then and may empty them. */
  checkFolders?(root: string, deployed: string[], isServer: boolean): void;
  /** Paths from the project's root whose change starts a rebuild in watch mode. */
  watchedFiles?: readonly string[];
  /** Returns settings to merge into the host's config, if it has one. Made by a function of this package. */
  configure?(config: Record<string, unknown>, host: Host, isBuild: boolean): Record<string, unknown> | undefined;
  /** Further hooks for the host's plugin object. Made by functions of this package. */
  hostHooks?: Record<string, unknown>;
}

/** A plugin for Rollup, Rolldown and Vite. Its type names no host, since a project has only one of them. */
export interface Plugin {
  name: string;
  version: string;
  api: { job: JobName };
}
