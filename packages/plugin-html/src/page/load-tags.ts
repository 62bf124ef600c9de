// The tags that load files, for each output format.
import type { BundleFile, Format } from '@mapchain/pipeline';
import { writeTag } from '../markup/write-tags.ts';
import type { HtmlAttributes } from '../options.ts';
import type { PageFiles } from './page-files.ts';
import type { Page } from './page.ts';

/** The `type` of a script tag. `false` is a classic script, and a browser cannot load a format that is not listed. */
export const SCRIPT_TYPES: Partial<Record<Format, string | false>> = {
  es: 'module',
  system: 'systemjs-module',
  iife: false,
  umd: false,
};

export function loadTags(
  { bundle, urlOf, escaping }: Pick<Page, 'bundle' | 'urlOf' | 'escaping'>,
  files: PageFiles,
): Record<keyof PageFiles, string[]> {
  const type = SCRIPT_TYPES[bundle.format];
  const kind: HtmlAttributes = type ? { type } : { defer: true };
  const script = (file: BundleFile): string =>
    `${writeTag('script', { ...kind, src: urlOf(file) }, escaping)}</script>`;
  const link = (rel: string) => (file: BundleFile) => writeTag('link', { rel, href: urlOf(file) }, escaping);
  return {
    styles: files.styles.map(link('stylesheet')),
    preloads: files.preloads.map(link('modulepreload')),
    scripts: type === undefined ? [] : files.scripts.map(script),
  };
}
