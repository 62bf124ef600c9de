import { createHash } from 'node:crypto';
import { hasScheme } from '@mapchain/core/internal';
import { fillRegistration } from './register-debug-id.ts';
import type { BundleFile } from './types.ts';

/**
 * Removes the folder that all sources start with. That part leads from the map to the project and depends on where both
 * lie on this machine, so it must not affect the ID.
 */
function withoutSharedFolder(sources: (string | null)[]): (string | null)[] {
  const paths = sources.filter((source) => source !== null && !hasScheme(source)).sort() as string[];
  const [first = '', last = ''] = [paths[0], paths.at(-1)];
  let length = 0;
  while (length < first.length && first[length] === last[length]) length++;
  const cut = first.slice(0, length).lastIndexOf('/') + 1;
  return sources.map((source) => (source === null || hasScheme(source) ? source : source.slice(cut)));
}

/**
 * Gives a file that asked for a debug ID one that is derived from its content and its map. Call it when both are
 * final. The names inside an import cycle are not final until afterwards, so `salt` must then cover the whole cycle.
 */
export function stampDebugId(file: BundleFile, salt = ''): void {
  if (file.debugId !== true) return;
  const hash = createHash('sha256').update(salt).update(file.content);
  if (file.map) {
    const { data, sourcePaths } = file.map;
    const { sources, sourcesContent, ...rest } = data.fields;
    // The file's name is not final yet, and will follow from the ID.
    const fields = { ...rest, file: undefined, sources: withoutSharedFolder(sources), sourcePaths };
    hash.update(JSON.stringify(fields)).update(data.mappings);
    for (const text of sourcesContent ?? []) hash.update(`\0${text?.length}\0`).update(text ?? '');
  }
  const hex = hash.digest('hex');
  // Error trackers accept only well-formed UUIDs, so the version and variant digits are those of version 4.
  const variant = '89ab'[parseInt(hex.charAt(16), 16) % 4];
  const id = `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
  file.debugId = id;
  fillRegistration(file, id);
  file.map?.data.update({ debugId: id });
}
