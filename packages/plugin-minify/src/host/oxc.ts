// Rolldown and Vite bring minifiers of their own, and an output must be minified only once. The host's oxc does it
// where it can do the whole job. Otherwise the plugin does it, with the host's minifier off. This file controls
// Rolldown's oxc, and `vite.ts` controls Vite's esbuild and terser.
//
// Quirk `oxc-last`, Rolldown 1 (`output.minify`): oxc runs after every `renderChunk` hook, so what it writes can be
// corrected only in `generateBundle`. Other plugins read chunks there, to fill placeholders or to compute integrity
// values, and must see them corrected.
// See https://github.com/rolldown/rolldown/issues/6790
import { applyEdits, type Edit, MapDraft, movesPositions } from '@mapchain/core/internal';
import type { Output, RenderResult } from '@mapchain/pipeline';
import {
  BUNDLE_READERS,
  type HostBundle,
  type HostChunk,
  type HostOutput,
  type HostPlugin,
  isThirdParty,
  replaceMappings,
} from '@mapchain/pipeline/host';
import { STAND_IN } from '@mapchain/release';

/** Has the host's oxc minify the output. Call it in `setup`. */
export function useHostOxc({ host }: Output, options: object, keepsLicences: boolean): void {
  host.options['minify'] = options;
  host.options['comments'] = { legal: keepsLicences, annotation: false, jsdoc: false };
}

/** Keeps the host from stripping comments or reprinting chunks after we have minified them. Call it in `setup`. */
export function switchOffHostOxc({ host }: Output): void {
  host.adapter.minifier.switchOff(host.options);
}

/** Has the host give a function or class its name back when it renames one, as in `Sheet$1`. Call it in `setup`. */
export function keepNamesInHost({ host }: Output): void {
  host.adapter.minifier.keepNames(host.options);
}

const NAME = 'mapchain:around-oxc';

/** Gives edits for a chunk's code, or `undefined` if it cannot tell which are needed. */
export type Correction = (code: string, fileName: string) => Promise<Edit[] | undefined>;

export interface AroundOxc {
  /**
   * Hides stand-ins from oxc without moving any position. It is called for each chunk that has one, after all other
   * plugins.
   */
  mask(code: string): Promise<string | undefined>;
  /**
   * The corrections to oxc's result, which must undo `mask`. They run before the final pass only if another plugin
   * reads the chunks, so the final pass has to apply them too.
   */
  corrections: Correction[];
}

/**
 * Whether a third party's plugin may read the chunks before the final pass. If none does, the corrections wait for that
 * pass, which saves reading all chunks once more.
 */
function hasOtherReaders({ vite, given }: HostOutput): boolean {
  if (!vite) return true;
  const plugins = [vite.plugins, given.plugins].flat(Infinity) as (HostPlugin | undefined)[];
  return plugins.some((each) => BUNDLE_READERS.some((hook) => each?.[hook]) && isThirdParty(each!));
}

function editChunk(bundle: HostBundle, chunk: HostChunk, edits: Edit[]): void {
  if (edits.length === 0) return;
  const { code } = chunk;
  chunk.code = applyEdits(code, edits);
  if (!movesPositions(code, edits) || !chunk.map) return;
  const asset = bundle[chunk.sourcemapFileName ?? ''];
  const draft = new MapDraft(asset?.type === 'asset' ? Buffer.from(asset.source).toString() : chunk.map);
  draft.followEdits(code, edits);
  replaceMappings(bundle, chunk, draft.mappings);
  if (asset?.type === 'asset') asset.source = draft.toString();
}

async function correct(bundle: HostBundle, corrections: Correction[]): Promise<void> {
  const correctChunk = async (chunk: HostChunk): Promise<void> => {
    for (const each of corrections) editChunk(bundle, chunk, (await each(chunk.code, chunk.fileName)) ?? []);
  };
  await Promise.all(Object.values(bundle).flatMap((item) => (item.type === 'chunk' ? correctChunk(item) : [])));
}

/** Runs `steps` right before and after the host's oxc, so that no other plugin comes between. Call it in `setup`. */
export function surroundHostOxc({ host }: Output, steps: AroundOxc | undefined): void {
  if (!host.adapter.minifier.hasOxc) return;
  // The list still holds what an earlier `setup` added.
  const others = [host.options.plugins ?? []].flat().filter((each) => (each as HostPlugin | undefined)?.name !== NAME);
  host.options.plugins = others;
  if (!steps) return;
  const handler = async (code: string): Promise<RenderResult | null> => {
    const masked = (await steps.mask(code)) ?? code;
    return masked === code ? null : { code: masked, map: null };
  };
  const plugin: HostPlugin = { name: NAME, renderChunk: { order: 'post', filter: { code: STAND_IN }, handler } };
  if (hasOtherReaders(host)) host.beforeReaders = (bundle) => correct(bundle, steps.corrections);
  // When we run from `output.plugins`, the hooks of the build's plugins cannot be wrapped, so we need a hook of our
  // own.
  if (!host.vite)
    plugin['generateBundle'] = {
      order: 'pre',
      handler: (_: unknown, bundle: HostBundle) => correct(bundle, steps.corrections),
    };
  host.options.plugins = [...others, plugin];
}
