import { readBuild } from '../build/build.ts';
import { InspectError, refuseUnknownOptions } from '../inspect-error.ts';
import { siteSettingsOf } from './site/options.ts';
import type { VerifyOptions, VerifyResult } from './types.ts';

/** Checks a finished build for broken maps, references and hashes, and for leaks. With `url`, it checks the deployed site too. */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  refuseUnknownOptions(options, ['dir', 'maps', 'ignore', 'url', 'concurrency', 'timeout', 'onProgress']);
  const build = readBuild(options);
  const site = siteSettingsOf(options);
  const { ignore = [] } = options;
  if (!Array.isArray(ignore) || ignore.some((word) => typeof word !== 'string')) {
    throw new InspectError('INVALID_OPTION', 'Option "ignore" takes an array of codes and file names.');
  }
  if (build.deploy.files.size === 0) {
    throw new InspectError(
      'NO_FOLDER',
      `${options.dir} is empty. Build first, or name the folder that the build wrote.`,
    );
  }
  return (await import('./verify-build.ts')).verifyBuild(build, { ...options, site });
}
