import { type Build, readFilledBuild } from '../build/build.ts';
import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import type { DiffOptions, DiffResult } from './types.ts';

function openBuild(options: DiffOptions, key: 'old' | 'new'): Build {
  const dir = options?.[key];
  if (typeof dir !== 'string' || dir === '') throw new InspectError('INVALID_OPTION', `Option "${key}" takes a path.`);
  return readFilledBuild({ dir, maps: options.maps });
}

/** Tells what a returning user downloads again for a release, and why. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  refuseUnknownOptions(options, ['old', 'new', 'maps']);
  const [before, after] = [openBuild(options, 'old'), openBuild(options, 'new')];
  return (await import('./diff-builds.ts')).diffBuilds(before, after);
}
