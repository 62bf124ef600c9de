// The `html` stage. A page is never rebuilt from a tree: each step returns edits to its text, and the rest stays.
import path from 'node:path';
import {
  type Bundle,
  type BundleFile,
  createFile,
  type DiskStage,
  isExtension,
  isSideOutput,
  type Output,
  pageWriterOf,
} from '@mapchain/pipeline';
import { mayHavePlaceholder } from '@mapchain/release';
import { isAppBuild } from '../host/pages.ts';
import { CSP_FILE } from '@mapchain/release/edit';
import { encode, scan } from '@mapchain/release/page';
import type { ResolvedOptions } from '../options.ts';
import { edit, type Page, type PagePlan } from '../page/page.ts';
import { bundleTags } from '../page/references.ts';
import { createSite, filesByName } from '../page/site.ts';
import { reportPlaceholders } from '../placeholders/report.ts';
import { collapseSpace, dropComments } from '../steps/minify-page.ts';
import { listHashes, reportHashes } from './csp-file.ts';
import { secureLateEdits, type WrittenSite } from './late-edits.ts';
import { fillPage } from './fill-page.ts';
import { openPage } from './open-page.ts';
import { callForHtml } from './read-template.ts';
import { planPages } from './plan-pages.ts';
import { securePage } from './secure-page.ts';

async function minifyPage(page: Page): Promise<void> {
  const { minify } = page.options;
  if (minify === true) for (const step of [dropComments, collapseSpace]) edit(page, step(page));
  else if (minify) page.markup = scan(await callForHtml(page, 'minify', () => minify(page.markup.text)));
}

function store(page: Page): string | Uint8Array {
  const { bundle, name, isOutside, markup, encoding } = page;
  const content = encode({ text: markup.text, encoding });
  const present = filesByName(page).get(name);
  if (isOutside) bundle.outside.push({ path: path.join(bundle.outDir, name), content });
  else if (present) present.content = content;
  else bundle.files.push(createFile(name, content));
  return content;
}

/** The host drops an entry that only imports, and writes tags for its imports. Those then belong to that page. */
function notePageScripts(page: Page): void {
  if (!page.existing) return;
  for (const { tag, file } of bundleTags(page)) {
    if (tag.name === 'script' && file.chunk?.isEntry === false) page.pageScripts.add(file);
  }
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

/** For a build in which no option asks for a change to the host's pages. */
export async function checkPages(output: Output, bundle: Bundle, options: ResolvedOptions): Promise<void> {
  const site = createSite(output, bundle, []);
  for (const plan of planPages(site, options)) {
    if (mayHavePlaceholder(plan.existing!.content)) reportPlaceholders(await openPage(site, plan));
  }
}

/** Returns the stage that secures what other plugins have since added to the pages on disk. */
export async function writePages(
  output: Output,
  bundle: Bundle,
  options: ResolvedOptions,
  legacyChunks: readonly BundleFile[],
): Promise<DiskStage> {
  const site = createSite(output, bundle, legacyChunks);
  const plans = planPages(site, options);
  if (plans.length === 0 && options.isSet) reportNoPages(output, bundle);

  // All are opened before any is stored, since one page of the host's can be the template of several.
  const pages = new Map<PagePlan, Page>();
  for (const plan of plans) pages.set(plan, await openPage(site, plan));
  pages.forEach(notePageScripts);
  const written: WrittenSite = { site, pages: new Map(), hashes: new Map(), styles: new Map(), unlisted: [] };
  for (const [plan, page] of pages) {
    fillPage(page);
    reportPlaceholders(page);
    const hashes = await securePage(page, minifyPage);
    if (hashes) listHashes(written, page, hashes);
    else if (!plan.isOutside) written.unlisted.push(page.name);
    written.pages.set(plan, store(page));
    pages.delete(plan);
  }
  if (written.hashes.size > 0) bundle.files.push(createFile(CSP_FILE, reportHashes(output.log, written)));
  return (folder) => secureLateEdits(written, folder);
}
