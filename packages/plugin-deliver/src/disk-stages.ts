import fs from 'node:fs';
import path from 'node:path';
import { isInside, listOf, relativePath } from '@mapchain/core/internal';
import { causeOf, type ExitStage, type Log, MapchainError, writeOrFail, type WrittenFolder } from '@mapchain/pipeline';
import { cacheFolderOf, DiskCache } from '@mapchain/release';
import { deliverFolder, derivedFilesOf, isRecord, listFiles } from '@mapchain/release/deliver';
import {
  DELIVERY_TABLE,
  type DeliverySettings,
  type DeliveryTable,
  isDotfile,
  readTable,
} from '@mapchain/release/delivery';
import type { ResolvedOptions } from './options.ts';

/** Not every bundler empties the folder. A build replaces a damaged table like any other. */
function lastTable(folder: WrittenFolder): DeliveryTable | undefined {
  try {
    return readTable(folder);
  } catch {
    return undefined;
  }
}

/** Runs before the release's files are noted for the store, which is to get their originals and none of our copies. */
export async function prepare(folder: WrittenFolder, log: Log): Promise<void> {
  folder.outdated = derivedFilesOf(lastTable(folder));
  const replaced = [...folder.files.values()].filter(
    ({ name, mapOf }) => !mapOf && (folder.formsOf(name)[0] ?? name) !== name,
  );
  for (const { name } of replaced) {
    const content = folder.read(name);
    if (content) await folder.add(name, content);
  }
  if (replaced.length === 0) return;
  const message = `Another plugin left only compressed copies of ${listOf(replaced.map(({ name }) => name).sort())}. The files were written again, since clients that take no such encoding need them.`;
  log.info('ORIGINALS_RESTORED', message);
}

/** The path of a base, which may be a whole URL. A relative base says nothing of where the folder is served. */
function basePath(base: string): string {
  return new URL(base.startsWith('.') ? '/' : base, 'http://localhost').pathname.replace(/\/?$/, '/');
}

function settingsOf({ dir, root, files }: WrittenFolder, options: ResolvedOptions): DeliverySettings {
  const configDir = path.resolve(root, options.configDir);
  const lowered = (headers: object): Record<string, string> =>
    Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
  return {
    compress: [...new Set(options.compress)],
    deltas: options.deltas !== false && [...files.values()].some(({ unhashedName }) => unhashedName),
    fallback: options.fallback ? options.fallback.replace(/^\.?\//, '') : undefined,
    headers: Object.entries(options.headers).map(([glob, headers]) => [glob, lowered(headers)]),
    servers: [...new Set(options.servers)],
    // The table is public, and must not tell of folders outside the project.
    configDir:
      options.servers.length > 0 && isInside(root, dir) && isInside(root, configDir)
        ? relativePath(dir, configDir)
        : undefined,
  };
}

export async function deliver(
  folder: WrittenFolder,
  options: ResolvedOptions & { base: string },
  log: Log,
): Promise<void> {
  folder.outdated = new Set();
  // A framework may clear away a whole output once it has used it.
  if (!fs.existsSync(folder.dir)) return;
  const settings = settingsOf(folder, options);
  if (options.deltas && !settings.deltas) {
    const message =
      'Option "deltas" has no effect without earlier releases to compare with. Set "hash: { keep: { dir } }".';
    log.warn('DELTAS_NEED_KEEP', message);
  }
  const cache = options.cache ? new DiskCache(cacheFolderOf(folder.root, options.cache, 'deliver')) : undefined;
  const writeConfig = (name: string, content: string | Uint8Array): Promise<void> =>
    writeOrFail(path.resolve(folder.root, options.configDir, name), content);
  const delivery = { folder, base: basePath(options.base), settings, built: folder.files, cache, writeConfig };
  const { messages } = await deliverFolder(delivery, lastTable(folder)).catch((cause: unknown) => {
    if (cause instanceof MapchainError) throw cause;
    throw new MapchainError(
      'deliver',
      'DELIVERY_FAILED',
      `Cannot prepare ${folder.dir} for its server: ${causeOf(cause)}.`,
      { cause },
    );
  });
  for (const { level, code, message } of messages) log[level === 'info' ? 'once' : 'warn'](code, message);
  await cache?.close();
  if (cache?.failure) {
    const message = `Cannot write the cache in ${cache.folder}: ${causeOf(cache.failure)}. Set "cache" to another folder, or to false.`;
    log.info('CACHE_NOT_WRITTEN', message);
  }
}

function stampsIn(dir: string): Map<string, string> {
  const files = fs.existsSync(dir) ? listFiles(dir).files : [];
  return new Map(Array.from(files, ([name, { size, mtimeMs }]) => [name, `${size} ${mtimeMs}`]));
}

/** Some tools write pages after the build has ended. What this returns tells of those as the process exits. */
export function watchFolder({ dir }: WrittenFolder): ExitStage {
  const before = stampsIn(dir);
  return (log) => {
    const changed = [...stampsIn(dir)].flatMap(([name, stamp]) => (before.get(name) === stamp ? [] : name));
    const late = changed.filter((name) => !isRecord(name) && !isDotfile(name));
    if (late.length === 0 || changed.includes(DELIVERY_TABLE)) return;
    const message = `Another tool wrote ${listOf(late.sort())} after the build had ended, so ${DELIVERY_TABLE} is out of date. Run "mapchain finish" on ${relativePath(process.cwd(), dir)} after that tool.`;
    log.warn('TABLE_OUTDATED', message);
  };
}
