// Some plugins and hosts end a line at a lone CR, U+2028 and U+2029, and others do not. Where they differ, the host would
// look up the positions of one map on the wrong lines of the map before it. So each map of a chain is made to count as the host does.
import { hasRareBreak, MapDraft, recountMap, type SourceMap } from '@mapchain/core/internal';
import type { HostPlugin } from '../hosts/contract/types.ts';
import { detectHost } from '../hosts/detect.ts';
import { isThirdParty } from '../hosts/vite/core-plugins.ts';
import { changeOf } from './edits.ts';
import { withResult, wrapHook, type Wrapper } from './wrap-hook.ts';

const VITE_COMPILERS = /^vite:(?:define|esbuild|esbuild-transpile|terser)$/;

const recount: Wrapper<[string]> = ({ context, run, args: [before] }) =>
  withResult(run(), (result) => {
    const change = context?.meta && changeOf(before, result);
    if (!change?.map || !hasRareBreak(before)) return result;
    try {
      const map = new MapDraft(change.map as SourceMap | string);
      return recountMap(map, change.code, [before], detectHost(context!).maps.lineBreaks)
        ? { ...change, map: map.toObject() }
        : result;
    } catch {
      // What becomes of a broken map is for the host to say.
      return result;
    }
  });

export function countLinesAsHost(plugin: HostPlugin): void {
  if (!isThirdParty(plugin) && !VITE_COMPILERS.test(plugin.name)) return;
  for (const hook of ['transform', 'renderChunk']) wrapHook(plugin, hook, 'line counts', recount);
}
