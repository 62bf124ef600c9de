// Finds the files that a page can load later, through imports. Its import map must cover them.
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';
import { type BundleFile, preloadListOf } from '@mapchain/pipeline';
import { keyword, type Tag } from '../markup/scan.ts';
import { importsIn, inlineScripts } from './inline-scripts.ts';
import { inputsOf } from './page-files.ts';
import type { Page } from './page.ts';
import { perFile, perSite, type Site } from './site.ts';
import { withoutQuery } from './urls.ts';

/** `roots` and all that they can import, at once or later. A script that is used by its URL may be imported by it. */
export function reachableFrom(roots: Iterable<BundleFile>): Set<BundleFile> {
  const reached = new Set(roots);
  for (const { chunk } of reached) {
    for (const files of chunk ? [chunk.imports, chunk.dynamicImports, chunk.assets] : []) {
      for (const file of files) if (file.kind === 'js') reached.add(file);
    }
  }
  return reached;
}

/** The chunks that belong to no page, such as those that plugins emit. Any page may load them. */
const sharedChunks = perSite((site) => {
  const claimed = reachableFrom([...inputsOf(site), ...site.pageScripts]);
  return site.bundle.files.filter((file) => file.chunk && !claimed.has(file));
});

/** The scripts that a page can load, starting from `roots`. A page without known roots may load any chunk. */
export function modulesOf(site: Site, roots: BundleFile[]): Set<BundleFile> {
  return reachableFrom(
    roots.length > 0 ? [...roots, ...sharedChunks(site)] : site.bundle.files.filter((file) => file.chunk),
  );
}

/** Style sheets by the last part of their names, and of their stable names. */
const stylesByBaseName = perSite(({ bundle }) => {
  const styles = new Map<string, BundleFile[]>();
  const named = [...bundle.files.map((file) => [file.name, file] as const), ...(bundle.importMap?.imports ?? [])];
  for (const [name, file] of named) {
    if (file.kind !== 'css') continue;
    const key = path.posix.basename(name);
    if (!styles.has(key)) styles.set(key, []);
    styles.get(key)!.push(file);
  }
  return styles;
});

/** A style sheet that is imported by itself, as in `import('./theme.css')`, is recorded only in the list of preloads. */
export const stylesOf: (file: BundleFile, site: Site) => BundleFile[] = perFile(({ chunk, content }, site) => {
  if (!chunk) return [];
  const list = preloadListOf(content as string);
  const names = (list && (content as string).slice(list.start, list.end).match(/[^"/]+\.css\b/g)) ?? [];
  const styles = stylesByBaseName(site);
  const listed = names.flatMap((name) => styles.get(name) ?? styles.get(urlToPath(withoutQuery(name))) ?? []);
  return [...new Set([...chunk.css, ...listed])];
});

/** The specifiers that the page's inline scripts import. */
export function inlineImports(page: Page): { tag: Tag; specifier: string }[] {
  return inlineScripts(page).flatMap(({ tag, code }) =>
    keyword(tag, 'type') === 'importmap' ? [] : importsIn(code).map((specifier) => ({ tag, specifier })),
  );
}

/** The `data:` URLs that a script imports. */
export const dataImportsOf: (file: BundleFile, site: Site) => string[] = perFile(({ content }) =>
  typeof content === 'string' && /data:\w+\/javascript/.test(content) ? importsIn(content).filter(isDataScript) : [],
);

export function isDataScript(url: string): boolean {
  return /^data:\w+\/javascript[^,]*,/.test(url);
}

/** The bytes that a browser gets for a `data:` URL. */
export function contentOfDataUrl(url: string): Buffer {
  const { href } = new URL(url);
  const comma = href.indexOf(',');
  const escaped = href.slice(comma + 1).replace(/#.*/, '');
  const bytes = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, /;\s*base64$/i.test(href.slice(0, comma)) ? 'base64' : 'latin1');
}
