// What a page loads and runs. The page is read by the same code that html() writes it with.
import { explicitUrl, isRelativeUrl, mayHavePlaceholder } from '@mapchain/release';
import {
  baseFolderOf,
  contentOf,
  type Decoded,
  findPlaceholders,
  hasRel,
  hasServerCode,
  type InlineScript,
  inlineScripts,
  isBehindBase,
  isRun,
  keyword,
  type Markup,
  scan,
  type Tag,
  urlsOf,
} from '@mapchain/release/page';
import { groupBy } from '../group-by.ts';
import { type ImportMap, parseImportMap, withUrls } from './import-map.ts';
import type { Reference } from './scan-code.ts';

/** A tag that runs code, or loads a script or a style sheet. */
export interface CodeTag {
  role: 'classic' | 'module' | 'importmap' | 'modulepreload' | 'preload' | 'stylesheet';
  tag: Tag;
  /** From the page's own folder, with the folder of `<base>` in front. */
  url: string | undefined;
  /** An inline script's text. It has two if that depends on an encoding which the page leaves to the server. */
  texts: string[];
}

export interface Page {
  markup: Markup;
  references: Reference[];
  tags: CodeTag[];
  /** Their URLs start at the page's own folder, as those of tags do. */
  importMaps: ImportMap[];
  systemMaps: ImportMap[];
  /** The way from the page's own folder to the one that `<base>` names, or `''`. */
  base: string;
  /** Puts that way in front of a tag's URL, if `<base>` applies to it. */
  locate(url: string, tag: Tag): string;
  /** Those of a bundler's template that nothing filled in. */
  placeholders: string[];
}

/** Stands for the start of a URL that a server fills in. The rest is checked like a URL on a CDN. */
const FILLED_START = 'https://filled-in-by-the-server.invalid/';

function roleOf(tag: Tag): CodeTag['role'] | undefined {
  if (tag.name === 'script') {
    const type = keyword(tag, 'type');
    return type === 'module' || type === 'importmap'
      ? type
      : isRun(tag) && type !== 'speculationrules'
        ? 'classic'
        : undefined;
  }
  if (hasRel(tag, 'preload') && ['script', 'style'].includes(keyword(tag, 'as') ?? '')) return 'preload';
  return (['stylesheet', 'modulepreload'] as const).find((role) => hasRel(tag, role));
}

function wayToBase(markup: Markup, name: string): string {
  if (!markup.base) return '';
  const folder = baseFolderOf(markup, name) ?? FILLED_START;
  return isRelativeUrl(folder) ? '../'.repeat(name.split('/').length - 1) + folder : folder;
}

function mapIn(markup: Markup, tag: Tag, [text]: string[]): ImportMap | undefined {
  const content = contentOf(tag);
  const blanked = markup.blanked.slice(content.start, content.end);
  // Server code is blank, so a string that begins with it begins with spaces.
  const filled = (): string =>
    blanked.replace(/"(?:[^"\\]|\\.)*"/g, (string) => string.replace(/^" +\/?/, `"${FILLED_START}`));
  return parseImportMap(hasServerCode(markup, content) ? filled() : (text ?? blanked));
}

function placeholdersIn(markup: Markup): string[] {
  const found = mayHavePlaceholder(markup.text) ? findPlaceholders(markup) : [];
  return [...new Set(found.filter(({ holdsIn }) => holdsIn !== 'known').map(({ text }) => text.replace(/\s+/g, ' ')))];
}

/** The files that the page `name` loads. Links to other pages are routes, and not for a folder to answer. */
export function scanPage({ text, encoding }: Decoded, name: string): Page {
  const markup = scan(text);
  const base = wayToBase(markup, name);
  const located = (url: string, { start }: Tag): string =>
    base && isBehindBase(markup, start) && isRelativeUrl(url) && !/^[#?]/.test(url)
      ? explicitUrl(base + url.replace(/^\.\//, ''))
      : url;

  // plugin-legacy names its entry in `data-src`.
  const urls = urlsOf(markup, (tag) => (tag.name === 'script' ? { url: ['data-src'] } : undefined)).flatMap(
    ({ tag, attribute, kind, url, isTail }) =>
      kind === 'link' || tag.isInTemplate
        ? []
        : { tag, attribute, kind, url: isTail ? FILLED_START + url : located(url, tag) },
  );
  const references = urls.map(({ tag, attribute, kind, url }) => ({
    url,
    kind,
    integrity: attribute === 'style' ? undefined : tag.attributes.get('integrity')?.value,
  }));

  const urlOf = new Map(
    urls.flatMap(({ tag, attribute, url }) => (/^(?:src|href)$/.test(attribute ?? '') ? [[tag, url] as const] : [])),
  );
  const scripts = groupBy<InlineScript, Tag>(inlineScripts({ markup, encoding }), ({ tag }) => tag);
  const textsOf = (tag: Tag): string[] => scripts.get(tag)?.map(({ code }) => code) ?? [];
  const active = markup.tags.filter((tag) => !tag.isInTemplate && !tag.isInNoscript);
  const tags = active.flatMap((tag) => {
    const role = roleOf(tag);
    return role ? { role, tag, url: urlOf.get(tag), texts: textsOf(tag) } : [];
  });
  const mapsOfType = (type: string): ImportMap[] =>
    active.flatMap((tag) => {
      const map = tag.name === 'script' && keyword(tag, 'type') === type && mapIn(markup, tag, textsOf(tag));
      return map ? withUrls(map, (url) => located(url, tag)) : [];
    });
  const [importMaps, systemMaps] = [mapsOfType('importmap'), mapsOfType('systemjs-importmap')];
  return {
    markup,
    references,
    tags,
    importMaps,
    systemMaps,
    base,
    locate: located,
    placeholders: placeholdersIn(markup),
  };
}
