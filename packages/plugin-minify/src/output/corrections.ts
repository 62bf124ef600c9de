// When the host's own oxc minifies, its result still needs the corrections that we apply after our own engines.
import { mayBeScript } from '@mapchain/release';
import { escapeEdits } from '../finish/escapes.ts';
import { quoteEdits } from '../finish/quotes.ts';
import type { Correction } from '../host/oxc.ts';
import type { Plan } from '../plan/plan.ts';
import { type Masks, unmaskEdits } from '../rewrite/masks.ts';

/** The steps, in their order, for the chunks of an output. A second run of them changes nothing. */
export function hostCorrections(
  { isForHost, keepsQuotes, ascii, settings: { scope } }: Plan,
  masks: Masks,
): Correction[] {
  const escapes: Correction = (code) => escapeEdits(code, { scope, ascii, inComments: ascii });
  // After our own engine, the host only fills in file names, which may need escapes.
  if (!isForHost) return ascii ? [escapes] : [];
  const steps: Correction[] = [
    async (code) => unmaskEdits(code, masks),
    async (code) => (keepsQuotes ? quoteEdits(code, scope) : []),
    escapes,
  ];
  return steps.map((step) => async (code, name) => (mayBeScript(name) ? step(code, name) : []));
}
