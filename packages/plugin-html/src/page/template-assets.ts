// Which of a template's URLs name a file that the build should take in.
import { isInside, urlToPath } from '@mapchain/core/internal';
import type { Output } from '@mapchain/pipeline';
import { isMedia, withoutQuery } from '@mapchain/release';
import type { PageUrl } from '@mapchain/release/page';
import { isIgnoredTag } from '../host/page-settings.ts';
import { isFile, isPublicFile } from '../host/pages.ts';
import type { PageOptions } from '../options.ts';
import { sourceAt } from './aliases.ts';

/**
 * The path of the image, font, recording or document that a URL names, if it exists and is not deployed in another way.
 * Other files are never taken in: a script or a style sheet needs bundling, and a `.php` file must not become public.
 */
export function assetSourceOf(
  output: Output,
  outDir: string,
  options: PageOptions,
  { tag, url, kind, isTail }: PageUrl,
): string | undefined {
  const file = kind === 'asset' && !isTail && !isIgnoredTag(output, tag) && sourceAt(output.root, options, url);
  if (!file || !(isMedia(file) || /\.(?:svg|vtt)$/i.test(file)) || isInside(outDir, file)) return undefined;
  const isPublic = url.startsWith('/') && isPublicFile(output, urlToPath(withoutQuery(url)));
  return !isPublic && isFile(file) ? file : undefined;
}
