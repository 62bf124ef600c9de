import { createHash } from 'node:crypto';
import { decodeText } from '@mapchain/core/internal';
import { isCompressed, isMedia, originalOf } from '@mapchain/release';
import { headOf, isTooLarge } from '../build/content.ts';
import { isOnlyCompressed, unpackedIfPossible } from '../build/copies.ts';
import type { BuildFile } from '../build/types.ts';
import type { Inspection } from './inspection.ts';

/** The same for texts that differ only in line breaks and outer white space. */
export function fingerprint(text: string): string {
  return createHash('sha1').update(text.replaceAll('\r', '').trim()).digest('base64');
}

const SOURCE_NAME = /(?<!\.d)\.[cm]?tsx?$|\.(?:jsx|vue|svelte|s[ac]ss|less)$/i;
const INLINE_MAP = /sourceMappingURL\s*=\s*data:application\/json[^,\s]{0,40},(?:ey|ew|%7B|\{)[^\s]{20}/i;

function leakIn(
  inspection: Inspection,
  file: BuildFile,
  originals: Map<string, string>,
): [isMap: boolean, cause: string] | undefined {
  const name = file.original ?? originalOf(file.name) ?? file.name;
  if (/\.(?:[cm]?js|css)\.map$/i.test(name)) return [true, 'It is a source map'];
  // A plugin can give a compressed file any name, so the bytes decide whether there is something to unpack.
  const isHugeBinary = (): boolean => isTooLarge(file) && headOf(file).includes(0);
  const stored =
    isMedia(name) || isCompressed(name)
      ? undefined
      : inspection.attempt(file, () => (isHugeBinary() ? undefined : file.read()));
  const bytes = stored && unpackedIfPossible(stored);
  // Video segments end in `.ts` too.
  if (!bytes || bytes.subarray(0, 1024).includes(0)) return undefined;
  const text = decodeText(bytes);
  if (/^(?:\)\]\}'.*)?\s*\{\s*"/.test(text) && /"mappings"\s*:\s*"/.test(text) && /"sources"\s*:\s*\[/.test(text)) {
    return [true, 'It is a source map'];
  }
  if (INLINE_MAP.test(text)) return [true, 'It contains an inline source map'];
  const original = originals.get(fingerprint(text));
  if (original !== undefined) return [false, `It contains the source code of ${original}`];
  return SOURCE_NAME.test(name) ? [false, 'It is a source file'] : undefined;
}

/**
 * For a build whose maps are private. `originals` has the names of the project's own sources by their fingerprints,
 * and `mapped` the files that the bundler made from them.
 */
export function checkLeaks(
  inspection: Inspection,
  originals: Map<string, string>,
  mapped: ReadonlySet<BuildFile>,
): void {
  const { files } = inspection.build.deploy;
  for (const file of files.values()) {
    // The finding must name the copy, since that is the file to remove.
    if (isOnlyCompressed(file)) continue;
    const isBuilt = mapped.has(files.get(file.original ?? file.name)!);
    const [isMap, cause] = leakIn(inspection, file, isBuilt ? new Map() : originals) ?? [];
    if (!cause) continue;
    inspection.report('fault', {
      code: isMap ? 'LEAKED_MAP' : 'LEAKED_SOURCE',
      file: file.name,
      cause: `${cause}, and lies in the deploy folder although maps are private.`,
      remedy: isMap
        ? 'Write all maps to the private folder with sourcemaps({ dir }), and empty the deploy folder before a build.'
        : 'Remove it, and find the plugin or tool that copies it there.',
    });
  }
}
