import { decodeText, withoutBom } from './decode-text.ts';
import { LIMITS } from './limits.ts';
import { MapError } from './map-error.ts';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isIndex = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

/** A short form of a value for a message. It does not descend, so no depth of nesting can overflow the stack. */
export function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** Parses text or bytes. Any other value is taken to be parsed already. */
export function readJson(input: unknown): unknown {
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) return input;
  if (input.length > LIMITS.mapBytes) {
    throw new MapError('MAP_TOO_LARGE', `the map is larger than ${LIMITS.mapBytes / 2 ** 20} MiB`);
  }
  // Servers put `)]}'` on the first line so that a map cannot run as a script.
  const text = (typeof input === 'string' ? withoutBom(input) : decodeText(input)).replace(/^\)\]\}'[^\n\r{]*/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    // The engine's message quotes the text, which may come from a file that is no map and is not for a log.
    const position = /at position \d+/.exec((error as Error).message)?.[0];
    const reason = text.trim() ? `is not JSON${position ? ` (${position})` : ''}` : 'is empty';
    throw new MapError('INVALID_MAP', `the map ${reason}`);
  }
}
