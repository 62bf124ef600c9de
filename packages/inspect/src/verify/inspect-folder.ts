import { readFilledBuild } from '../build/build.ts';
import { InspectError } from '../inspect-error.ts';
import type { VerifyOptions } from './types.ts';
import type { Inspected } from './verify-build.ts';

/** Runs every check on a folder. The checks are loaded only once the options are known to be good. */
export async function inspectFolder(options: VerifyOptions): Promise<Inspected> {
  const build = readFilledBuild(options);
  const { ignore = [] } = options;
  if (!Array.isArray(ignore) || ignore.some((word) => typeof word !== 'string')) {
    throw new InspectError('INVALID_OPTION', 'Option "ignore" takes an array of codes and file names.');
  }
  return (await import('./verify-build.ts')).inspectBuild(build, options);
}
