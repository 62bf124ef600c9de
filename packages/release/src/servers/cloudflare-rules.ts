// Finds few rules for Cloudflare's `_headers` that give each URL its headers. Cloudflare joins the values of rules that
// overlap, and applies rules in the order of their paths. So apart from `/*`, no two rules here set one header of a URL.
import { escapeRegExp } from '@mapchain/core/internal';

export interface Target {
  /** The URL's path, as Cloudflare spells it. */
  url: string;
  headers: Record<string, string>;
  /** The names of the headers that the user's own rules decide. */
  taken: ReadonlySet<string>;
}

/** The lines of each rule, by its pattern. */
export type Rules = Map<string, string[]>;

/** A pattern has at most one `*`, and any number of placeholders such as `:name`. */
export function matcherOf(pattern: string): RegExp {
  return new RegExp(
    `^${escapeRegExp(pattern)
      .replace('\\*', '.*')
      .replace(/:[a-z]\w*/gi, '[^/]+')}$`,
  );
}

/** Patterns that match the URL, the widest first. A `*` in a file's name cannot be escaped, so it is a wildcard too. */
function patternsFor(url: string, widen: boolean): string[] {
  const extension = /\.\w+$/.exec(url)?.[0] ?? '';
  const stem = url.slice(0, url.length - extension.length).replace(/\*.*/, '');
  const starts = widen ? Array.from(stem, (_, index) => stem.slice(0, index + 1)) : [];
  const folders = starts.filter((start) => start.endsWith('/'));
  return [
    ...folders.flatMap((start) => [
      ...(start === '/' ? [] : [`${start}*`]),
      ...(extension && [`${start}*${extension}`]),
    ]),
    ...starts.filter((start) => !start.endsWith('/')).map((start) => `${start}*${extension}`),
    url.replace(/\*.*\*/, '*'),
  ];
}

/** In a rule with a wildcard, Cloudflare replaces this word with the matched text. */
const fitsWildcard = (text: string | undefined): boolean => !text?.includes(':splat');

/**
 * `everywhere` holds headers that a URL without a file should get too. `missed` lists what no rule could be written for.
 * With `widen`, rules have wildcards where they can. Otherwise each file has its own.
 */
export function planRules(
  targets: readonly Target[],
  everywhere: Record<string, string>,
  { limit, widen }: { limit: number; widen: boolean },
): { rules: Rules; missed: string[] } {
  const rules: Rules = new Map();
  const missed: string[] = [];
  const add = (pattern: string, lines: string[]): Rules =>
    rules.set(pattern, [...(rules.get(pattern) ?? []), ...lines]);
  // Headers with few different values come first, since one that differs on each page may use up all the rules.
  const variety = (name: string): number => new Set(targets.map(({ headers }) => headers[name])).size;
  const names = [...new Set(targets.flatMap(({ headers }) => Object.keys(headers)))];
  names.sort((a, b) => variety(a) - variety(b));

  const canInherit = ([name, text]: [string, string]): boolean =>
    fitsWildcard(text) &&
    targets.every(({ url, headers, taken }) => !taken.has(name) && (headers[name] === text || url > '/+'));
  const inherited = new Map(limit > 0 ? Object.entries(everywhere).filter(canInherit) : []);
  for (const [name, text] of inherited) add('/*', [`${name}: ${text}`]);

  for (const name of names) {
    const open = new Set(
      targets.filter(({ headers, taken }) => !taken.has(name) && headers[name] !== inherited.get(name)),
    );
    for (const { url, headers } of open) {
      const text = headers[name];
      const fits = (pattern: string): boolean => {
        if ((!rules.has(pattern) && rules.size >= limit) || (pattern.includes('*') && !fitsWildcard(text)))
          return false;
        const matcher = matcherOf(pattern);
        return targets.every((each) => !matcher.test(each.url) || (open.has(each) && each.headers[name] === text));
      };
      const pattern = patternsFor(url, widen).find(fits);
      if (pattern === undefined) {
        missed.push(`${name} for ${url}`);
        continue;
      }
      add(pattern, [
        ...(inherited.has(name) ? [`! ${name}`] : []),
        ...(text === undefined ? [] : [`${name}: ${text}`]),
      ]);
      const matcher = matcherOf(pattern);
      for (const each of open) if (matcher.test(each.url)) open.delete(each);
    }
  }
  return { rules, missed };
}
