import {
  filesToCheck,
  folderUrl,
  type HtmlAttributes,
  IMPORT_MAP_TYPES,
  importMapOf,
  inRunOrder,
  integrityAttributes,
  lazyBase,
  lazySettingsTags,
  loadTags,
  type Manifest,
  type ManifestEntry,
  reachableFrom,
  SCRIPT_TYPES,
  scriptJson,
  spellName,
  writeTag,
} from '@mapchain/release/tags';
import { type ListedFile, readManifest } from './read-manifest.ts';
import { checkOptions, ServeError } from './serve-error.ts';

export interface RenderTagsOptions {
  /**
   * The URL at which the output folder is served.
   * @default the manifest's `base`
   */
  base?: string;
  /**
   * The nonce of this response's Content Security Policy. Every tag gets it, and so do the links for lazy chunks.
   * @default none
   */
  nonce?: string;
}

function entryNamed({ entries }: Manifest, name: string): ManifestEntry {
  const entry = Object.hasOwn(entries, name)
    ? entries[name]
    : Object.values(entries).find(({ source }) => source === name);
  if (entry && typeof name === 'string') return entry;
  const message = `The build has no entry "${name}". The entries are: ${Object.keys(entries).join(', ')}.`;
  throw new ServeError('UNKNOWN_ENTRY', message);
}

/**
 * Returns the HTML that loads these entries, for a page's head: style sheets, the import map, preloads and scripts. An
 * entry is given by its name or by the path of its source. Call it once for a page, since a page has one import map.
 */
export function renderTags(
  manifest: Manifest,
  entries: string | readonly string[],
  options: RenderTagsOptions = {},
): string {
  checkOptions('renderTags', options, ['base', 'nonce']);
  const { files, unclaimed, fileNamed } = readManifest(manifest);
  const { format } = manifest;
  const chosen = [entries].flat().map((name) => entryNamed(manifest, name));
  const scripts = [...new Set(chosen.map(({ file }) => fileNamed(file)))].filter(({ chunk }) => chunk);
  if (scripts.length > 0 && !(format in SCRIPT_TYPES)) {
    const message = `No script tag can load a '${format}' output. Build it as 'es', 'iife', 'umd' or 'system'.`;
    throw new ServeError('UNLOADABLE_FORMAT', message);
  }
  const styles = [
    ...new Set(chosen.flatMap(({ css, othersCss }) => css.filter((name) => !othersCss?.includes(name)))),
  ].map(fileNamed);
  const preloads = format === 'es' ? inRunOrder(scripts).filter((file) => !scripts.includes(file)) : [];

  const { nonce } = options;
  const folder = folderUrl(options.base ?? manifest.base);
  const urlOf = ({ name }: { name: string }): string => folder + spellName(name);
  const attributesOf = ({ integrity }: ListedFile): HtmlAttributes => ({ ...integrityAttributes(integrity), nonce });
  const tags = loadTags({ styles, preloads, scripts }, { format, escaping: 'strict', urlOf, attributesOf });

  const modules = reachableFrom(scripts.length > 0 ? [...scripts, ...unclaimed] : []);
  const isSystem = format === 'system';
  const map = importMapOf({
    isSystem,
    checked: filesToCheck(
      modules,
      new Set([...styles, ...preloads, ...scripts]),
      (file) => file.preloadedCss,
      isSystem,
    ),
    stable: Object.entries(manifest.importMap ?? {}).map(([key, name]): [string, ListedFile] => [key, fileNamed(name)]),
    urlOf,
    integrityOf: ({ integrity }) => integrity,
    hasFile: (name) => files.has(name),
  });

  const forLazyChunks: string[] = [];
  const type = IMPORT_MAP_TYPES[format];
  if (type && scripts.length > 0 && Object.keys(map).length > 0) {
    forLazyChunks.push(`${writeTag('script', { type, nonce }, 'strict')}${scriptJson(map, 'strict')}</script>`);
  }
  if ([...modules].some(({ preloadedCss }) => preloadedCss)) {
    forLazyChunks.push(...lazySettingsTags({ base: lazyBase(manifest.base, folder) }, 'strict'));
    // Vite's preload helper takes the nonce for its links from this tag.
    if (nonce !== undefined) forLazyChunks.push(writeTag('meta', { property: 'csp-nonce', nonce }, 'strict'));
  }
  return [...tags.styles, ...forLazyChunks, ...tags.preloads, ...tags.scripts].join('\n');
}
