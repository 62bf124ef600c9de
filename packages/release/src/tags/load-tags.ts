// The tags that load files, for each output format.
import { type Escaping, type HtmlAttributes, writeTag } from './escape.ts';
import { LAZY_META } from './lazy-meta.ts';

/** The files that a page has tags for, each list in loading order. */
export interface PageFiles<File> {
  styles: File[];
  preloads: File[];
  scripts: File[];
}

export interface TagSettings<File> {
  format: string;
  escaping: Escaping;
  urlOf(file: File): string;
  /** Further attributes for a file's tag. */
  attributesOf?(file: File): HtmlAttributes;
}

/** The `type` of a script tag. `false` is a classic script, and a browser cannot load a format that is not listed. */
export const SCRIPT_TYPES: Partial<Record<string, string | false>> = {
  es: 'module',
  system: 'systemjs-module',
  iife: false,
  umd: false,
};

/** The `type` of the import map, for the formats that have one. */
export const IMPORT_MAP_TYPES: Partial<Record<string, string>> = { es: 'importmap', system: 'systemjs-importmap' };

/** A browser can check a file from another origin only if it asks for it with CORS. */
export function integrityAttributes(integrity: string): HtmlAttributes {
  return { crossorigin: true, integrity };
}

export function loadTags<File>(files: PageFiles<File>, settings: TagSettings<File>): PageFiles<string> {
  const type = SCRIPT_TYPES[settings.format];
  const tag = (name: string, own: HtmlAttributes, key: string, file: File): string =>
    writeTag(name, { ...own, [key]: settings.urlOf(file), ...settings.attributesOf?.(file) }, settings.escaping);
  const script = (file: File): string => `${tag('script', type ? { type } : { defer: true }, 'src', file)}</script>`;
  return {
    styles: files.styles.map((file) => tag('link', { rel: 'stylesheet' }, 'href', file)),
    preloads: files.preloads.map((file) => tag('link', { rel: 'modulepreload' }, 'href', file)),
    scripts: type === undefined ? [] : files.scripts.map(script),
  };
}

/** What a page asks of Vite's preload helper, which adds the links for lazy chunks and their style sheets. */
export interface LazySettings {
  /** The URL of the output folder, if it is not Vite's `base`. */
  base?: string;
  /** The attributes for each kind of link. `false` leaves the preloads of scripts out. */
  style?: HtmlAttributes;
  script?: HtmlAttributes | false;
}

/**
 * The URL that the helper must put in the place of Vite's `base`, for a page that loads the output from `folder`. With
 * a relative `base` the helper starts at the URL of the importing chunk, which is right wherever that came from.
 */
export function lazyBase(base: string, folder: string): string | undefined {
  return base === folder || base === '' || base.startsWith('.') || folder.startsWith('.') ? undefined : folder;
}

/** The tag that passes these settings to the helper, if there are any. */
export function lazySettingsTags({ base, ...links }: LazySettings, escaping: Escaping): string[] {
  const json = JSON.stringify(links);
  if (base === undefined && json === '{}') return [];
  return [
    writeTag('meta', { property: LAZY_META, content: base ?? '', 'data-links': json !== '{}' && json }, escaping),
  ];
}
