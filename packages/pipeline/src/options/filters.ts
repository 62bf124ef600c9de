import { createRequire } from 'node:module';

/** A glob, a RegExp or several of them, as in `@rollup/pluginutils`. */
export type FilterPattern = ReadonlyArray<string | RegExp> | string | RegExp | null;

export interface FilterOptions {
  include?: FilterPattern;
  exclude?: FilterPattern;
}

/** Few configs have a pattern, so the glob matcher is loaded only for those. */
function createFilter({ include, exclude }: FilterOptions, resolve: string | false): (id: string) => boolean {
  if (include == null && exclude == null) return (id) => !id.includes('\0');
  const library = createRequire(import.meta.url)('@rollup/pluginutils') as typeof import('@rollup/pluginutils');
  return library.createFilter(include, exclude, { resolve });
}

/** Selects absolute paths. Relative globs start at `root`. */
export function pathFilter(options: FilterOptions, root: string): (file: string) => boolean {
  return createFilter(options, root);
}

/** Selects output names, such as `assets/index.js`. */
export function nameFilter(options: FilterOptions): (name: string) => boolean {
  return createFilter(options, false);
}
