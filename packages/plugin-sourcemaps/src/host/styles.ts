// Which modules Vite made each style sheet from. The pipeline records that by watching Vite's CSS plugins.
import type { Bundle, BundleFile, Output, StyleModule } from '@mapchain/pipeline';
import { recordedStyles } from '@mapchain/pipeline/host';

/** The modules from which the host may have made a style sheet, in their order. Only Vite makes any. */
export function styleModulesOf(output: Output, file: BundleFile): StyleModule[] {
  return recordedStyles(output)?.modulesOf?.(file) ?? [];
}

/**
 * The client's style modules in a fixed order, for work that can be done while Rolldown renders on its own threads. The
 * list is empty on Rollup, which keeps this thread busy.
 */
export function stylesWhileRendering(output: Output): StyleModule[] {
  const { host } = output;
  if (!host.vite || host.isRollup || host.vite.config.consumer === 'server') return [];
  return [...(recordedStyles(output)?.modules.values() ?? [])].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** Whether Vite has made style sheets from modules, and we have not seen how. */
export function missedStyles(output: Output, { files }: Bundle): boolean {
  const { host } = output;
  if (!host.vite?.config.build['sourcemap'] || recordedStyles(output)?.modulesOf) return false;
  return files.some(({ chunk, asset }) => chunk?.css.length || asset?.originalFileNames[0] === 'style.css');
}
