import { slotsWhileRendering } from '@mapchain/release';

/** What the hosts put in the place of a chunk's hash until they know it. */
export const PLACEHOLDER: RegExp = /!~\{[\w$]+\}~/g;

/** A file's name for a message, while a placeholder or a stand-in is where its hash will be. */
export function shownName(name: string): string {
  return slotsWhileRendering(name)
    .reduce((rest, { standIn }) => rest.replace(standIn, '[hash]'), name)
    .replace(PLACEHOLDER, '[hash]');
}
