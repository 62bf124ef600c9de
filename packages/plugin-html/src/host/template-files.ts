// Tells the host of the files that a template needs and that no module imports.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { isWatching, type Output } from '@mapchain/pipeline';
import { watchesOnlyEarly } from '@mapchain/pipeline/host';

export function outputFolderOf({ host }: Output): string {
  return host.outDir;
}

/** Has a change to the file start a rebuild, and returns its absolute path. */
export function watchFile(output: Output, file: string): string {
  const absolute = path.resolve(output.root, file);
  if (!watchesOnlyEarly(output.host.adapter)) output.host.context.addWatchFile(absolute);
  else if (isWatching(output)) {
    const message = 'Rollup before 4.6 cannot watch the files that a template uses, so changing one starts no rebuild.';
    output.log.once('UNSUPPORTED_HOST', message);
  }
  return absolute;
}

/** Adds a file to the build as an asset. Returns a function that gives the host's name for it, once there is one. */
export function emitAsset({ host, root }: Output, file: string): () => string {
  const names = { name: path.basename(file), originalFileName: relativePath(root, file) };
  // With a `name` in the place of a `fileName`, the host names the file by `assetFileNames`.
  const asset: unknown = { type: 'asset', ...names, source: readFileSync(file) };
  const reference = host.context.emitFile(asset as Parameters<typeof host.context.emitFile>[0]);
  return () => host.context.getFileName(reference);
}
