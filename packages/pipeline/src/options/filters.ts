import { createRequire } from 'node:module';
import path from 'node:path';
import { toPosix } from '@mapchain/core/internal';
import { futureRealPath } from '@mapchain/release';
import { FilePaths } from '../sources/file-paths.ts';

/** A glob, a RegExp or several of them, as in `@rollup/pluginutils`. */
export type FilterPattern = ReadonlyArray<string | RegExp> | string | RegExp | null;

export interface FilterOptions {
  include?: FilterPattern;
  exclude?: FilterPattern;
}

type Matcher = (name: string) => boolean;

const GLOB_SYNTAX = /[*?[\]{}()!+@|]/;

/** Selects output names, such as `assets/index.js`. Few configs have a pattern, so only those load the glob matcher. */
export function nameFilter({ include, exclude }: FilterOptions): Matcher {
  if (include == null && exclude == null) return (name) => !name.includes('\0');
  const library = createRequire(import.meta.url)('@rollup/pluginutils') as typeof import('@rollup/pluginutils');
  return library.createFilter(include, exclude, { resolve: false });
}

/** Matches the paths below `folder` by the glob whose parts are `rest`. The folder's own name is never read as a glob. */
function below(folder: string, rest: string[]): Matcher {
  if (rest.length === 0) return (file) => file === folder;
  const start = folder.replace(/\/?$/, '/');
  // The made-up first folder `_` keeps a leading `!` from negating the glob.
  const matches = nameFilter({ include: ['_', ...rest].join('/') });
  return (file) => file.startsWith(start) && matches(`_/${file.slice(start.length)}`);
}

/**
 * The ways to read a pattern. `src/[id]/**` may name a folder that is called `[id]`, and the same goes for the folders
 * above the project in an absolute glob. So each part with glob syntax is tried both as a name and as a glob.
 */
function readingsOf(pattern: string | RegExp, root: string): Matcher[] {
  // Only this reading can match a source that is no file, such as `virtual:routes`.
  const asWritten = nameFilter({ include: pattern });
  if (typeof pattern !== 'string' || pattern.startsWith('**')) return [asWritten];
  const parts = toPosix(pattern).split('/');
  const starts = [...parts.flatMap((part, at) => (GLOB_SYNTAX.test(part) ? at : [])), parts.length];
  const fromFolders = starts.flatMap((at) => {
    const folder = path.resolve(root, parts.slice(0, at).join('/') + (at > 0 ? '/' : ''));
    return [...new Set([folder, futureRealPath(folder)])].map((each) => below(toPosix(each), parts.slice(at)));
  });
  return [(name) => !path.isAbsolute(name) && asWritten(name), ...fromFolders];
}

/**
 * Tells whether any pattern matches a source, by any of the paths that lead to its file. Relative globs start at `root`.
 * Each pattern that matches is added to `matched`. Without patterns, the result is `undefined`.
 */
export function sourceMatcher(
  patterns: FilterPattern | undefined,
  root: string,
  matched?: Set<string>,
): Matcher | undefined {
  const all = [patterns ?? []].flat().map((pattern) => ({ key: String(pattern), readings: readingsOf(pattern, root) }));
  if (all.length === 0) return undefined;
  const paths = new FilePaths(root);
  const known = new Map<string, boolean>();
  const match = (source: string): boolean => {
    const names = path.isAbsolute(source) ? paths.of(source) : [source];
    const found = all.filter(({ readings }) => readings.some((matches) => names.some((name) => matches(name))));
    for (const { key } of found) matched?.add(key);
    return found.length > 0;
  };
  return (source) => known.get(source) ?? known.set(source, match(source)).get(source)!;
}
