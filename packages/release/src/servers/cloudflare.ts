// For the static assets of Cloudflare Workers. Cloudflare deploys files and headers together, compresses by itself,
// takes ETags from the content, and has browsers revalidate whatever has no other `Cache-Control`.
import { IMMUTABLE } from '../delivery/headers.ts';
import { assetFolders, NEVER_ROUTES, NGINX_FOLDER, pathsOf } from '../delivery/routes.ts';
import { type DeliveryTable, OWN_RECORDS } from '../delivery/table.ts';
import { type ConfigInput, type Configs, sharedHeaders, varyOf } from './config.ts';
import { matcherOf, planRules, type Target } from './cloudflare-rules.ts';

const MAX_RULES = 100;
const MAX_LINE = 2000;
const [START, END] = ['# Start of the lines that mapchain writes', '# End of the lines that mapchain writes'];
const OUR_LINES = new RegExp(`^${START}$[^]*?^${END}$\\r?\\n?`, 'm');

/** The user's own rules: each pattern, with the names of the headers that it sets or removes. */
function parseRules(text: string): { matcher: RegExp; names: string[] }[] {
  const rules: { matcher: RegExp; names: string[] }[] = [];
  for (const line of text.split('\n').map((each) => each.trim())) {
    if (/^(?:\/|[^\s#]+:\/\/)/.test(line)) rules.push({ matcher: matcherOf(line), names: [] });
    else if (!line.startsWith('#'))
      rules.at(-1)?.names.push(
        line
          .replace(/^! |:.*/g, '')
          .trim()
          .toLowerCase(),
      );
  }
  return rules;
}

/** Cloudflare redirects every other spelling of a URL to this one. */
function urlsOf(table: DeliveryTable): Map<string, string> {
  const encode = (path: string): string => table.base + path.split('/').map(encodeURIComponent).join('/');
  const urls = new Map<string, string>();
  for (const [path, name] of pathsOf(table)) if (!urls.has(name)) urls.set(name, encode(path));
  return urls;
}

function headerLines(table: DeliveryTable, usersText: string): { lines: string[]; missed: string[] } {
  const usersRules = parseRules(usersText);
  const unwritable: string[] = [];
  const targets = new Map<string, Target>();
  for (const [name, url] of urlsOf(table)) {
    const file = table.files.get(name)!;
    // Cloudflare may compress any file, and does not say so to the caches behind it.
    const vary = varyOf(file.headers);
    const headers = Object.entries({ ...(file.immutable && { 'cache-control': IMMUTABLE }), ...file.headers, vary });
    const writable = headers.filter(([header, text]) => {
      const fits = text.trim() !== '' && !header.startsWith('#') && `${header}: ${text}`.length <= MAX_LINE;
      if (!fits) unwritable.push(`${header} for ${url}`);
      return fits;
    });
    const taken = new Set(usersRules.flatMap(({ matcher, names }) => (matcher.test(url) ? names : [])));
    targets.set(name, { url, headers: Object.fromEntries(writable), taken });
  }
  const all = [...targets.values()];
  const { 'cache-control': _caching, ...shared } = sharedHeaders(all.map(({ headers }) => headers));
  const limit = MAX_RULES - usersRules.length;
  // A wildcard also matches missing files, and a 404 must not be cached for a year. So it is the second choice.
  const onRoutes = (table.fallback && targets.get(table.fallback)?.headers) || shared;
  let plan = planRules(all, onRoutes, { limit, widen: false });
  if (plan.missed.length > 0) plan = planRules(all, onRoutes, { limit, widen: true });
  // If rules are still missing, a page is better off with no policy than with that of the fallback page.
  if (plan.missed.length > 0) plan = planRules(all, shared, { limit, widen: true });
  const lines = [...plan.rules.keys()]
    .sort()
    .flatMap((each) => [each, ...plan.rules.get(each)!.map((line) => `  ${line}`)]);
  return { lines, missed: [...unwritable, ...plan.missed] };
}

/** The file has the syntax of `.gitignore`. Cloudflare reads `_headers` and `_redirects` though they are listed. */
function ignoreLines({ unserved }: ConfigInput): string[] {
  const names = new Set([
    ...OWN_RECORDS,
    NGINX_FOLDER,
    ...unserved.filter((name) => !name.startsWith(`${NGINX_FOLDER}/`)),
  ]);
  for (const name of ['_headers', '.assetsignore']) names.delete(name);
  const escape = (name: string): string => name.replace(/[ *[\\\]]/g, '\\$&').replace(/\p{Cc}/gu, '?');
  return [...names].sort().map((name) => `/${escape(name)}`);
}

/** Cloudflare's own setting for single-page apps answers a missing script with the page too. */
function worker(table: DeliveryTable): string {
  return `// Written by mapchain. Cloudflare runs it only for a URL that is no file.
const base = ${JSON.stringify(table.base)};
const fallback = ${JSON.stringify((table.fallback && urlsOf(table).get(table.fallback)) ?? null)};
const assetFolders = ${JSON.stringify(assetFolders(table).map(encodeURI))};
const neverRoute = ${new RegExp(NEVER_ROUTES, 'i')};

export default {
  fetch(request, env) {
    const { pathname } = new URL(request.url);
    const path = pathname.slice(base.length);
    const accept = request.headers.get('accept') ?? '*/*';
    const wantsPage = accept.includes('text/html') || (accept === '*/*' && !/\\.[^/]*$/.test(path));
    const isAsset = neverRoute.test(path) || assetFolders.some((folder) => path.startsWith(folder));
    if (fallback && pathname.startsWith(base) && wantsPage && !isAsset) {
      return env.ASSETS.fetch(new Request(new URL(fallback, request.url), request));
    }
    return new Response('Not Found\\n', { status: 404, headers: { 'cache-control': 'no-cache' } });
  },
};
`;
}

export function cloudflareConfigs(input: ConfigInput): Configs {
  const usersText = (name: string): string =>
    String(input.read(name) ?? '')
      .replace(/^\uFEFF/, '')
      .replace(OUR_LINES, '');
  const withLines = (name: string, lines: string[]): string => [START, ...lines, END, usersText(name)].join('\n');
  const { lines, missed } = headerLines(input.table, usersText('_headers'));
  const more = missed.length > 3 ? ` and ${missed.length - 3} more` : '';
  const message =
    `Cloudflare will not send ${missed.slice(0, 3).join(', ')}${more}. Its _headers file takes ${MAX_RULES} rules, ` +
    `lines of ${MAX_LINE} characters and no empty value. Shorten the header, or give more files the same headers.`;
  return {
    files: [
      { place: 'output', name: '_headers', content: withLines('_headers', lines) },
      { place: 'output', name: '.assetsignore', content: withLines('.assetsignore', ignoreLines(input)) },
      { place: 'config', name: 'cloudflare.worker.js', content: worker(input.table) },
    ],
    warnings: missed.length > 0 ? [{ code: 'HEADERS_LEFT_OUT', message }] : [],
  };
}
