// What the naming of files needs to know about a host.
import path from 'node:path';
import type { Output } from '../../job.ts';
import type { Bundle, BundleFile } from '../../model/types.ts';
import { appConfigOf, frameworksOf } from '../frameworks/recognise.ts';

/** The URL at which the host expects the output folder. Only Vite has such a setting. */
export function outputBase({ host }: Output): string {
  return host.vite?.config.base ?? '/';
}

/** Whether no page loads these chunks as modules, though the same config also makes chunks that a page does load. */
export function isSideOutput({ host }: Output, bundle: Bundle): boolean {
  const config = host.vite?.config;
  if (config?.consumer === 'server') return true;
  // plugin-legacy tells its own output by the same sign.
  const isLegacy = bundle.files.some(({ chunk, name }) => chunk?.isEntry && name.includes('-legacy'));
  return isLegacy && config?.['isOutputOptionsForLegacyChunks'] !== undefined;
}

/** Why an import map cannot stand between the chunks of this output, and what to do, if the host is in the way. */
export function importMapObstacle({ host }: Output): string | undefined {
  const config = host.vite?.config;
  if (!config) return undefined;
  if ((config['experimental'] as { renderBuiltUrl?: unknown } | undefined)?.renderBuiltUrl) {
    return 'experimental.renderBuiltUrl gives chunks URLs that the map cannot know. Use base in its place';
  }
  return undefined;
}

/** Where a chunk lists the files to preload for its dynamic imports. Vite 8 resolves them through the import map. */
export function preloadListOf(code: string): { start: number; end: number } | undefined {
  const start = code.indexOf('const __vite__mapDeps=');
  const end = start === -1 ? -1 : code.indexOf('])))=>', start);
  return end === -1 ? undefined : { start, end };
}

export interface AppSide {
  /** A `'server'` build refers to assets and leaves writing them to the `'client'` build. */
  side: 'client' | 'server';
  /** A folder, absolute, in which the two builds can leave each other notes. */
  folder: string;
  /** Whether this is a server that is built without the client's config, as by `vite build --ssr`. */
  isSeparateRun: boolean;
}

/** Which of the two builds of a server-rendered app this can be. */
export function appSideOf({ host }: Output): AppSide | undefined {
  const config = host.vite?.config;
  if (!config || config.build.lib) return undefined;
  const folder = path.join(config['cacheDir'] as string, 'mapchain');
  const app = appConfigOf(host.vite!);
  const isSeparateRun = Boolean(app.build['ssr'] && !app['builder']) && frameworksOf(host.vite).length === 0;
  if (!config.build['emitAssets']) return { side: 'server', folder, isSeparateRun };
  return config.consumer === 'client' ? { side: 'client', folder, isSeparateRun } : undefined;
}

/** `chunkImportMap` has chunks import each other by IDs that it makes from the name patterns. */
function importMapIds({ name, content }: BundleFile): string[] {
  const isImportMap = name.endsWith('.json') && typeof content === 'string' && content.startsWith('{"imports":');
  return isImportMap ? (content.match(/[^"]+(?=":")/g) ?? []) : [];
}

/** The host's names that no file has: those of files that were removed or renamed, and those that never were files. */
export function removedNames({ host }: Output, { files }: Bundle): string[] {
  const present = new Set(files.map(({ hostName }) => hostName));
  return [...host.earlierNames, ...files.flatMap(importMapIds)].filter((name) => !present.has(name));
}
