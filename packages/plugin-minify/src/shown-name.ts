import { slotsIn } from '@mapchain/release';
import { PLACEHOLDER } from './cache/placeholders.ts';

/** A file's name for a message, while a placeholder or a stand-in is where its hash will be. */
export function shownName(name: string): string {
  const filled = name.replace(PLACEHOLDER, (placeholder) => '0'.repeat(placeholder.length));
  const slots = slotsIn(filled);
  if (slots.length === 0) return name.replace(PLACEHOLDER, '[hash]');
  return slots.reduce((rest, { standIn }) => rest.replace(standIn, '[hash]'), filled);
}
