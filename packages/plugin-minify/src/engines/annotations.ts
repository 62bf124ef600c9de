// Removes `__PURE__` comments when the settings say to ignore them. terser and swc have no option for that, and a
// user's engine function cannot be told to.
import { applyEdits, parseScript } from '@mapchain/core/internal';
import type { Settings } from './types.ts';

const ANNOTATION = /[#@]__(?:PURE|NO_SIDE_EFFECTS)__/g;

/** The code with spaces for its annotations, if the settings say to ignore them. No position moves. */
export function withoutIgnoredAnnotations(code: string, { ignoresAnnotations, scope }: Settings): string {
  if (!ignoresAnnotations || code.search(ANNOTATION) === -1) return code;
  const { comments, error } = parseScript(code, { sourceType: scope });
  if (error) throw new Error(`Annotations are to be ignored, but oxc-parser cannot find them: ${error.message}`);
  const blanked = (text: string): string => text.replace(ANNOTATION, (found) => ' '.repeat(found.length));
  return applyEdits(
    code,
    comments.map(({ start, end }) => ({ start, end, text: blanked(code.slice(start, end)) })),
  );
}
