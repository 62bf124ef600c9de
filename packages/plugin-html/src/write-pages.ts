// The `html` stage. A page is never rebuilt from a tree: each step returns edits to its text, and the rest stays.
import { createHash } from 'node:crypto';
import path from 'node:path';
import {
  type Bundle,
  type BundleFile,
  createFile,
  finalContent,
  isAppBuild,
  isExtension,
  isSideOutput,
  type Output,
  pageWriterOf,
} from '@mapchain/pipeline';
import { encode } from './markup/encoding.ts';
import { scan } from './markup/scan.ts';
import { callForHtml, openPage } from './open-page.ts';
import type { ResolvedOptions } from './options.ts';
import { edit, type Page, type Site } from './page.ts';
import { planPages } from './plan-pages.ts';
import { addNonces, allowImportMap, extendPolicy, scriptHashes } from './steps/csp.ts';
import { describePage } from './steps/describe-page.ts';
import { writeImportMap } from './steps/import-map.ts';
import { injectTags, removePreloads } from './steps/inject-tags.ts';
import { collapseSpace, dropComments } from './steps/minify-page.ts';
import { protectTags } from './steps/protect-tags.ts';
import { rewriteTags } from './steps/rewrite-tags.ts';

const STEPS = [rewriteTags, describePage, injectTags, removePreloads, protectTags, writeImportMap, addNonces];

const CSP_FILE = 'mapchain-csp.json';

function createSite(output: Output, bundle: Bundle): Site {
  const digests = new Map<string, string>();
  const digest = (file: BundleFile, algorithm: string): string => {
    const key = `${algorithm} ${file.name}`;
    const value =
      digests.get(key) ?? `${algorithm}-${createHash(algorithm).update(finalContent(file)).digest('base64')}`;
    digests.set(key, value);
    return value;
  };
  return { output, bundle, digest, isExtension: isExtension(output, bundle) };
}

async function minifyPage(page: Page): Promise<void> {
  const { minify } = page.options;
  if (minify === true) for (const step of [dropComments, collapseSpace]) edit(page, step(page));
  else if (minify) page.markup = scan(await callForHtml(page, 'minify', () => minify(page.markup.text)));
}

function store({ bundle, name, isOutside, markup, encoding }: Page): void {
  const content = encode({ text: markup.text, encoding });
  const present = bundle.files.find((file) => file.name === name);
  if (isOutside) bundle.outside.push({ path: path.join(bundle.outDir, name), content });
  else if (present) present.content = content;
  else bundle.files.push(createFile(name, content));
}

function reportHashes({ output, bundle }: Site, hashes: Map<string, string[]>): void {
  const scriptSrc = [...new Set([...hashes.values()].flat())];
  const report = { version: 1, scriptSrc, pages: Object.fromEntries(hashes) };
  bundle.files.push(createFile(CSP_FILE, `${JSON.stringify(report, undefined, 2)}\n`));
  if (scriptSrc.length === 0) return;
  output.log.info('CSP_HASHES', `Add to the policy's script-src: ${scriptSrc.join(' ')} (also in ${CSP_FILE}).`);
}

function reportNoPages(output: Output, bundle: Bundle): void {
  // An extension's builder makes its pages and its scripts in separate builds.
  if (!isAppBuild(output) || bundle.format !== 'es' || isSideOutput(output, bundle) || isExtension(output, bundle))
    return;
  const writer = pageWriterOf(output, bundle);
  if (writer) {
    const advice = 'Leave "html" out. For integrity values in your own tags, read those of hash({ manifest: true }).';
    return output.log.once(
      'NO_PAGES',
      `The pages come from ${writer}, so the options of html() do not reach them. ${advice}`,
    );
  }
  const message =
    'The build has no HTML page, so the options of html() do nothing. Set "template" or "fileName" to get one.';
  output.log.warn('NO_PAGES', message);
}

export async function writePages(output: Output, bundle: Bundle, options: ResolvedOptions): Promise<void> {
  const site = createSite(output, bundle);
  const plans = planPages(site, options);
  if (plans.length === 0 && options.isSet) reportNoPages(output, bundle);

  // All are opened before any is stored, since one page of the host's can be the template of several.
  const pages: Page[] = [];
  for (const plan of plans) pages.push(await openPage(site, plan));
  const hashes = new Map<string, string[]>();
  for (const page of pages) {
    for (const step of STEPS) edit(page, step(page));
    await minifyPage(page);
    if (page.options.csp === true) {
      const own = scriptHashes(page);
      hashes.set(page.name, own);
      edit(page, extendPolicy(page, own));
    } else if (bundle.importMap && !page.options.csp) allowImportMap(page);
    store(page);
  }
  if (hashes.size > 0) reportHashes(site, hashes);
}
