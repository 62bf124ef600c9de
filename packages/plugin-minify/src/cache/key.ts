import { createHash } from 'node:crypto';
import { VERSION } from '@mapchain/core/internal';
import { isLiteral } from '../engines/settings.ts';
import type { Settings } from '../engines/types.ts';

/** Serialises a value so that different values give different texts. Returns `undefined` if it is not plain data. */
function spell(value: unknown): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return `${typeof value} ${Object.is(value, -0) ? '-0' : value}`;
  if (value instanceof RegExp) return `RegExp ${JSON.stringify(String(value))}`;
  if (!Array.isArray(value) && !isLiteral(value)) return undefined;
  const parts = Object.entries(value).map(([key, field]) => [JSON.stringify(key), spell(field)]);
  if (parts.some(([, field]) => field === undefined)) return undefined;
  return `${Array.isArray(value) ? 'Array' : 'Object'}(${parts.join(';')})`;
}

/**
 * Whether the settings are plain data, so that they can be sent to a worker and be part of a key. A function may
 * depend on anything, and an engine's own `nameCache` changes with every file.
 */
export function isData(settings: Settings): boolean {
  return !settings.options['nameCache'] && spell(settings) !== undefined;
}

/** `engine` is its name and version, and `facts` is data. No path and no file name is in the key. */
export function cacheKey(engine: string, settings: Settings, facts: object, code: string): string {
  return createHash('sha256')
    .update(`${VERSION} ${engine} ${spell(settings)} ${JSON.stringify(facts)}\n`)
    .update(code)
    .digest('hex');
}
