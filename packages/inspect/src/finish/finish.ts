import { readBuild } from '../build/build.ts';
import { realFolder } from '../build/list-folder.ts';
import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import type { FinishOptions, FinishResult } from './types.ts';

/**
 * Makes import maps, integrity values and CSP hashes true for the pages that a tool wrote after the build, and updates
 * the delivery table if the folder has one.
 */
export async function finish(options: FinishOptions): Promise<FinishResult> {
  refuseUnknownOptions(options, ['dir', 'configDir']);
  const { deploy } = readBuild(options);
  if (deploy.files.size === 0) {
    const message = `${options.dir} is empty. Build first, or name the folder that the build wrote.`;
    throw new InspectError('NO_FOLDER', message);
  }
  const [{ finishFolder }, { deliverAgain, folderAt, tableIn }] = await Promise.all([
    import('./finish-folder.ts'),
    import('./deliver-again.ts'),
  ]);
  const folder = folderAt(realFolder(options.dir));
  const table = tableIn(folder);
  const repaired = await finishFolder(deploy);
  if (!table) return repaired;
  const { written, configs, warnings } = await deliverAgain(folder, table, options.configDir);
  return {
    pages: repaired.pages,
    written: [...new Set([...repaired.written, ...written])].sort(),
    configs,
    warnings: [...repaired.warnings, ...warnings],
  };
}
