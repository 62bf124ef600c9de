// Why a frame must not be looked up in a map.
import type { Lines } from '../lines.ts';
import type { FoundFrame } from './found-frame.ts';

interface Reason {
  code: 'RUNTIME' | 'NO_COLUMN' | 'OTHER_RELEASE';
  message: string;
}

const RUNTIME: Reason = { code: 'RUNTIME', message: "The code is the runtime's own, or was evaluated from a string." };
const NO_COLUMN: Reason = {
  code: 'NO_COLUMN',
  message: 'The runtime gave no column, and a line alone does not locate bundled code.',
};

export function needsNoLookUp({ generated: { file, column } }: FoundFrame): Reason | undefined {
  // V8 gives an empty file for the origin of an `eval` in a script that has no URL.
  if (/^(?:$|node:|ext:|internal\/|wasm:|\[\w+\]$|<anonymous>$|evalmachine\.)/.test(file)) return RUNTIME;
  return column === undefined ? NO_COLUMN : undefined;
}

/** A position that no engine would report for this script shows that the stack came from other code of this name. */
export function misfit(frames: readonly FoundFrame[], code: Lines): Reason | undefined {
  for (const { generated, form } of frames) {
    const offset = code.offset(generated.line - 1, generated.column! - 1);
    // V8 always points at the start of a token. Safari does not.
    if (offset !== undefined && !(form === 'v8' && code.splitsWord(offset))) continue;
    const where = offset === undefined ? 'lies beyond the code' : 'lies inside a word';
    const message = `Position ${generated.line}:${generated.column} ${where} in the script of this name, so the stack is of another release.`;
    return { code: 'OTHER_RELEASE', message };
  }
  return undefined;
}
