import { mayHavePlaceholder } from '@mapchain/release';
import { parse } from 'parse5';
import { elementsOf } from '../build/elements.ts';
import { findPlaceholders } from './find-placeholders.ts';
import { type ImportMap, parseImportMap, referencesOfImportMap } from './import-map.ts';
import type { Reference } from './scan-code.ts';
import { scanStyleSheet } from './scan-style-sheet.ts';

/** A tag that runs code, or loads a script or a style sheet. */
export interface CodeTag {
  role: 'classic' | 'module' | 'importmap' | 'modulepreload' | 'preload' | 'stylesheet';
  attributes: ReadonlyMap<string, string>;
  /** From the page's own folder, with the folder of `<base>` in front. */
  url: string | undefined;
  /** Whether it is a script with text in the place of a URL. */
  isInline: boolean;
  text: string;
  /** The policies that `<meta>` tags in front of it state. */
  policies: readonly string[];
}

export interface Page {
  references: Reference[];
  tags: CodeTag[];
  importMaps: ImportMap[];
  /** The folder that `<base>` names, or `''`. */
  base: string;
  /** Those of a bundler's template that nothing filled in. */
  placeholders: string[];
}

const MEDIA = ['img', 'source', 'video', 'audio', 'track'];
const CLASSIC = /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/;
/** A URL may hold commas, and ends at white space. Its descriptors end at a comma. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s[^,]*|$)/g;

function candidatesOf(srcset = ''): string[] {
  return Array.from(srcset.matchAll(CANDIDATE), (match) => match[1]!);
}

function roleOf(tag: string, attributes: ReadonlyMap<string, string>): CodeTag['role'] | undefined {
  const keyword = (name: string): string => attributes.get(name)?.trim().toLowerCase() ?? '';
  if (tag === 'script') {
    const type = keyword('type');
    return type === 'module' || type === 'importmap' ? type : CLASSIC.test(type) ? 'classic' : undefined;
  }
  const rel = tag === 'link' ? keyword('rel').split(/\s+/) : [];
  if (rel.includes('preload') && ['script', 'style'].includes(keyword('as'))) return 'preload';
  return (['stylesheet', 'modulepreload'] as const).find((role) => rel.includes(role));
}

function referencesOf(tag: string, attributes: ReadonlyMap<string, string>): Reference[] {
  const integrity = attributes.get('integrity');
  const at = (kind: Reference['kind'], urls: (string | undefined)[]): Reference[] =>
    urls.flatMap((url) => (url?.trim() ? { url: url.trim(), kind, integrity } : []));
  if (tag === 'script') return at('code', [attributes.get('src'), attributes.get('data-src')]);
  if (tag === 'link') {
    const rel = attributes.get('rel') ?? '';
    if (/\b(?:stylesheet|modulepreload)\b/i.test(rel)) return at('code', [attributes.get('href')]);
    if (!/\b(?:preload|prefetch|icon|manifest)\b/i.test(rel)) return [];
    return at('asset', [attributes.get('href'), ...candidatesOf(attributes.get('imagesrcset'))]);
  }
  if (!MEDIA.includes(tag)) return [];
  return at('asset', [attributes.get('src'), attributes.get('poster'), ...candidatesOf(attributes.get('srcset'))]);
}

/** A file that holds only an import map, for a server to put into its pages. */
export function scanImportMapFile(json: string): Page {
  const importMaps = [parseImportMap(json) ?? []].flat();
  return { references: importMaps.flatMap(referencesOfImportMap), tags: [], importMaps, base: '', placeholders: [] };
}

/** The files that a page loads. Links to other pages are routes, and not for a folder to answer. */
export function scanPage(html: string): Page {
  const document = parse(html, { scriptingEnabled: false });
  const references: Reference[][] = [];
  const tags: CodeTag[] = [];
  let policies: string[] = [];
  let base: string | undefined;
  for (const { tagName, attrs, childNodes, parentNode } of elementsOf(document)) {
    const attributes = new Map(attrs.map(({ name, value }) => [name, value]));
    const text = /^s(?:cript|tyle)$/.test(tagName)
      ? childNodes.map((node) => ('value' in node ? node.value : '')).join('')
      : '';
    if (tagName === 'base') base ??= attributes.get('href');
    const isPolicy = tagName === 'meta' && attributes.get('http-equiv')?.toLowerCase() === 'content-security-policy';
    if (isPolicy && parentNode?.nodeName === 'head')
      policies = policies.concat(attributes.get('content')?.split(',') ?? []);

    references.push(referencesOf(tagName, attributes));
    for (const css of [attributes.get('style'), tagName === 'style' && text]) {
      if (css) references.push(scanStyleSheet(css).references);
    }
    const role = roleOf(tagName, attributes);
    const url = attributes.get(tagName === 'link' ? 'href' : 'src')?.trim();
    const isInline = tagName === 'script' && url === undefined && text !== '';
    if (role && parentNode?.nodeName !== 'noscript') tags.push({ role, attributes, url, isInline, text, policies });
  }

  const importMaps = tags.flatMap(({ role, text }) => (role === 'importmap' && parseImportMap(text)) || []);
  const all = [...references, ...importMaps.map(referencesOfImportMap)].flat();
  const folder = base?.slice(0, base.lastIndexOf('/') + 1) ?? '';
  for (const each of [...all, ...tags]) {
    if (each.url && !/^(?:[\w+.-]+:|[/#])/.test(each.url)) each.url = folder + each.url;
  }
  const placeholders = mayHavePlaceholder(html) ? findPlaceholders(document) : [];
  return { references: all, tags, importMaps, base: folder, placeholders };
}
