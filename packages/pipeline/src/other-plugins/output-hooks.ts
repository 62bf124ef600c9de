// Every plugin's output hooks are wrapped, because no public hook shows what one plugin did to the bundle, and Rollup has
// none that runs behind all others. A wrapper finds the pass through the output options that the hook gets, so it does
// nothing in a build without mapchain.
import { isBinary, kindOf } from '@mapchain/release';
import { type BundleHistory, emptyHistory } from '../hosts/contract/host-output.ts';
import type { BundleHook, BundleStep, HookOrder, Host, RenderResult } from '../hosts/contract/host.ts';
import { passIn } from '../hosts/contract/pass-plugin.ts';
import type {
  HostAsset,
  HostBundle,
  HostChunk,
  HostPlugin,
  OutputOptions,
  RenderedChunk,
} from '../hosts/contract/types.ts';
import { authorsOf, isThirdParty } from '../hosts/vite/core-plugins.ts';
import { withoutDeleted } from './bundle-copies.ts';
import { editOf, type PluginEdit } from './edits.ts';
import { ExactChunks, keepBundleExact } from './exact-edits.ts';
import { watchStagedUpload } from './staged-upload.ts';
import { countLinesAsHost } from './line-counts.ts';
import { type HookCall, hookOf, wrapHook } from './wrap-hook.ts';

type BundleCall = HookCall<[OutputOptions, HostBundle, boolean]>;
type ChunkCall = HookCall<[string, RenderedChunk, OutputOptions]>;

/** Vite calls a plugin through a copy. The original may have a wrapper from another build, which must stay out. */
function othersOf(plugin: HostPlugin, options: OutputOptions | undefined): OtherPlugins | undefined {
  const others = options && passIn<{ others: OtherPlugins }>(options)?.others;
  return others?.plugins.includes(plugin) ? others : undefined;
}

function watchBundleHook(plugin: HostPlugin, hook: BundleHook): boolean {
  return wrapHook(plugin, hook, 'pass', (call: BundleCall) => {
    return othersOf(plugin, call.args[0])?.aroundBundleHook(plugin, hook, call) ?? call.run();
  });
}

export function watchOutputHooks(plugin: HostPlugin): void {
  // This wrapper is the inner one, so the pass's own gets the real bundle.
  watchStagedUpload(plugin, (options) => othersOf(plugin, options)?.history);
  watchBundleHook(plugin, 'generateBundle');
  countLinesAsHost(plugin);
  if (!isThirdParty(plugin)) return;
  wrapHook(plugin, 'renderChunk', 'pass', (call: ChunkCall) => {
    return othersOf(plugin, call.args[2])?.aroundRenderChunk(plugin, call) ?? call.run();
  });
}

type FileText = Pick<PluginEdit, 'fileName' | 'chunk' | 'after'>;

function textOfAsset({ fileName, source }: Pick<HostAsset, 'fileName'> & Partial<HostAsset>): FileText {
  return { fileName, after: typeof source === 'string' ? source : Buffer.from(source ?? []).toString() };
}

/** The text of each script, style sheet and page, by a name that a rename in between does not change. */
function textsOf(bundle: HostBundle): Map<string, FileText> {
  const texts = Object.entries(bundle).map(([key, item]): [string, FileText] => {
    const { fileName } = item;
    if (item.type === 'asset') return [key, textOfAsset(kindOf(fileName) === 'other' ? { fileName } : item)];
    return [item.preliminaryFileName, { fileName, chunk: item.preliminaryFileName, after: item.code }];
  });
  return new Map(texts);
}

/** Runs a hook and returns the assets that it emitted. Rolldown's copy of the bundle lacks them, so `emitFile` is watched. */
async function emittedBy({ context, run }: BundleCall): Promise<[string, FileText][]> {
  if (!context) return (await run(), []);
  const emitted: [string, FileText][] = [];
  const { emitFile } = context;
  context.emitFile = (file) => {
    const reference = emitFile.call(context, file);
    const fileName = file.fileName ?? context.getFileName(reference);
    emitted.push([fileName, textOfAsset(kindOf(fileName) === 'other' ? { fileName } : { ...file, fileName })]);
    return reference;
  };
  try {
    await run();
  } finally {
    context.emitFile = emitFile;
  }
  return emitted;
}

/** The other plugins, in one run of one output. */
export class OtherPlugins implements HookOrder {
  readonly history: BundleHistory = emptyHistory();
  readonly plugins: readonly HostPlugin[];
  readonly #seeEdit: ((edit: PluginEdit) => void) | undefined;
  readonly #hidesDeletions: boolean;
  readonly #exact: ExactChunks | undefined;
  readonly #steps: { plugin: HostPlugin; hook: BundleHook; when: 'first' | 'last'; step: BundleStep }[] = [];

  constructor(plugins: readonly HostPlugin[], seeEdit?: (edit: PluginEdit) => void, adapter?: Host) {
    this.plugins = plugins;
    // Only a host that reads hooks late lets these take effect. `build-hooks.ts` is early enough for all.
    for (const plugin of plugins) watchOutputHooks(plugin);
    this.#seeEdit = seeEdit;
    this.#hidesDeletions = adapter !== undefined && adapter.copiesBundle && adapter.isBefore('1.2.9');
    const hasEditors = plugins.some((plugin) => plugin['renderChunk'] && isThirdParty(plugin));
    this.#exact = adapter && hasEditors ? new ExactChunks(adapter.maps) : undefined;
  }

  /** Notes what a job's `renderChunk` returned for the chunk with this preliminary name. */
  rendered(name: string, result: RenderResult): void {
    this.#exact?.noteMinified(name, result);
  }

  /** Has `step` run before the first such hook, or after the last. A frozen plugin is passed over. */
  run(when: 'first' | 'last', hook: BundleHook, step: BundleStep): void {
    const inOrder = ['pre', null, 'post'].flatMap((order) =>
      this.plugins.filter((each) => each[hook] && (hookOf(each, hook)?.order ?? null) === order),
    );
    const plugin = (when === 'first' ? inOrder : inOrder.reverse()).find((each) => watchBundleHook(each, hook));
    if (!plugin) return;
    // `writeBundle` hooks run side by side unless one asks to wait for those before it.
    if (hook === 'writeBundle') plugin[hook] = { ...hookOf(plugin, hook), sequential: true };
    this.#steps.push({ plugin, hook, when, step });
  }

  async aroundRenderChunk({ name }: HostPlugin, { run, args }: ChunkCall): Promise<unknown> {
    const [code, { fileName }, { sourcemap }] = args;
    const given = await run();
    const result = sourcemap && this.#exact ? await this.#exact.refine(fileName, code, given) : given;
    const edit = editOf(code, result);
    if (edit) this.#seeEdit?.({ plugin: name || 'unnamed', hook: 'renderChunk', fileName, chunk: fileName, ...edit });
    return result;
  }

  async aroundBundleHook(plugin: HostPlugin, hook: BundleHook, call: BundleCall): Promise<void> {
    const [{ sourcemap }, bundle, isWrite] = call.args;
    this.#exact?.clear();
    const steps = this.#steps.filter((each) => each.plugin === plugin && each.hook === hook);
    for (const { when, step } of steps) if (when === 'first') await step(bundle, isWrite);
    const authors = hook === 'generateBundle' ? authorsOf(plugin, this.plugins) : '';
    const { names } = this.history;
    if (authors || names.size === 0) for (const name of Object.keys(bundle)) names.add(name);
    const run = (): unknown => (authors && this.#seeEdit ? this.#compare(authors, call) : call.run());
    if (authors && this.#hidesDeletions) call.args[1] = withoutDeleted(bundle);
    const noteChanges = authors ? this.#watchFiles(authors, call.args[1]) : undefined;
    await (sourcemap && authors && isThirdParty(plugin) ? keepBundleExact(bundle, run) : run());
    noteChanges?.();
    for (const { when, step } of steps) if (when === 'last') await step(bundle, isWrite);
  }

  /** Call the result after a hook, to note the files that it removed and whether it replaced a picture or the like. */
  #watchFiles(plugin: string, bundle: HostBundle): () => void {
    const bytesOf = (item: HostChunk | HostAsset): unknown =>
      item.type === 'asset' && isBinary(item.fileName) && item.source;
    const before = Object.entries(bundle).map(([name, item]) => ({ name, item, bytes: bytesOf(item) }));
    return () => {
      const after = new Set(Object.keys(bundle));
      for (const { name, item, bytes } of before) {
        if (!after.has(name)) this.history.removed.set(name, { plugin, item });
        if (!after.has(name) || bytesOf(item) !== bytes) this.history.editors.add(plugin);
      }
    };
  }

  async #compare(plugin: string, call: BundleCall): Promise<void> {
    const earlier = textsOf(call.args[1]);
    const emitted = await emittedBy(call);
    for (const [key, text] of new Map([...emitted, ...textsOf(call.args[1])])) {
      const before = earlier.get(key)?.after;
      if (before === text.after) continue;
      this.history.editors.add(plugin);
      this.#seeEdit!({ plugin, hook: 'generateBundle', before, map: 'kept', ...text });
    }
  }
}
