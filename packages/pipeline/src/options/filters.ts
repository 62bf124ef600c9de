import { createFilter } from '@rollup/pluginutils';

/** A glob, a RegExp or several of them, as in `@rollup/pluginutils`. */
export type FilterPattern = ReadonlyArray<string | RegExp> | string | RegExp | null;

export interface FilterOptions {
  include?: FilterPattern;
  exclude?: FilterPattern;
}

/** Selects absolute paths. Relative globs start at `root`. */
export function pathFilter({ include, exclude }: FilterOptions, root: string): (file: string) => boolean {
  return createFilter(include, exclude, { resolve: root });
}

/** Selects output names, such as `assets/index.js`. */
export function nameFilter({ include, exclude }: FilterOptions): (name: string) => boolean {
  return createFilter(include, exclude, { resolve: false });
}
