import { applyEdits, type Edit } from '@mapchain/core/internal';
import { type BundleFile, editFile } from '@mapchain/pipeline';
import { searchableText } from '@mapchain/release';

/** Applies ASCII edits whose offsets are those of `searchableText`, also to text that is held as bytes. */
export function editText(file: BundleFile, edits: readonly Edit[]): void {
  if (edits.length === 0) return;
  if (typeof file.content === 'string') editFile(file, edits);
  else file.content = Buffer.from(applyEdits(searchableText(file.name, file.content)!, edits), 'latin1');
}
