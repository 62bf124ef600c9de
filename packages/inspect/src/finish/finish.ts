import { readBuild } from '../build/build.ts';
import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import type { FinishOptions, FinishResult } from './types.ts';

/** Makes import maps, integrity values and CSP hashes true for the pages that a tool wrote after the build. */
export async function finish(options: FinishOptions): Promise<FinishResult> {
  refuseUnknownOptions(options, ['dir']);
  const { deploy } = readBuild(options);
  if (deploy.files.size === 0) {
    const message = `${options.dir} is empty. Build first, or name the folder that the build wrote.`;
    throw new InspectError('NO_FOLDER', message);
  }
  return (await import('./finish-folder.ts')).finishFolder(deploy);
}
