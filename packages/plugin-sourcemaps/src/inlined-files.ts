// A framework may copy a finished file into its pages, link and all. A relative link then starts at the page and leads
// nowhere. If other text stands in front of the file's, even a link that works would give wrong positions.
import { type Bundle, inliningOf, type Output } from '@mapchain/pipeline';
import { withHostHashes } from '@mapchain/release';
import { linkMaker } from './place-map.ts';

/** Gives each such file a link that works from any page if its map is true there, and otherwise none. */
export function linkInlinedFiles(output: Output, { files }: Bundle): void {
  const inlining = inliningOf(output);
  if (!inlining) return;
  const unlinked: string[] = [];
  for (const { name, kind, content, chunk, map } of files) {
    if (!map || map.mode === 'hidden' || (map.dir && !map.url)) continue;
    if (kind === 'css' ? content.length < inlining.joinedBelow : inlining.entry && chunk?.isEntry) {
      map.mode = 'hidden';
      unlinked.push(withHostHashes(name));
    } else if (kind === 'css') map.url ??= linkMaker(inlining.base);
  }
  if (unlinked.length === 0) return;
  const subject = unlinked.length > 1 ? `${unlinked[0]} and ${unlinked.length - 1} more` : unlinked[0];
  output.log.once(
    'MAP_NOT_LINKED',
    `${inlining.framework} copies ${subject} into its pages after other code. A source map would give wrong positions there, so none is linked. To silence this message, use mode 'hidden'.`,
  );
}
