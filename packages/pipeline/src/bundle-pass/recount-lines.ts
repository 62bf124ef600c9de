import { hasRareBreak, MapDraft, recountMap } from '@mapchain/core/internal';
import type { HostOutput } from '../hosts/contract/host-output.ts';
import type { RenderResult } from '../hosts/contract/host.ts';

/**
 * Renumbers the original lines in a minifier's map so that they are counted as the host counts them. Hosts and
 * minifiers differ in whether a lone CR, U+2028 and U+2029 end a line. After such a character, the host would otherwise
 * look up positions on the wrong lines of `input`.
 */
export function recountLines(host: HostOutput, input: string, result: RenderResult): RenderResult {
  if (!result.map || !hasRareBreak(input)) return result;
  const draft = new MapDraft(result.map);
  return recountMap(draft, '', [input], host.adapter.maps.lineBreaks) ? { ...result, map: draft.toObject() } : result;
}
