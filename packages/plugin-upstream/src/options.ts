import { createHash } from 'node:crypto';
import { checkOptions, type FilterPattern, is, type Rules } from '@mapchain/pipeline';

/**
 * What to do with a `sourceMappingURL` comment. `'consume'` loads its map, `'remove'` deletes the comment without
 * loading the map, and `'skip'` leaves it alone.
 */
export type CommentAction = 'consume' | 'remove' | 'skip';

export interface UpstreamOptions {
  /**
   * Load source maps only for these modules. Globs are relative to the project root.
   * @default all JS and CSS files
   */
  include?: FilterPattern;
  /**
   * Do not load the source maps of these modules, for example of a package whose maps are wrong.
   * @default none
   */
  exclude?: FilterPattern;
  /**
   * Decides what to do with each `sourceMappingURL` comment. It gets the comment's URL and the absolute path of the
   * file. Returning `true` means `'consume'`, and `false` means `'remove'`.
   * @default () => 'consume'
   */
  filter?: (url: string, file: string) => CommentAction | boolean;
  /**
   * What to do if a map names an original source whose code is neither in the map nor on disk. With `'fallback'`,
   * positions lead to the compiled file, which you can open. With `'keep'`, they lead to the missing source.
   * @default 'fallback'
   */
  missingSources?: 'fallback' | 'keep';
  /**
   * How to report maps that could not be used: one summary grouped by package, a warning for each file, an error, or
   * not at all.
   * @default 'summary'
   */
  problems?: 'summary' | 'each' | 'error' | 'ignore';
  /**
   * More folders from which maps and their sources may be read. Paths are relative to the project root.
   * @default []
   */
  allow?: string | readonly string[];
}

export interface ResolvedOptions extends Required<UpstreamOptions> {
  allow: readonly string[];
}

const RULES: Rules<UpstreamOptions> = {
  include: is.pattern,
  exclude: is.pattern,
  filter: is.function,
  missingSources: is.oneOf('fallback', 'keep'),
  problems: is.oneOf('summary', 'each', 'error', 'ignore'),
  allow: is.either(is.string, is.arrayOf(is.string)),
};

export function resolveOptions(options: UpstreamOptions): ResolvedOptions {
  checkOptions('upstream', options, RULES);
  return {
    include: options.include ?? null,
    exclude: options.exclude ?? null,
    filter: options.filter ?? (() => 'consume'),
    missingSources: options.missingSources ?? 'fallback',
    problems: options.problems ?? 'summary',
    allow: [options.allow ?? []].flat(),
  };
}

/** Differs between options that may give different maps. */
export function digestOptions({ include, exclude, filter, allow }: ResolvedOptions): string {
  const texts = [include, exclude, filter, allow].map((value) => [value].flat().map(String));
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 8);
}
