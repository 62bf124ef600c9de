// A template is written before the build has names, so its tags point at `src/main.ts` or at `main.js`. This step
// points them at the final files.
import path from 'node:path';
import { type Edit, urlToPath } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { isOnOtherSite, isRelativeUrl, spellName, withoutQuery } from '@mapchain/release';
import { setAttributes } from '@mapchain/release/edit';
import { baseFolderOf, keyword, type PageUrl, type Tag, type UrlAttributes, urlsOf } from '@mapchain/release/page';
import { escapeHtml, type HtmlAttributes, SCRIPT_TYPES } from '@mapchain/release/tags';
import { furtherUrlAttributes, isIgnoredTag } from '../host/page-settings.ts';
import { isPublicFile } from '../host/pages.ts';
import { aliasesOf, sourceAt } from '../page/aliases.ts';
import { fileFinder } from '../page/file-finder.ts';
import { type Page, pageAt } from '../page/page.ts';
import { targetOf } from '../page/references.ts';
import { assetSourceOf } from '../page/template-assets.ts';
import { pageUrls } from '../page/urls.ts';

/** A file of the bundle, or one that Vite copies from its `public` folder. */
type Target = Pick<BundleFile, 'name'> & Partial<BundleFile>;

/** What follows the URL of the output folder in `url`. */
function nameBehind(urlOf: Page['urlOf'], url: string): string[] {
  const served = withoutQuery(urlOf({ name: '_' })).slice(0, -1);
  return url.startsWith(served) ? [urlToPath(withoutQuery(url.slice(served.length)))] : [];
}

/** The places on disk that the author of a URL can have meant, with the most likely first. */
function meanings({ bundle: { root, outDir }, name, options, urlOf }: Page, { url, isTail }: PageUrl): string[] {
  const inOutput = (folder: string): string => path.join(outDir, folder, urlToPath(withoutQuery(url)));
  if (isTail) return [inOutput('')];
  const source = sourceAt(root, options, url);
  const local = !source
    ? []
    : isRelativeUrl(url)
      ? [source, inOutput(path.dirname(name)), inOutput('')]
      : [inOutput(''), source];
  return [...local, ...nameBehind(urlOf, url).map((each) => path.join(outDir, each))];
}

/** Vite has put its base in front of a public file in its own pages. In a template, a slash alone stands there. */
function publicFileAt(
  { output, existing }: Page,
  origin: Pick<Page, 'defaultUrlOf'>,
  { url, isTail, kind }: PageUrl,
): Target | undefined {
  if (isTail || kind === 'link') return undefined;
  const names = [...(existing ? [] : nameBehind(() => '/_', url)), ...nameBehind(origin.defaultUrlOf, url)];
  const name = names.find((each) => isPublicFile(output, each));
  return name === undefined || /\.html?$/i.test(name) ? undefined : { name };
}

/** What makes a script tag right for the output's format. */
function typeFor({ bundle }: Page, tag: Tag, file: Target): HtmlAttributes {
  const type = SCRIPT_TYPES[bundle.format];
  if (tag.name !== 'script' || !file.chunk || type === undefined) return {};
  const given = keyword(tag, 'type') ?? '';
  // A module runs after the document is parsed, and its code may rely on that. So the classic script is deferred.
  if (type === false) return given === 'module' ? { type: false, defer: true } : {};
  // Any other type is for a loader of the page's own, such as a consent manager.
  return given !== type && /^(?:|module|\w+\/javascript)$/.test(given) ? { type } : {};
}

function point(page: Page, { tag, attribute, syntax, url, isTail, start, end }: PageUrl, file: Target): Edit[] {
  // A module is known by its URL. With a query, it would run again when a chunk imports it.
  const query = file.chunk ? '' : url.slice(withoutQuery(url).length);
  const own = isTail ? spellName(file.name) : page.urlOf(file);
  const final = own + (own.includes('?') ? query.replace(/^[^#]*/, '') : query);
  if (tag.name === 'use' && isOnOtherSite(final) && page.serverBase === undefined) {
    const message = `${page.name}: browsers load <use> only from the page's own origin, so they refuse ${final} if that is another. Put the symbol into the page, or serve the file yourself.`;
    page.output.log.warn('CROSS_ORIGIN_USE', message);
  }
  // Around a server's code, the author's choice of quotes stays.
  const keepsQuotes = syntax !== 'url' || isTail || page.serverBase !== undefined;
  if (!keepsQuotes) return setAttributes(page.markup, tag, { [attribute!]: final }, page.escaping);
  const text = syntax === 'css' ? final.replace(/[()']/g, '\\$&') : final;
  return [{ start, end, text: attribute ? escapeHtml(text, page.escaping) : text }];
}

/** The assets of a template function are found in a first call, in which it has to name them too. */
function reportLateAsset(page: Page, reference: PageUrl): void {
  if (
    typeof page.options.template !== 'function' ||
    !assetSourceOf(page.output, page.bundle.outDir, page.options, reference)
  )
    return;
  const message = `${page.name}: ${reference.url} is not in the build. The template function is called once before the build has files, with empty lists in "files", to find what it refers to. Have it return this URL then too.`;
  page.output.log.warn('ASSET_NOT_EMITTED', message);
}

function hasRelativeBase({ markup, name }: Page): boolean {
  const folder = markup.base && baseFolderOf(markup, name);
  return folder !== undefined && isRelativeUrl(folder);
}

/** Points the page's own URLs at the final files. */
export function rewriteTags(whole: Page): Edit[] {
  const { existing, markup, options, output } = whole;
  const isInPlace = existing !== undefined && options.publicPath === undefined && existing.name === whole.name;
  if (isInPlace && !hasRelativeBase(whole)) return [];
  const aliases = existing ? new Map<string, BundleFile>() : aliasesOf(whole);
  // The URLs in a page that the bundler wrote are relative to where it put that page, and not to the new `fileName`.
  // They also take no account of a `<base>`.
  const hostUrls = existing && pageUrls(whole, { ...whole, name: existing.name, isOutside: false });
  const hostPage = hostUrls && { ...hostUrls, ...fileFinder(whole, hostUrls) };
  // plugin-legacy names its entry in `data-src`.
  const further = (tag: Tag): UrlAttributes | undefined =>
    existing && tag.name === 'script' ? { url: ['data-src'] } : furtherUrlAttributes(output, tag);
  return urlsOf(markup, further).flatMap((reference) => {
    const { tag, url } = reference;
    if (withoutQuery(url) === '' || url.startsWith('data:') || isIgnoredTag(output, tag)) return [];
    const page = pageAt(whole, tag.start);
    if (isInPlace && (!isRelativeUrl(url) || targetOf(page.fileAt, reference))) return [];
    const origin = hostPage ?? page;
    const file: Target | undefined =
      targetOf(origin.fileAt, reference) ??
      (hostPage && targetOf(page.fileAt, reference)) ??
      publicFileAt(page, origin, reference) ??
      meanings(page, reference)
        .map((meaning) => aliases.get(meaning))
        .find(Boolean);
    if (!file) reportLateAsset(page, reference);
    // `<link rel="canonical">` and the like name a page, and not a file to load.
    if (!file || file.kind === 'html') return [];
    const type = existing ? {} : typeFor(page, tag, file);
    return [...point(page, reference, file), ...setAttributes(markup, tag, type, page.escaping)];
  });
}
