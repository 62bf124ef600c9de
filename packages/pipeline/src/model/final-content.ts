// Adds the comments that the model keeps apart from a file's content: its debug ID and the link to its map.
import path from 'node:path';
import { debugIdComment, mapComment, pathToUrl, toDataUrl } from '@mapchain/core/internal';
import { mapName } from './map-location.ts';
import type { BundleFile } from './types.ts';

function linkOf(file: BundleFile): string | undefined {
  const { map } = file;
  if (!map || map.mode === 'hidden') return undefined;
  if (map.mode !== 'linked') return toDataUrl(map.data.toString());
  if (map.url) return map.url(mapName(file));
  // A relative link to a map outside the output folder would dangle.
  if (map.dir) return undefined;
  return pathToUrl(path.posix.relative(path.posix.dirname(`/${file.name}`), `/${mapName(file)}`));
}

function withComments(file: BundleFile, link: string | undefined): string | Uint8Array {
  const { content, debugId } = file;
  if (typeof content !== 'string') return content;
  const language = file.kind === 'css' ? 'css' : 'js';
  const comments: string[] = [];
  if (typeof debugId === 'string') comments.push(debugIdComment(debugId, language));
  if (link !== undefined) comments.push(mapComment(link, language));
  if (comments.length === 0) return content;
  return `${content}${content.endsWith('\n') ? '' : '\n'}${comments.join('\n')}\n`;
}

/** The file as it would be written now: its content, then its debug ID and the link to its map. */
export function finalContent(file: BundleFile): string | Uint8Array {
  return withComments(file, linkOf(file));
}

/** What stands before the line that links the file to its map. */
export function contentBeforeLink(file: BundleFile): string | Uint8Array {
  const content = withComments(file, undefined);
  return typeof content === 'string' && !content.endsWith('\n') ? `${content}\n` : content;
}
