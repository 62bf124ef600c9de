import { isPlainObject } from '@mapchain/core/internal';

export type ImportMapJson = Record<string, unknown>;

/** Merges two import maps. Where both have a key, `second` wins. */
export function mergeImportMaps(first: ImportMapJson, second: ImportMapJson): ImportMapJson {
  const merged = new Map(Object.entries(first));
  for (const [key, value] of Object.entries(second)) {
    const present = merged.get(key);
    merged.set(key, isPlainObject(present) && isPlainObject(value) ? mergeImportMaps(present, value) : value);
  }
  return Object.fromEntries(merged);
}
