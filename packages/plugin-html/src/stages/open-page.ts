// Gets a page's first text: from the bundle, a template file, a template function or nothing.
import { readFileSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { type BundleFile, causeOf, MapchainError } from '@mapchain/pipeline';
import { decode, type Decoded } from '../markup/encoding.ts';
import { charsetOf, type Markup, scan } from '../markup/scan.ts';
import { escapeHtml, type Escaping } from '../markup/write-tags.ts';
import type { PageFile, TemplateContext } from '../options.ts';
import { fileFinder } from '../page/file-finder.ts';
import { loadTags } from '../page/load-tags.ts';
import { entriesOf, filesFor } from '../page/page-files.ts';
import { algorithmOf, isStaticName, type Page, type PagePlan, type Source } from '../page/page.ts';
import type { Site } from '../page/site.ts';
import { pageUrls } from '../page/urls.ts';
import { sourceFileOf } from './plan-pages.ts';

const MINIMAL_PAGE = `<!doctype html>
<html>
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>App</title>
  </head>
  <body>
  </body>
</html>
`;

async function readTemplate({ bundle }: Site, plan: PagePlan, template: string): Promise<Uint8Array> {
  const file = path.resolve(bundle.root, template);
  const content = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'ENOENT' ? 'there is no such file' : causeOf(cause);
    const message = `${plan.name}: cannot read the template ${file}: ${reason}. A relative "template" starts at ${bundle.root}.`;
    throw new MapchainError('html', 'TEMPLATE_UNREADABLE', message, { cause });
  });
  const target = await realpath(path.join(bundle.outDir, plan.name)).catch(() => undefined);
  if (target === (await realpath(file))) {
    const message = `The page would overwrite its own template, ${relativePath(bundle.root, file)}. Change "fileName", or move the template.`;
    throw new MapchainError('html', 'TEMPLATE_OVERWRITTEN', message);
  }
  return content;
}

function contextFor(site: Site, plan: PagePlan): TemplateContext {
  const { urlOf } = pageUrls(site, plan);
  const algorithm = algorithmOf(plan.options);
  const describe = (file: BundleFile): PageFile => ({
    fileName: file.name,
    url: urlOf(file),
    integrity: algorithm && site.digest(file, algorithm),
  });
  const files = filesFor(site, plan, entriesOf(site, plan));
  const { styles, preloads, scripts } = loadTags({ bundle: site.bundle, urlOf, escaping: 'strict' }, files);
  const inBody = plan.options.inject === 'body';
  return {
    fileName: plan.name,
    title: plan.options.title,
    files: {
      scripts: files.scripts.map(describe),
      preloads: files.preloads.map(describe),
      styles: files.styles.map(describe),
    },
    tags: {
      head: [...styles, ...preloads, ...(inBody ? [] : scripts)].join('\n'),
      body: inBody ? scripts.join('\n') : '',
    },
    escape: (text) => escapeHtml(text),
  };
}

/** Runs a function of the user's that must return a page. */
export async function callForHtml(plan: PagePlan, option: string, call: () => unknown): Promise<string> {
  let result: unknown;
  try {
    result = await call();
  } catch (cause) {
    const message = `${plan.name}: the "${option}" function failed: ${causeOf(cause)}`;
    throw new MapchainError('html', 'FUNCTION_FAILED', message, { cause });
  }
  if (typeof result === 'string') return result;
  const message = `${plan.name}: the "${option}" function must return a string of HTML, not ${typeof result}.`;
  throw new MapchainError('html', 'FUNCTION_FAILED', message);
}

async function contentOf(site: Site, plan: PagePlan): Promise<string | Uint8Array> {
  const { template } = plan.options;
  if (plan.existing) return plan.existing.content;
  if (template === undefined) return MINIMAL_PAGE;
  if (typeof template === 'string') return readTemplate(site, plan, template);
  const context = contextFor(site, plan);
  return callForHtml(plan, 'template', () => template(context));
}

function escapingFor(plan: PagePlan, { text, encoding }: Decoded, markup: Markup): Escaping {
  const isUnicode = /^utf-?8$/.test(charsetOf(markup) ?? '');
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

export async function openPage(site: Site, plan: PagePlan): Promise<Page> {
  const decoded = decode(await contentOf(site, plan));
  const markup = scan(decoded.text);
  const urls = pageUrls(site, plan, markup);
  return {
    ...site,
    ...plan,
    ...urls,
    ...fileFinder(site, urls),
    markup,
    encoding: decoded.encoding,
    escaping: escapingFor(plan, decoded, markup),
    source: () => sourceOf(site, plan, decoded.text),
  };
}
