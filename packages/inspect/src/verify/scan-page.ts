import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5';
import type { Reference } from './scan-code.ts';

export interface Page {
  references: Reference[];
  /** The keys of its import maps, which need not be files. */
  specifiers: string[];
}

const MEDIA_ATTRIBUTES = ['src', 'poster'];

function stringsOf(value: unknown): [string, string][] {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}

export function scanImportMap(json: string): Page {
  let map: { imports?: unknown; scopes?: object; integrity?: unknown };
  try {
    map = (JSON.parse(json) ?? {}) as typeof map;
  } catch {
    // A server's template may still have to fill it in.
    return { references: [], specifiers: [] };
  }
  const imports = [map.imports, ...Object.values(map.scopes ?? {})].flatMap(stringsOf);
  const references: Reference[] = [
    ...imports.map(([, url]): Reference => ({ url, kind: 'code' })),
    ...stringsOf(map.integrity).map(([url, integrity]): Reference => ({ url, kind: 'code', integrity })),
  ];
  return { references, specifiers: imports.map(([specifier]) => specifier) };
}

function referencesOf(tag: string, attributes: Map<string, string>): Reference[] {
  const integrity = attributes.get('integrity');
  const at = (kind: Reference['kind'], ...urls: (string | undefined)[]): Reference[] =>
    urls.flatMap((url) => (url?.trim() ? { url: url.trim(), kind, integrity } : []));
  if (tag === 'script') return at('code', attributes.get('src'), attributes.get('data-src'));
  if (tag === 'link') {
    const rel = attributes.get('rel') ?? '';
    if (/\b(?:stylesheet|modulepreload)\b/i.test(rel)) return at('code', attributes.get('href'));
    return /\b(?:preload|prefetch|icon|manifest)\b/i.test(rel) ? at('asset', attributes.get('href')) : [];
  }
  if (!['img', 'source', 'video', 'audio', 'track'].includes(tag)) return [];
  const set = attributes.get('srcset') ?? '';
  const candidates = set.includes('data:') ? [] : set.split(/,\s+/).map((each) => each.trim().split(/\s/)[0]);
  return at('asset', ...MEDIA_ATTRIBUTES.map((name) => attributes.get(name)), ...candidates);
}

/** The files that a page loads. Links to other pages are routes, and not for a folder to answer. */
export function scanPage(html: string): Page {
  const page: Page = { references: [], specifiers: [] };
  let base: string | undefined;
  const pending: Tree.Node[] = [parse(html, { scriptingEnabled: false })];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!('childNodes' in node)) continue;
    for (const child of node.childNodes.toReversed()) pending.push(child);
    if (!('tagName' in node)) continue;
    const attributes = new Map(node.attrs.map(({ name, value }) => [name, value]));
    if (node.tagName === 'base') base ??= attributes.get('href');
    const isImportMap = node.tagName === 'script' && attributes.get('type')?.toLowerCase() === 'importmap';
    const inner = isImportMap
      ? scanImportMap((node.childNodes[0] as Tree.TextNode | undefined)?.value ?? '')
      : undefined;
    page.references = page.references.concat(inner?.references ?? referencesOf(node.tagName, attributes));
    if (inner) page.specifiers = page.specifiers.concat(inner.specifiers);
  }
  const folder = base?.replace(/[^/]*$/, '') ?? '';
  for (const each of page.references) if (!/^(?:[\w+.-]+:|[/#])/.test(each.url)) each.url = folder + each.url;
  return page;
}
