// Quirk `oxc-last`, Rolldown 1 (`output.minify`): oxc runs behind every `renderChunk` hook, so what it
// writes can be corrected in `generateBundle` only.
// Other plugins read chunks there, to fill placeholders or to compute integrity values, and must see them corrected.
import { applyEdits, type Edit, MapDraft, movesPositions } from '@mapchain/core/internal';
import { STAND_IN } from '@mapchain/release';
import type { Output, RenderResult } from '../../job.ts';
import type { HostOutput } from '../host-output.ts';
import type { HostBundle, HostChunk, HostPlugin } from '../types.ts';
import { replaceMappings } from '../../bundle/chunk-map.ts';
import type { Host, HostMinifier } from '../host.ts';
import { BUNDLE_READERS, isThirdParty } from '../vite/core-plugins.ts';

export const minifierOf = (isBefore: Host['isBefore']): HostMinifier => ({
  hasOxc: true,
  // Quirk `repeated-licences`, Rolldown before 1.5 (`legalComments: 'eof'`): it repeats some, and Vite 8.0's loses some.
  isOxcUsable: !isBefore('1.5'),
  headsModules: true,
  // Quirk `reprint`, Rolldown 1 (the default `'dce-only'`): all but `false` prints minified code out again at length.
  switchOff: (options) => void Object.assign(options, { minify: false, comments: true }),
  keepNames: (options) => void (options['keepNames'] = true),
});

const NAME = 'mapchain:around-oxc';

/** Gives edits for a chunk's code, or `undefined` if it cannot tell which are needed. */
export type Correction = (code: string, fileName: string) => Promise<Edit[] | undefined>;

export interface AroundOxc {
  /** Hides stand-ins from oxc, and moves no position. It gets the chunks that have one, after all other plugins. */
  mask(code: string): Promise<string | undefined>;
  /** They must undo `mask`. The final pass has to apply them too, since they run earlier only where that is needed. */
  corrections: Correction[];
}

/** Reading all chunks costs time. If only Vite's plugins come before the final pass, that pass is early enough. */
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
  // From `output.plugins`, the hooks of the build's plugins cannot be wrapped, so it takes a hook of our own.
  if (!host.vite)
    plugin['generateBundle'] = {
      order: 'pre',
      handler: (_: unknown, bundle: HostBundle) => correct(bundle, steps.corrections),
    };
  host.options.plugins = [...others, plugin];
}
