// A Content Security Policy blocks every inline script, an import map too, unless it knows the script's hash or nonce.
import { listOf } from '@mapchain/core/internal';
import { hashEdits, importMapHashEdits, inlineHashes, isImportMap, styleHashEdits } from '@mapchain/release/edit';
import {
  allowsInline,
  type InlineScript,
  inlineScripts,
  isFilledScript,
  lineFinder,
  scriptDirectives,
  type Tag,
} from '@mapchain/release/page';
import { sortedByName } from '@mapchain/release/tags';
import { modulesOfTags } from '../page/page-modules.ts';
import { algorithmOf, edit, type Page } from '../page/page.ts';
import { bundleTags } from '../page/references.ts';
import { STAND_IN_BASE, unusableBase } from '../page/server-base.ts';

/** Reports the inline code that no hash can allow. */
function reportUnhashable({ markup, name, output }: Page, scripts: InlineScript[]): void {
  const lineOf = lineFinder(markup.text);
  const report = (tags: Tag[], what: string): void => {
    if (tags.length === 0) return;
    const places = new Set(tags.map((tag) => `${name}:${lineOf(tag.start)}`));
    output.log.info('CSP_NOT_COVERED', `${listOf([...places])}: ${what}`);
  };
  const filled = scripts.filter(({ tag }) => isFilledScript(markup, tag));
  report(
    filled.map(({ tag }) => tag),
    'if a server fills in this script, its hash no longer matches. Give the script a nonce, or move the values into a <script type="application/json">.',
  );
  const hasHandler = ({ attributes }: Tag): boolean =>
    [...attributes].some(([key, { value }]) => /^on[a-z]{3,}$/.test(key) && value.trim() !== '') ||
    /^\s*javascript:/i.test(attributes.get('href')?.value ?? '');
  report(
    markup.tags.filter(hasHandler),
    'the hashes do not allow code in an attribute, such as onload or a javascript: URL. Move it into a script.',
  );
}

/** The integrity values of the scripts that the page can load. A policy that lists one allows that file. */
export function fileHashes(page: Page): string[] {
  if (!page.hashesFiles) return [];
  const files = [...modulesOfTags(page), ...bundleTags(page).map(({ file }) => file)].filter(
    ({ kind }) => kind === 'js',
  );
  return sortedByName(files).map((file) => `'${page.digest(file, algorithmOf(page.options)!)}'`);
}

/**
 * Has the page's own policy allow all of its inline scripts and styles, and the files with the hashes `ofFiles` where it needs
 * that. Returns the sources that do so in `script-src`.
 */
export function allowInlineCode(page: Page, ofFiles: string[]): string[] {
  const hashes = inlineHashes(page);
  reportUnhashable(page, inlineScripts(page));
  edit(page, hashEdits(page.markup, hashes, ofFiles));
  edit(page, styleHashEdits(page));
  return [...new Set([...hashes, ...ofFiles])];
}

/** An import map that holds a base for the server to fill in has no fixed text, so only a nonce can allow it. */
export function checkServerFilledMap(page: Page): void {
  if (page.serverBase === undefined) return;
  const map = inlineScripts(page).find((script) => isImportMap(script) && script.code.includes(STAND_IN_BASE));
  if (!map || (page.options.csp !== true && scriptDirectives(page.markup).every((each) => allowsInline(each, map))))
    return;
  const advice = "Use csp: { nonce }, with that nonce in the page's policy";
  throw unusableBase(page, `the server changes the import map's text, so no hash in a policy can allow it. ${advice}`);
}

/** Without the import map, chunks load unchecked or not at all. So the page's own policy must not block it. */
export function allowImportMap(page: Page): void {
  const edits = importMapHashEdits(page);
  if (edits.length === 0) return;
  edit(page, edits);
  const message = `The policy in ${page.name} would block its import map, so the map's hash was added to it. Set "csp: true" to get the hash for a header too.`;
  page.output.log.once('CSP_HASHES', message);
}
