// A template is written before the build has names, so its tags point at `src/main.ts` or at `main.js`. This step
// points them at the final files.
import path from 'node:path';
import { type Edit, hasScheme, urlToPath } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { keyword, type Tag } from '../markup/scan.ts';
import { escapeHtml, setAttributes } from '../markup/write-tags.ts';
import type { HtmlAttributes } from '../options.ts';
import { fileFinder } from '../page/file-finder.ts';
import { SCRIPT_TYPES } from '../page/load-tags.ts';
import type { Page } from '../page/page.ts';
import { type Reference, referencesOf, targetOf } from '../page/references.ts';
import { perSite } from '../page/site.ts';
import { pageUrls, spell, withoutQuery } from '../page/urls.ts';

/** Entries and assets by the absolute paths of their sources, and by where they would lie without a hash. */
const aliasesOf = perSite(({ bundle: { root, outDir, files } }) => {
  const aliases = new Map<string, BundleFile>();
  for (const file of files) {
    const { chunk, asset } = file;
    if (chunk && !chunk.isEntry) continue;
    const sources = chunk ? [chunk.facadeModuleId] : (asset?.originalFileNames ?? []);
    const names = chunk
      ? [chunk.name + path.extname(file.name), chunk.preliminaryName.replace(/[-._]?!~\{.+?\}~/, '')]
      : (asset?.names ?? []).flatMap((name) => [name, path.join(path.dirname(file.name), path.basename(name))]);
    for (const source of sources) if (source) aliases.set(path.resolve(root, source), file);
    for (const name of [...names, file.hostName ?? file.name]) aliases.set(path.join(outDir, name), file);
  }
  return aliases;
});

/** The places on disk that the author of a URL can have meant. */
function meanings({ bundle, name, options, urlOf }: Page, { url, tailStart }: Reference): string[] {
  const { root, outDir } = bundle;
  const served = withoutQuery(urlOf({ name: '_' })).slice(0, -1);
  const wanted = urlToPath(withoutQuery(url));
  if (tailStart !== undefined) return [path.join(outDir, wanted)];
  const found = url.startsWith(served) ? [path.join(outDir, urlToPath(withoutQuery(url.slice(served.length))))] : [];
  if (hasScheme(url) || url.startsWith('//')) return found;
  const template = typeof options.template === 'string' ? path.dirname(path.resolve(root, options.template)) : root;
  const folders = url.startsWith('/') ? [outDir, root] : [template, path.dirname(path.join(outDir, name)), outDir];
  return [...folders.map((folder) => path.join(folder, wanted)), ...found];
}

/** What makes a script tag right for the output's format. */
function typeFor({ bundle }: Page, tag: Tag, file: BundleFile): HtmlAttributes {
  const type = SCRIPT_TYPES[bundle.format];
  if (tag.name !== 'script' || !file.chunk || type === undefined) return {};
  const given = keyword(tag, 'type') ?? '';
  // A module runs after the document is parsed, and its code may rely on that. So the classic script is deferred.
  if (type === false) return given === 'module' ? { type: false, defer: true } : {};
  // Any other type is for a loader of the page's own, such as a consent manager.
  return given !== type && /^(?:|module|\w+\/javascript)$/.test(given) ? { type } : {};
}

function point(page: Page, { tag, name, url, tailStart }: Reference, file: BundleFile): Edit[] {
  if (tailStart !== undefined) {
    return [{ start: tailStart, end: tailStart + url.length, text: escapeHtml(spell(file.name), page.escaping) }];
  }
  // A module is known by its URL. With a query, it would run again when a chunk imports it.
  const query = file.chunk ? '' : url.slice(withoutQuery(url).length);
  const final = page.urlOf(file);
  return setAttributes(page.markup, tag, { [name]: final.includes('?') ? final : final + query }, page.escaping);
}

/** Points the page's own tags at the final files. */
export function rewriteTags(page: Page): Edit[] {
  const { existing, markup, options } = page;
  if (existing && options.publicPath === undefined && existing.name === page.name) return [];
  const aliases = existing ? new Map<string, BundleFile>() : aliasesOf(page);
  // The URLs in a page that the bundler wrote are relative to where it put that page, and not to the new `fileName`.
  const origin = existing
    ? fileFinder(page, pageUrls(page, { ...page, name: existing.name, isOutside: false }, markup))
    : page;
  return referencesOf(markup).flatMap((reference) => {
    const { tag } = reference;
    const file =
      targetOf(origin.fileAt, reference) ??
      meanings(page, reference)
        .map((meaning) => aliases.get(meaning))
        .find(Boolean);
    // `<link rel="canonical">` and the like name a page, and not a file to load.
    if (!file || file.kind === 'html') return [];
    const type = existing ? {} : typeFor(page, tag, file);
    return [...point(page, reference, file), ...setAttributes(markup, tag, type, page.escaping)];
  });
}
