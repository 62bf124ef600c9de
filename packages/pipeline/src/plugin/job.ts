// What a plugin hands to the pipeline, and what it gets back. Nothing here says which host is running.
import type { Stage, StageName } from '../bundle-pass/stages.ts';
import type { DiskStages } from '../disk-pass/stages.ts';
import type { Output } from '../hosts/contract/host-output.ts';
import type { Host, RenderResult } from '../hosts/contract/host.ts';
import type { RenderedChunk } from '../hosts/contract/types.ts';
import type { JobName } from '../messages.ts';
import type { Bundle } from '../model/types.ts';
import type { PluginEdit, TransformWatcher } from '../other-plugins/edits.ts';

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
  /** Gives the plugin's stages for the written folder. It is called with the finished bundle, if the host will write it. */
  onDisk?(bundle: Bundle): DiskStages;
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
  seeTransform?: TransformWatcher;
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
