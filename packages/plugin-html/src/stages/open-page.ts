// Makes a page's first text into the page that the steps edit.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';
import { MapchainError } from '@mapchain/pipeline';
import { hasEarlyCharset } from '@mapchain/release/edit';
import {
  charsetOf,
  decode,
  type Decoded,
  hasServerCode,
  type Markup,
  quoteOf,
  scan,
  scriptDirectives,
} from '@mapchain/release/page';
import type { Escaping } from '@mapchain/release/tags';
import { baseInCode, hostUrlOf } from '../host/pages.ts';
import { aliasesOf } from '../page/aliases.ts';
import { fileFinder } from '../page/file-finder.ts';
import { isStaticName, type Page, type PagePlan, type Source } from '../page/page.ts';
import { referencesOf } from '../page/references.ts';
import { replaceBase, serverBaseOf, STAND_IN_BASE } from '../page/server-base.ts';
import type { Site } from '../page/site.ts';
import { pageUrls } from '../page/urls.ts';
import { sourceFileOf } from './plan-pages.ts';
import { readPage } from './read-template.ts';

function escapingFor(plan: PagePlan, { text, encoding }: Decoded, markup: Markup): Escaping {
  const isUnicode = charsetOf(markup) === 'utf-8';
  const isStatic = isStaticName(plan) && markup.blanked === text;
  return encoding !== 'bytes' && isUnicode && isStatic ? 'plain' : 'strict';
}

function sourceOf(site: Site, { existing, options: { template } }: PagePlan, text: string): Source | undefined {
  if (!existing) {
    if (template === undefined) return undefined;
    return typeof template === 'string' ? { file: path.resolve(site.bundle.root, template), text } : { text };
  }
  const file = sourceFileOf(site, existing);
  try {
    return file ? { file, text: decode(readFileSync(file)).text } : undefined;
  } catch {
    // The page is a plugin's virtual module.
    return undefined;
  }
}

/**
 * Without `publicPath`, the template's own tag for an entry may tell where the files are: `{{ static }}/main.js`. That is
 * not used where Vite has an absolute base, or where a policy needs an import map with a fixed text.
 */
function baseOfOwnTag(site: Site, { name, options }: PagePlan, markup: Markup): string | undefined {
  const hasOwnUrls = options.publicPath !== undefined || hostUrlOf(site.output, '_', name) !== undefined;
  const needsHashes = (options.csp && typeof options.csp !== 'object') || scriptDirectives(markup).length > 0;
  if (options.template === undefined || hasOwnUrls || needsHashes || markup.text === markup.blanked) return undefined;
  for (const { tag, url, isTail, start } of referencesOf(markup)) {
    const source = tag.attributes.get('src');
    if (!source || !isTail || !aliasesOf(site).get(path.join(site.bundle.outDir, urlToPath(url)))?.chunk) continue;
    const quote = quoteOf(markup, source);
    const span = { start: markup.text.indexOf(quote || '=', source.start) + 1, end: start };
    if (hasServerCode(markup, span)) return markup.text.slice(span.start, span.end);
  }
  return undefined;
}

/** Vite has escaped the server's code in its `base` by now, in the build's scripts too. */
function checkHostBase({ output }: Site, { name, existing }: PagePlan): void {
  const base = baseInCode(output);
  if (existing || !base || !/%7B|%3C|[{<]|^\/~\//i.test(base)) return;
  const message = `${name}: Vite's "base" cannot hold code for a server to fill in, and has become ${base}. Set base: './', and put that code into the option "publicPath" of html().`;
  throw new MapchainError('html', 'UNUSABLE_BASE', message);
}

export function pageFrom(site: Site, given: PagePlan, decoded: Decoded): Page {
  checkHostBase(site, given);
  const { text, encoding } = decoded;
  const written = scan(text);
  const serverBase = serverBaseOf(given.options.publicPath) ?? baseOfOwnTag(site, given, written);
  const plan = serverBase ? { ...given, options: { ...given.options, publicPath: STAND_IN_BASE } } : given;
  const markup = serverBase ? scan(replaceBase(text, serverBase, STAND_IN_BASE)) : written;
  const urlsBehind = (base: Markup | undefined): Page['beforeBase'] => {
    const urls = pageUrls(site, plan, base);
    return { ...urls, ...fileFinder(site, urls) };
  };
  return {
    ...site,
    ...plan,
    ...urlsBehind(markup),
    beforeBase: urlsBehind(undefined),
    markup,
    encoding,
    escaping: serverBase ? 'strict' : escapingFor(plan, decoded, markup),
    serverBase,
    hashesFiles: false,
    hadEarlyCharset: hasEarlyCharset({ markup: written, encoding }),
    source: () => sourceOf(site, plan, text),
  };
}

export async function openPage(site: Site, plan: PagePlan): Promise<Page> {
  return pageFrom(site, plan, await readPage(site, plan));
}
