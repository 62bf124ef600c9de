import { decodeText, isPlainObject } from '@mapchain/core/internal';

/** Reads a file in version 1 of a format of our own. It throws an error that names the file if that fails. */
export function parseVersioned(
  name: string,
  content: Uint8Array,
  isWhole: (json: Record<string, unknown>) => boolean,
): Record<string, unknown> {
  let json: unknown;
  try {
    json = JSON.parse(decodeText(content));
  } catch (cause) {
    throw new Error(`${name} is not valid JSON. Build again.`, { cause });
  }
  if (isPlainObject(json) && json['version'] === 1 && isWhole(json)) return json;
  const isLater = isPlainObject(json) && Number(json['version']) > 1;
  throw new Error(`${name} ${isLater ? 'is from a later mapchain. Update mapchain' : 'is damaged. Build again'}.`);
}
