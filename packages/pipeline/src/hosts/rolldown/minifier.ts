// Quirk `oxc-last`, Rolldown 1 (`output.minify`): oxc runs behind every `renderChunk` hook, so what it
// writes can be corrected in `generateBundle` only.
// Other plugins read chunks there, to fill placeholders or to compute integrity values, and must see them corrected.
import { applyEdits, type Edit, MapDraft, movesPositions } from '@mapchain/core/internal';
import type { Output } from '../../job.ts';
import type { HostOutput } from '../host-output.ts';
import type { HostBundle, HostChunk, HostPlugin } from '../types.ts';
import { replaceMappings } from '../../bundle/chunk-map.ts';
import type { Host, HostMinifier } from '../host.ts';
import { isThirdParty } from '../vite/core-plugins.ts';

export const minifierOf = (isBefore: Host['isBefore']): HostMinifier => ({
  hasOxc: true,
  // Quirk `repeated-licences`, Rolldown before 1.5 (`legalComments: 'eof'`): it repeats some, and Vite 8.0's loses some.
  isOxcUsable: !isBefore('1.5'),
  headsModules: true,
  // Quirk `reprint`, Rolldown 1 (the default `'dce-only'`): all but `false` prints minified code out again at length.
  switchOff: (options) => void Object.assign(options, { minify: false, comments: true }),
  keepNames: (options) => void (options['keepNames'] = true),
});

const NAME = 'mapchain:minify-result';

/** One more hook costs a copy of the bundle. If only Vite's plugins come before the final pass, that is early enough. */
function hasOtherReaders({ vite, given }: HostOutput): boolean {
  if (!vite) return true;
  const plugins = [vite.plugins, given.plugins].flat(Infinity) as (HostPlugin | undefined)[];
  return plugins.some((each) => each?.['generateBundle'] && isThirdParty(each));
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

/**
 * Has each of `corrections` applied to the chunks before other plugins see them, if there are any that could. Call it in
 * `setup`, and correct in the final pass what may be left.
 */
export function correctHostResult({ host }: Output, corrections: ((code: string, name: string) => Edit[])[]): void {
  if (!host.adapter.minifier.hasOxc) return;
  // The list still holds what an earlier `setup` added.
  const others = [host.options.plugins ?? []].flat().filter((each) => (each as HostPlugin | undefined)?.name !== NAME);
  const handler = (_options: unknown, bundle: HostBundle): void => {
    for (const item of Object.values(bundle)) {
      if (item.type === 'chunk')
        for (const each of corrections) editChunk(bundle, item, each(item.code, item.fileName));
    }
  };
  const isNeeded = corrections.length > 0 && hasOtherReaders(host);
  host.options.plugins = isNeeded ? [{ name: NAME, generateBundle: { order: 'pre', handler } }, ...others] : others;
}
