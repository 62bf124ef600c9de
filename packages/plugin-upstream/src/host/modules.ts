// What `upstream()` asks of the host about the build's modules and the files to watch.
import { toPosix } from '@mapchain/core/internal';
import type { Output } from '@mapchain/pipeline';
import { watchesOnlyEarly } from '@mapchain/pipeline/host';

/** Has a change of `file` trigger a rebuild in watch mode. Call it from `start` or later. */
export function watchFile({ host, log }: Output, file: string): void {
  if (!watchesOnlyEarly(host.adapter)) return host.context.addWatchFile(file);
  if (!host.context.meta.watchMode) return;
  log.once('UNSUPPORTED_HOST', `Changing ${file} or a similar file starts no rebuild. That needs Rollup 4.6 or later.`);
}

/** Whether the host loaded a module under this ID. Call it from `start` or later. */
export function isModule({ host }: Output, id: string): boolean {
  // Vite writes IDs with forward slashes on Windows too.
  return [id, toPosix(id)].some((each) => host.context.getModuleInfo(each) != null);
}
