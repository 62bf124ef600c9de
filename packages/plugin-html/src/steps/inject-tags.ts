import type { Edit } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { endOfBody, endOfHead, findMarker, insertAfter, insertBefore, replaceSpan } from '@mapchain/release/edit';
import { hasRel, keyword, type Tag, tagsNamed, wholeOf } from '@mapchain/release/page';
import { loadTags, type PageFiles } from '@mapchain/release/tags';
import { entriesOf, filesFor } from '../page/page-files.ts';
import { type Page, pageAt } from '../page/page.ts';
import { bundleTags } from '../page/references.ts';

/** The files that the page needs and does not load yet. */
function missingFiles(page: Page): PageFiles<BundleFile> {
  const present = bundleTags(page);
  const loadedBy = (isKind: (tag: Tag) => boolean): Set<BundleFile> =>
    new Set(present.filter(({ tag }) => isKind(tag)).map(({ file }) => file));
  const without = (files: BundleFile[], loaded: Set<BundleFile>): BundleFile[] =>
    files.filter((file) => !loaded.has(file));

  const scripts = loadedBy((tag) => tag.name === 'script');
  const needed = filesFor(page, page, [...new Set([...entriesOf(page, page), ...scripts])]);
  const preloads = loadedBy((tag) => hasRel(tag, 'modulepreload'));
  const styles = loadedBy((tag) => hasRel(tag, 'stylesheet'));
  return {
    scripts: without(needed.scripts, scripts),
    preloads: without(needed.preloads, preloads),
    styles: without(needed.styles, styles),
  };
}

/** Modules must come after the page's own import map, wherever its author put that. */
function insertAtEnd({ markup }: Page, offset: number, tags: string[]): Edit {
  const map = tagsNamed(markup, 'script').findLast((tag) => keyword(tag, 'type') === 'importmap');
  return map && map.start >= offset ? insertAfter(markup, wholeOf(map), tags) : insertBefore(markup, offset, tags);
}

/** Adds the tags for the page's entries: style sheets, then preloads, then scripts. */
export function injectTags(page: Page): Edit[] {
  const { markup, options, existing } = page;
  if (existing && !options.entries) return [];
  const markers = { head: findMarker(markup, 'head'), body: findMarker(markup, 'body') };
  const files = missingFiles(page);
  const inBody = options.inject === 'body' || (options.inject !== 'head' && markers.body !== undefined);

  const hasHead = tagsNamed(markup, '#doctype', 'html', 'head', '/head', 'body').length > 0;
  // In a fragment, the marked place may be the only one that the server renders.
  const linksIn = !hasHead && markers.body && !markers.head ? 'body' : 'head';
  const scriptsIn = inBody ? 'body' : linksIn;

  return (['head', 'body'] as const).flatMap((part) => {
    const marker = markers[part];
    const place = (tags: string[]): Edit =>
      marker
        ? replaceSpan(markup, marker, tags)
        : insertAtEnd(page, part === 'head' ? endOfHead(markup) : endOfBody(markup), tags);
    const { urlOf, escaping, bundle } = pageAt(page, place([]).start);
    const { styles, preloads, scripts } = loadTags(files, { format: bundle.format, urlOf, escaping });
    const tags = [...(part === linksIn ? [...styles, ...preloads] : []), ...(part === scriptsIn ? scripts : [])];
    return marker || (options.inject !== false && tags.length > 0) ? place(tags) : [];
  });
}

/** Takes out the preloads that the host wrote. */
export function removePreloads(page: Page): Edit[] {
  if (!page.existing || page.options.preload !== false) return [];
  return bundleTags(page).flatMap(({ tag }) => (hasRel(tag, 'modulepreload') ? replaceSpan(page.markup, tag, []) : []));
}
