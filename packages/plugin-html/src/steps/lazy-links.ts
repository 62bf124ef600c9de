// Under Vite, the build's own code makes requests too, at URLs that start with Vite's `base`. This step passes the page's
// options on to the preload helper, and reports the URLs that cannot follow them.
import type { Edit } from '@mapchain/core/internal';
import { LAZY_META } from '@mapchain/release';
import { insertBefore } from '@mapchain/release/edit';
import { keyword, tagsNamed } from '@mapchain/release/page';
import { type HtmlAttributes, lazyBase, lazySettingsTags } from '@mapchain/release/tags';
import { baseInCode } from '../host/pages.ts';
import { modulesOfTags, preloadLists } from '../page/page-modules.ts';
import type { Page } from '../page/page.ts';
import { beforeCode } from '../page/references.ts';
import { unusableBase } from '../page/server-base.ts';
import { perSite } from '../page/site.ts';
import { publicFolderOf } from '../page/urls.ts';
import { preloadAttributes } from './protect-tags.ts';

/** The attributes that change a request. The helper's links have `crossorigin="anonymous"` already. */
function requestAttributes(attributes: HtmlAttributes = {}): HtmlAttributes | undefined {
  const changesRequest = ([name, value]: [string, unknown]): boolean =>
    /^crossorigin$/i.test(name)
      ? value === 'use-credentials'
      : /^(?:referrerpolicy|fetchpriority)$/i.test(name) && typeof value === 'string';
  const own = Object.entries(attributes).filter(changesRequest);
  return own.length > 0 ? Object.fromEntries(own) : undefined;
}

/** The page's `publicPath`, if the URLs in the build's code start elsewhere. */
function otherBaseOf(page: Page): string | undefined {
  const [base, folder] = [baseInCode(page.output), publicFolderOf(page)];
  return base === undefined || folder === undefined ? undefined : lazyBase(base, folder);
}

const reported = perSite(() => new Set<string>());

/** Vite writes the URLs of images, fonts and workers into scripts and style sheets, where no page can change them. */
export function checkAssetUrls(page: Page): void {
  const folder = otherBaseOf(page);
  const [asset] = folder === undefined ? [] : modulesOfTags(page).flatMap(({ chunk }) => chunk?.assets ?? []);
  if (!asset || reported(page).has(folder!)) return;
  reported(page).add(folder!);
  const cause = `the build's code loads ${asset.name} from Vite's base, ${baseInCode(page.output)}. Set base: './', and such files load from wherever the code does`;
  if (page.serverBase !== undefined) throw unusableBase(page, cause);
  page.output.log.warn('UNUSABLE_BASE', `${page.name}: "publicPath" does not reach every file, because ${cause}.`);
}

/** Adds the `<meta>` tag that tells Vite's preload helper of the page's options. */
export function addLazySettings(page: Page): Edit[] {
  const { markup, options } = page;
  const script = options.preload === false ? false : requestAttributes(preloadAttributes(page));
  const tags = lazySettingsTags(
    { base: otherBaseOf(page), style: requestAttributes(options.attributes?.link), script },
    page.escaping,
  );
  if (tags.length === 0 || tagsNamed(markup, 'meta').some((tag) => keyword(tag, 'property') === LAZY_META)) return [];
  const hasLazyLinks = modulesOfTags(page).some((file) => preloadLists(page).has(file));
  return hasLazyLinks ? [insertBefore(markup, beforeCode(page), tags)] : [];
}
