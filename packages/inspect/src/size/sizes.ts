import { groupBy } from '../group-by.ts';
import type { Sizes } from './types.ts';

export function sumOf(items: readonly Sizes[]): Sizes {
  const total = (key: keyof Sizes): number => items.reduce((all, item) => all + item[key], 0);
  return { bytes: total('bytes'), gzip: total('gzip'), brotli: total('brotli') };
}

export const largestFirst = <Item extends Sizes>(items: Item[]): Item[] => items.sort((a, b) => b.gzip - a.gzip);

/** A package as people name it. */
export const packageId = (name: string, version: string | null): string => (version ? `${name}@${version}` : name);

/** The items' names for people. Where several have one name, such as `index.js`, each gets its source too. */
export function distinctNames(items: readonly { name: string; source?: string | null }[]): string[] {
  const namesakes = groupBy(items, ({ name }) => name);
  return items.map(({ name, source }) => (source && namesakes.get(name)!.length > 1 ? `${name} (${source})` : name));
}
