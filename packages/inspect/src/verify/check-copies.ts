// A server that finds `index.html.gz` sends it to nearly every visitor, whatever `index.html` holds.
import { kindOf, lacksCodecFor, unpack } from '@mapchain/release';
import { isTooLarge } from '../build/content.ts';
import { isOnlyCompressed, whyNotUnpacked } from '../build/copies.ts';
import type { BuildFile, Folder } from '../build/types.ts';
import type { Inspection } from './inspection.ts';
import { count } from './wording.ts';

/** Says what is wrong with a copy, if anything is. */
function flawOf(inspection: Inspection, bytes: Uint8Array, original: BuildFile): string | undefined {
  const content = unpack(bytes)?.content;
  const expected = inspection.read(original);
  if (content) {
    if (!expected || content.equals(expected)) return undefined;
    const other = isOnlyCompressed(original) ? 'the other copy of ' : '';
    return `Its content differs from that of ${other}${original.name}`;
  }
  const mayBeData = isOnlyCompressed(original) && kindOf(original.name) === 'other';
  if (mayBeData) return undefined;
  return `It is named as a compressed copy of ${original.name}, but ${whyNotUnpacked(bytes)}`;
}

/** Checks that each compressed copy holds the bytes of its original. `folder` has the kept files too. */
export function checkCopies(inspection: Inspection, { files }: Folder): void {
  const unchecked: BuildFile[] = [];
  for (const copy of files.values()) {
    const original = files.get(copy.original ?? '');
    // `unpack` has a limit too, so the copy of a huge file is left unchecked.
    const isChecked =
      original && (isOnlyCompressed(original) || !inspection.attempt(original, () => isTooLarge(original)));
    const bytes = isChecked && inspection.read(copy);
    if (!bytes) continue;
    if (lacksCodecFor(bytes)) {
      unchecked.push(copy);
      continue;
    }
    const flaw = flawOf(inspection, bytes, original);
    if (flaw === undefined) continue;
    inspection.report('fault-in-folder', {
      code: 'STALE_COPY',
      file: copy.name,
      target: copy.original,
      cause: `${flaw}. A server sends this copy in the place of that file.`,
      remedy: 'Empty the deploy folder before a build, and compress after the last step that changes a file.',
    });
  }
  if (unchecked.length === 0) return;
  inspection.report('warning', {
    code: 'UNCHECKED_COPY',
    file: unchecked[0]!.name,
    cause: `This version of Node cannot unpack Zstandard, so it did not check ${count(unchecked.length, 'file')} in that format.`,
    remedy: 'Run the check with Node 22.15 or later.',
  });
}
