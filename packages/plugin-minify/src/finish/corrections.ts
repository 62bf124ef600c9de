// What the host writes behind `renderChunk` has not been through the steps that follow the plugin's own engine.
import type { Edit } from '@mapchain/core/internal';
import { mayBeScript } from '@mapchain/pipeline';
import type { Plan } from '../plan.ts';
import { escapeEdits } from './escapes.ts';
import { quoteEdits } from './quotes.ts';

/** The edits, one list after another, for what the host's own oxc has written. */
export function hostCorrections({ isForHost, quotes, ascii }: Plan): ((code: string, name: string) => Edit[])[] {
  if (!isForHost) return [];
  return [
    (code, name) => (mayBeScript(name) ? quoteEdits(code, quotes) : []),
    (code, name) => (mayBeScript(name) ? escapeEdits(code, { ascii, inComments: false }) : []),
  ];
}

/** The edits for a finished script. The host may have minified it, or added the names of files to it. */
export function lastCorrections(code: string, { isForHost, ascii }: Plan): Edit[] {
  return isForHost || ascii ? escapeEdits(code, { ascii, inComments: ascii }) : [];
}
