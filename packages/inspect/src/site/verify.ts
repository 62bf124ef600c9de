// The public `verify`. It lies here because the checks of a site build on those of its folder.
import { refuseUnknownOptions } from '../inspect-error.ts';
import { inspectFolder } from '../verify/inspect-folder.ts';
import type { VerifyOptions, VerifyResult } from '../verify/types.ts';
import { siteSettingsOf } from './options.ts';

/** Checks a finished build for wrong maps, missing files, wrong hashes and leaks. With `url`, it checks the site too. */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  refuseUnknownOptions(options, ['dir', 'maps', 'ignore', 'url', 'concurrency', 'timeout', 'onProgress']);
  const settings = siteSettingsOf(options ?? {});
  const folder = await inspectFolder(options);
  const site = settings && (await (await import('./check-site.ts')).checkSite(folder, settings, options.onProgress));
  return { ...folder.inspection.result(), ...(site && { site }) };
}
