// Which file a URL means. Paths here are decoded, and start behind the base. The handler and the servers' configs all
// follow these rules.
import { ASSET_EXTENSIONS, kindOf } from '../file-kinds.ts';
import type { DeliveryTable } from './table.ts';

/** The folder of the output in which nginx's config finds its copies of the pages. It is not served. */
export const NGINX_FOLDER = 'mapchain-nginx';

const DOTFILE = String.raw`(?:^|/)\.(?!well-known/)`;
const IS_DOTFILE = new RegExp(DOTFILE);

export const isDotfile = (name: string): boolean => IS_DOTFILE.test(name);

/** A regular expression for the names that are served only if the table lists them: records, maps, copies, dotfiles. */
export const PRIVATE_NAMES: string = [
  DOTFILE,
  String.raw`(?:^|/)(?:mapchain-\w+\.json|_headers|_redirects|_routes\.json)$`,
  String.raw`^(?:${NGINX_FOLDER}|_worker\.js)(?:/|$)`,
  String.raw`\.(?:map|br|gz|zst|dc[bz])$`,
].join('|');

/** The name of the file at each path. A page is also at its name without `.html`, and an `index.html` at its folder. */
export function pathsOf({ files }: DeliveryTable): Map<string, string> {
  const names = [...files.keys()];
  const short = names
    .filter((name) => kindOf(name) === 'html')
    .map((name) => [name.replace(/(^|\/)index\.html$|\.html$/, '$1'), name] as const);
  return new Map([...short, ...names.map((name) => [name, name] as const)]);
}

/** The folders that hold hashed files, each with its last slash. A folder that also holds a page may have routes. */
export function assetFolders({ files }: DeliveryTable): string[] {
  const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);
  const folders = new Set([...files].flatMap(([name, { immutable }]) => (immutable && folderOf(name)) || []));
  const pages = [...files].flatMap(([name, { immutable }]) => (!immutable && kindOf(name) === 'html' ? name : []));
  return [...folders].filter((folder) => !pages.some((page) => page.startsWith(folder))).sort();
}

/** A regular expression for the paths that never get the fallback page. Match it without regard to case. */
export const NEVER_ROUTES: string = String.raw`${PRIVATE_NAMES}|^\.well-known/|\.(?:${ASSET_EXTENSIONS})$`;

const NEVER_ROUTE = new RegExp(NEVER_ROUTES, 'i');

/**
 * Whether a path outside the asset folders gets the fallback page. A browser that navigates asks for HTML, so it gets
 * the page at `/users/jane.doe` too. A client that takes anything, such as a crawler, gets it at a path without a dot.
 */
export function isRoute(path: string, accept: string = '*/*'): boolean {
  return !NEVER_ROUTE.test(path) && (accept.includes('text/html') || (accept === '*/*' && !/\.[^/]*$/.test(path)));
}
