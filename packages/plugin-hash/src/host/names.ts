// What the naming of files needs to know about a host.
import path from 'node:path';
import type { Bundle, BundleFile, Output } from '@mapchain/pipeline';
import { appConfigOf, frameworksOf } from '@mapchain/pipeline/host';

/** The URL at which the host expects the output folder. Only Vite has such a setting. */
export function outputBase({ host }: Output): string {
  return host.vite?.config.base ?? '/';
}

export interface AppSide {
  /** A `'server'` build refers to assets and leaves writing them to the `'client'` build. */
  side: 'client' | 'server';
  /** A folder, absolute, in which the two builds can leave each other notes. */
  folder: string;
  /** Whether this is a server that is built without the client's config, as by `vite build --ssr`. */
  isSeparateRun: boolean;
}

/** Says whether this output could be the client's or the server's build of a server-rendered app. */
export function appSideOf({ host }: Output): AppSide | undefined {
  const config = host.vite?.config;
  if (!config || config.build.lib) return undefined;
  const folder = path.join(config['cacheDir'] as string, 'mapchain');
  const app = appConfigOf(host.vite!);
  const isSeparateRun = Boolean(app.build['ssr'] && !app['builder']) && frameworksOf(host.vite).length === 0;
  if (!config.build['emitAssets']) return { side: 'server', folder, isSeparateRun };
  return config.consumer === 'client' ? { side: 'client', folder, isSeparateRun } : undefined;
}

/**
 * The IDs in the import map of Vite's `chunkImportMap`. Vite makes them from the name patterns, so they hold stand-ins
 * though they name no file.
 */
function importMapIds({ name, content }: BundleFile): string[] {
  const isImportMap = name.endsWith('.json') && typeof content === 'string' && content.startsWith('{"imports":');
  return isImportMap ? (content.match(/[^"]+(?=":")/g) ?? []) : [];
}

/** The host's names that no file has: those of files that were removed or renamed, and those that never were files. */
export function removedNames({ host }: Output, { files }: Bundle): string[] {
  const present = new Set(files.map(({ hostName }) => hostName));
  return [...host.history.names, ...files.flatMap(importMapIds)].filter((name) => !present.has(name));
}
