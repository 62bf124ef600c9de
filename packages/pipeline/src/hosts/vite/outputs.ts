// Which of Vite's kinds of output this is, and what Vite has added to its chunks.
import type { Bundle } from '../../model/types.ts';
import type { Output } from '../contract/host-output.ts';

/**
 * Whether this is a server's or plugin-legacy's output. No page loads such chunks as modules, though the same config
 * also makes chunks that a page does load.
 */
export function isSideOutput({ host }: Output, bundle: Bundle): boolean {
  const config = host.vite?.config;
  if (config?.consumer === 'server') return true;
  // plugin-legacy recognises its own output by this part of the name too.
  const isLegacy = bundle.files.some(({ chunk, name }) => chunk?.isEntry && name.includes('-legacy'));
  return isLegacy && config?.['isOutputOptionsForLegacyChunks'] !== undefined;
}

/** Where a chunk lists the files to preload for its dynamic imports. Vite 8 resolves them through the import map. */
export function preloadListOf(code: string): { start: number; end: number } | undefined {
  const start = code.indexOf('const __vite__mapDeps=');
  const end = start === -1 ? -1 : code.indexOf('])))=>', start);
  return end === -1 ? undefined : { start, end };
}

/** Whether the output runs on a server, as Vite's SSR build does. */
export function isServerBuild({ host }: Output): boolean {
  return host.vite?.config.consumer === 'server';
}

/** Whether the host writes HTML pages of its own, as Vite does. */
export function hostWritesPages({ host }: Output): boolean {
  return host.vite !== undefined;
}

/** Whether this is a build of a web worker, whose files will reach the main build as assets. */
export function isWorkerBuild({ host }: Output): boolean {
  return host.vite?.config.isWorker ?? false;
}
