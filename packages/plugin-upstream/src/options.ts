import { createHash } from 'node:crypto';
import { checkOptions, type FilterPattern, is, type Rules } from '@mapchain/pipeline';

/** `'consume'` follows a comment, `'remove'` drops it from the file's text, and `'skip'` leaves it alone. */
export type CommentAction = 'consume' | 'remove' | 'skip';

export interface UpstreamOptions {
  /**
   * The modules whose maps are followed. Relative globs start at the project root.
   * @default all JS and CSS files
   */
  include?: FilterPattern;
  /**
   * The modules whose maps are not followed.
   * @default none
   */
  exclude?: FilterPattern;
  /**
   * Decides for each comment, given its URL and the absolute path of its file. `true` is `'consume'` and `false` is
   * `'remove'`.
   * @default () => 'consume'
   */
  filter?: (url: string, file: string) => CommentAction | boolean;
  /**
   * When an original's text is nowhere, `'fallback'` maps to the compiled file, and `'keep'` keeps the original's
   * name and positions.
   * @default 'fallback'
   */
  missingSources?: 'fallback' | 'keep';
  /**
   * How to tell of maps that were not followed: one notice by package, a warning for each, an error, or not at all.
   * @default 'summary'
   */
  problems?: 'summary' | 'each' | 'error' | 'ignore';
  /**
   * Further folders that maps may read from. Relative paths start at the project root.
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
