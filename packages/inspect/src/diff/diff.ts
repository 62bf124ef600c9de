import { type Build, readBuild } from '../build/build.ts';
import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import type { DiffOptions, DiffResult } from './types.ts';

function openBuild(options: DiffOptions, key: 'old' | 'new'): Build {
  const dir = options?.[key];
  if (typeof dir !== 'string' || dir === '') throw new InspectError('INVALID_OPTION', `Option "${key}" takes a path.`);
  const build = readBuild({ dir, maps: options.maps });
  if (build.deploy.files.size > 0) return build;
  throw new InspectError('NO_FOLDER', `${dir} is empty. Build first, or name the folder that the build wrote.`);
}

/** Tells what a returning user downloads again for a release, and why. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  refuseUnknownOptions(options, ['old', 'new', 'maps']);
  const [before, after] = [openBuild(options, 'old'), openBuild(options, 'new')];
  return (await import('./diff-builds.ts')).diffBuilds(before, after);
}
