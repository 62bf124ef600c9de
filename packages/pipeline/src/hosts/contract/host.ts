// The contract between mapchain and a bundler: everything that the final pass and the plugins may ask of one.
// `../rollup/` and `../rolldown/` each implement it, in files of the same names. An adapter is made for one output, and
// holds that output's state.
import type { MappingTable, MapDraft, SourceMap } from '@mapchain/core/internal';
import type { AssetInfo } from '../../model/types.ts';
import type { HostAsset, HostBundle, HostChunk, HostContext, InputOptions, OutputOptions } from './types.ts';

export interface Host {
  readonly name: 'Rollup' | 'Rolldown';
  /** Whether the bundler is older than a version such as `'4.2'`. */
  isBefore(version: string): boolean;
  readonly bundle: BundleAccess;
  readonly maps: MapAccess;
  readonly minifier: HostMinifier;
  /** Sees to it that `steps` run around all other plugins' hooks. Call it when rendering starts. */
  runLast(others: HookOrder, steps: PassSteps, context: HostContext): void;
  /** Whether each `generateBundle` and `writeBundle` hook costs a copy of the whole bundle. */
  readonly copiesBundle: boolean;
}

export type BundleHook = 'generateBundle' | 'writeBundle';

export type BundleStep = (bundle: HostBundle, isWrite: boolean) => void | Promise<void>;

export interface HookOrder {
  /** Has `step` run before the first plugin's hook of a kind, or after the last one's. */
  run(when: 'first' | 'last', hook: BundleHook, step: BundleStep): void;
}

export interface PassSteps {
  /** After the last `generateBundle` hook. */
  run(context: HostContext, bundle: HostBundle, isWrite: boolean): Promise<void>;
  /** After the last `writeBundle` hook. */
  written(): Promise<void>;
}

export interface BundleAccess {
  /** The output folder when the options name none. */
  readonly defaultDir: string;
  /**
   * A folder in which to emit a file whose name the bundle has had before, since Rolldown would ignore that name. The
   * caller then renames the file to take the folder off. It is empty if the host needs no such detour.
   */
  readonly folderToEmitAgain: string;
  /** The keys of the `input` option, in an order that is the same in each build. */
  inputNames(input: InputOptions['input']): string[];
  describeAsset(asset: HostAsset): AssetInfo;
  setSource(asset: HostAsset, source: HostAsset['source']): void;
  /** Turns a map into an asset's `source`, as text or as bytes, whichever the host writes faster. */
  sourceOfMap(map: MapDraft, isWrite: boolean): HostAsset['source'];
  /** Leaves only `kept` in the bundle, each under its `fileName`. */
  keepOnly(bundle: HostBundle, kept: ReadonlySet<HostChunk | HostAsset>): void;
}

/** A map that the host made. */
export interface HostMap {
  map: SourceMap;
  /** Its text, if that is known. */
  json?: string | undefined;
  /** Decoded mappings that take the place of those in `map`. The chunk's own `map` is known to have the same. */
  table?: MappingTable;
}

export interface MapAccess {
  /** Which characters end a line in the host's maps. */
  readonly lineBreaks: 'newline' | 'all';
  /** Whether a `renderChunk` hook that gives no map costs the chunk all its positions. */
  readonly needsMapOfEachEdit: boolean;
  /** Whether reading `chunk.map` costs a parse. */
  readonly parsesOnRead: boolean;
  readonly hasSourcemapFile: boolean;
  /** Whether a link that `sourcemapBaseUrl` makes has the map's folder in it. */
  readonly linksWithFolder: boolean;
  /** Sets the output options that readers of the maps need. */
  prepare(options: OutputOptions): void;
  /** Call it with what a job's `renderChunk` returned for the chunk with this preliminary name. */
  rendered(name: string, result: RenderResult): void;
  /** The map in `asset` as an object, if the host has one and no plugin has touched the asset. */
  take(asset: HostAsset): HostMap | undefined;
}

export interface HostMinifier {
  /** Whether the host has the oxc minifier built in. That minifier runs after every `renderChunk` hook. */
  readonly hasOxc: boolean;
  /** Whether that oxc can do the work of `minify()`. */
  readonly isOxcUsable: boolean;
  /** Whether the host puts a comment with its path above each module of a chunk. */
  readonly headsModules: boolean;
  /** Sets the output options so that the host neither strips comments from its chunks nor reprints them afterwards. */
  switchOff(options: OutputOptions): void;
  /** Asks the host to preserve the `name` of each function or class that it renames, if it has such an option. */
  keepNames(options: OutputOptions): void;
}

export interface RenderResult {
  code: string;
  map?: SourceMap | string | null;
}
