import { InspectError } from '../inspect-error.ts';
import type { SiteOptions } from '../verify/types.ts';

export interface SiteSettings {
  /** It ends in a slash. */
  url: URL;
  concurrency: number;
  /** In seconds. */
  timeout: number;
}

function invalid(option: string, takes: string): InspectError {
  return new InspectError('INVALID_OPTION', `Option "${option}" ${takes}.`);
}

/** Gives `undefined` if no site is to be checked. The messages do not repeat the URL, which may hold a password. */
export function siteSettingsOf(options: SiteOptions): SiteSettings | undefined {
  if (options.url === undefined) {
    const needless = (['concurrency', 'timeout'] as const).find((option) => options[option] !== undefined);
    if (needless) throw invalid(needless, 'has no effect without "url"');
    return undefined;
  }
  const { concurrency = 6, timeout = 30 } = options;
  const url = URL.parse(String(options.url));
  if (!url || !/^https?:$/.test(url.protocol) || url.search !== '' || url.hash !== '') {
    throw invalid(
      'url',
      'takes the address at which the folder is served, without a query, such as https://example.com/',
    );
  }
  if (!Number.isInteger(concurrency) || concurrency < 1) throw invalid('concurrency', 'takes a whole number from 1 on');
  if (typeof timeout !== 'number' || !(timeout > 0 && timeout <= 3600)) {
    throw invalid('timeout', 'takes a number of seconds above 0, up to 3600');
  }
  url.pathname = url.pathname.replace(/\/?$/, '/');
  return { url, concurrency, timeout };
}
