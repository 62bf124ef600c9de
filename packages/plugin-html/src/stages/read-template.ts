// Gets a page's first text: from the bundle, a template file, a template function or nothing.
import { readFile, realpath } from 'node:fs/promises';
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { type BundleFile, causeOf, MapchainError, type Output } from '@mapchain/pipeline';
import { decode, type Decoded, scan, urlsOf } from '@mapchain/release/page';
import { escapeHtml, loadTags } from '@mapchain/release/tags';
import { fillVariables, furtherUrlAttributes } from '../host/page-settings.ts';
import { watchFile } from '../host/template-files.ts';
import type { PageFile, PageOptions, TemplateContext } from '../options.ts';
import { entriesOf, filesFor } from '../page/page-files.ts';
import { algorithmOf, type PagePlan } from '../page/page.ts';
import { serverBaseOf, STAND_IN_BASE, withServerBase } from '../page/server-base.ts';
import type { Site } from '../page/site.ts';
import { assetSourceOf } from '../page/template-assets.ts';
import { pageUrls } from '../page/urls.ts';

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
    const message = `${plan.name}: cannot read the template ${file}: ${reason}. The path in "template" is relative to ${bundle.root}.`;
    throw new MapchainError('html', 'TEMPLATE_UNREADABLE', message, { cause });
  });
  const target = await realpath(path.join(bundle.outDir, plan.name)).catch(() => undefined);
  if (target === (await realpath(file))) {
    const message = `The page would overwrite its own template, ${relativePath(bundle.root, file)}. Change "fileName", or move the template.`;
    throw new MapchainError('html', 'TEMPLATE_OVERWRITTEN', message);
  }
  return content;
}

/** What a template function is given before the build has files. */
function emptyContext(output: Output, fileName: string, { title }: PageOptions): TemplateContext {
  return {
    fileName,
    title,
    files: { scripts: [], preloads: [], styles: [] },
    tags: { head: '', body: '' },
    escape: (text) => escapeHtml(text),
    watch: (file) => watchFile(output, file),
  };
}

function contextFor(site: Site, plan: PagePlan): TemplateContext {
  const { options } = plan;
  const base = serverBaseOf(options.publicPath);
  const { urlOf } = pageUrls(site, base ? { ...plan, options: { ...options, publicPath: STAND_IN_BASE } } : plan);
  const algorithm = algorithmOf(options);
  const describe = (file: BundleFile): PageFile => ({
    fileName: file.name,
    url: withServerBase(urlOf(file), base),
    integrity: algorithm && site.digest(file, algorithm),
  });
  const files = filesFor(site, plan, entriesOf(site, plan));
  const { styles, preloads, scripts } = loadTags(files, { format: site.bundle.format, urlOf, escaping: 'strict' });
  const inBody = options.inject === 'body';
  const join = (tags: string[]): string => withServerBase(tags.join('\n'), base);
  return {
    ...emptyContext(site.output, plan.name, options),
    files: {
      scripts: files.scripts.map(describe),
      preloads: files.preloads.map(describe),
      styles: files.styles.map(describe),
    },
    tags: { head: join([...styles, ...preloads, ...(inBody ? [] : scripts)]), body: join(inBody ? scripts : []) },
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

/** A page's first text. In a template, Vite's variables are filled in, as Vite has done in its own pages. */
export async function readPage(site: Site, plan: PagePlan): Promise<Decoded> {
  const { text, encoding } = decode(await contentOf(site, plan));
  const escape = (value: string): string =>
    encoding === 'bytes' ? value.replace(/[^\t-~]+/g, (run) => escapeHtml(run)) : value;
  return { text: plan.existing ? text : fillVariables(site.output, text, escape), encoding };
}

/**
 * The paths of the images and other assets that a page's template refers to. They must be known before the build names
 * its files. A template that fails here has none: `readPage` reports the failure, or succeeds once it is given the files.
 */
export async function findTemplateAssets(output: Output, outDir: string, options: PageOptions): Promise<string[]> {
  const { template, fileName = 'index.html' } = options;
  if (template === undefined) return [];
  let text: string;
  try {
    const context = emptyContext(output, relativePath(outDir, path.resolve(outDir, fileName)), options);
    text = decode(
      await (typeof template === 'string' ? readFile(path.resolve(output.root, template)) : template(context)),
    ).text;
  } catch {
    return [];
  }
  const urls = urlsOf(scan(text), (tag) => furtherUrlAttributes(output, tag));
  return urls.flatMap((url) => assetSourceOf(output, outDir, options, url) ?? []);
}
