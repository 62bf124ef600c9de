// A Content Security Policy blocks every inline script, an import map too, unless it knows the script's hash or nonce.
import { type Edit, listOf } from '@mapchain/core/internal';
import { contentOf, hasServerCode, keyword, lineFinder, scan, type Tag, tagsNamed } from '../markup/scan.ts';
import { type InlineScript, inlineScripts } from '../page/inline-scripts.ts';
import { edit, type Page } from '../page/page.ts';
import { integrityOf } from '../page/site.ts';

function isImportMap({ tag }: InlineScript): boolean {
  return keyword(tag, 'type') === 'importmap';
}

function hashOf({ code }: InlineScript): string {
  return `'${integrityOf(code, 'sha256')}'`;
}

/** The hashes that the import map gives to modules in `data:` URLs. */
function dataHashes({ code }: InlineScript): string[] {
  const items = code.matchAll(/"data:(?:[^"\\]|\\.)*"\s*:\s*"(sha256-[\w+/=]+)"/g);
  return Array.from(items, ([, value]) => `'${value}'`);
}

/** A frame whose document stands in `srcdoc` has the policy of its page. */
function scriptsInFrames({ markup }: Pick<Page, 'markup'>): InlineScript[] {
  return markup.tags.flatMap((tag) => {
    const document = tag.name === 'iframe' && tag.attributes.get('srcdoc')?.value;
    if (!document) return [];
    const frame = { markup: scan(`\uFEFF${document}`), encoding: 'utf-8' } as const;
    return [...inlineScripts(frame), ...scriptsInFrames(frame)];
  });
}

/** The forms of server code that minified JavaScript never has. It does have a plain `{{` or `{#`. */
const SERVER_CODE = /<\?|<%|\{%|\{!!|\{\{(?:[\s-]|[\w.$]+\}\})/;

/** Reports the inline code that no hash can allow. */
function reportUnhashable({ markup, name, output }: Page, scripts: InlineScript[]): void {
  const lineOf = lineFinder(markup.text);
  const report = (tags: Tag[], what: string): void => {
    if (tags.length === 0) return;
    const places = new Set(tags.map((tag) => `${name}:${lineOf(tag.start)}`));
    output.log.info('CSP_NOT_COVERED', `${listOf([...places])}: ${what}`);
  };
  const filled = scripts.filter(({ tag, code }) => hasServerCode(markup, contentOf(tag)) && SERVER_CODE.test(code));
  report(
    filled.map(({ tag }) => tag),
    'if a server fills in this script, its hash does not hold. Give the script a nonce, or move the values into a <script type="application/json">.',
  );
  const hasHandler = ({ attributes }: Tag): boolean =>
    [...attributes].some(([key, { value }]) => /^on[a-z]{3,}$/.test(key) && value.trim() !== '') ||
    /^\s*javascript:/i.test(attributes.get('href')?.value ?? '');
  report(
    markup.tags.filter(hasHandler),
    'the hashes do not allow code in an attribute, such as onload or a javascript: URL. Move it into a script.',
  );
}

/** Adds the hashes to a policy that the page states in a `<meta>` tag. */
function extendPolicy({ markup }: Page, hashes: string[]): Edit[] {
  return tagsNamed(markup, 'meta').flatMap((tag) => {
    const content = keyword(tag, 'http-equiv') === 'content-security-policy' && tag.attributes.get('content');
    if (!content) return [];
    const present = new Set(content.value.split(/[\s;]+/));
    const missing = hashes.filter((hash) => !present.has(hash));
    if (missing.length === 0) return [];
    // Vite escapes the quotes of a tag that a plugin adds, and their references end in a semicolon too.
    const written = markup.blanked.slice(content.start, content.end - 1);
    const directive = ['script-src-elem', 'script-src', 'default-src']
      .map((name) => new RegExp(`(?<=["';\\s])${name}\\s(?:&#?\\w+;|[^;])*`, 'i').exec(written))
      .find(Boolean);
    // A hash would switch 'unsafe-inline' off, and block the page's other inline scripts.
    if (!directive || (/unsafe-inline/i.test(directive[0]) && !/nonce-|sha\d+-/i.test(directive[0]))) return [];
    const start = content.start + directive.index + directive[0].trimEnd().length;
    const text = ` ${missing.join(' ')}`;
    return { start, end: start, text: markup.text[content.end - 1] === "'" ? text.replaceAll("'", '&#39;') : text };
  });
}

/** Has the page's own policy allow all of its inline scripts, and returns the sources that do so in `script-src`. */
export function allowScripts(page: Page): string[] {
  const scripts = inlineScripts(page);
  const all = [...scripts, ...scriptsInFrames(page)].map(hashOf);
  const hashes = [...new Set([...all, ...scripts.filter(isImportMap).flatMap(dataHashes)])];
  reportUnhashable(page, scripts);
  edit(page, extendPolicy(page, hashes));
  return hashes;
}

/** Without the import map, chunks load unchecked or not at all. So the page's own policy must not block it. */
export function allowImportMap(page: Page): void {
  if (!/content-security-policy/i.test(page.markup.text)) return;
  const maps = inlineScripts(page).filter(
    (script) => isImportMap(script) && !hasServerCode(page.markup, contentOf(script.tag)),
  );
  const edits = extendPolicy(page, maps.map(hashOf));
  if (edits.length === 0) return;
  edit(page, edits);
  const message = `The policy in ${page.name} would block its import map, so it has got the map's hash. Set "csp: true" to get the hash for a header too.`;
  page.output.log.once('CSP_HASHES', message);
}
