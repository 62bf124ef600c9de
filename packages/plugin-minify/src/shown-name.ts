import { slotsWhileRendering } from '@mapchain/release';
import { PLACEHOLDER } from './cache/placeholders.ts';

/** A file's name for a message, while a placeholder or a stand-in is where its hash will be. */
export function shownName(name: string): string {
  return slotsWhileRendering(name)
    .reduce((rest, { standIn }) => rest.replace(standIn, '[hash]'), name)
    .replace(PLACEHOLDER, '[hash]');
}
