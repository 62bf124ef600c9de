import { recountMap } from '@mapchain/core/internal';
import type { Bundle, Output } from '@mapchain/pipeline';

/**
 * Makes the maps of a host that ends lines only at `\n` count them as engines and dependencies' maps do. A source is
 * recounted only if it has a lone CR, because editors end no line at U+2028.
 */
export function countAllLineBreaks({ host }: Output, { files }: Bundle): void {
  if (host.adapter.maps.lineBreaks === 'all') return;
  for (const { chunk, content, map } of files) {
    if (!chunk || !map || typeof content !== 'string') continue;
    const texts = map.data.fields.sourcesContent?.map((text) =>
      text?.includes('\r') && /\r(?!\n)/.test(text) ? text : null,
    );
    recountMap(map.data, content, texts ?? [], 'all');
  }
}
