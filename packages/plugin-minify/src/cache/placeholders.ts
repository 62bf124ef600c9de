// The hosts number their hash placeholders through the whole build, so a new chunk elsewhere changes this chunk's
// text. That would miss the cache, and since most engines choose names by how often each character occurs, it would
// also change the result. So an engine sees the placeholders numbered from zero, at their own length.
import type { Minified } from '../engines/types.ts';

export const PLACEHOLDER: RegExp = /!~\{[\w$]+\}~/g;

export interface Renumbered {
  code: string;
  restore(result: Minified): Minified;
}

export function renumberPlaceholders(input: string): Renumbered {
  const forth = new Map<string, string>();
  const back = new Map<string, string>();
  const code = input.replace(PLACEHOLDER, (real) => {
    if (!forth.has(real)) {
      const neutral = `!~{${forth.size.toString(36).padStart(real.length - 5, '0')}}~`;
      forth.set(real, neutral);
      back.set(neutral, real);
    }
    return forth.get(real)!;
  });
  const restore = (text: string): string => text.replace(PLACEHOLDER, (neutral) => back.get(neutral) ?? neutral);
  if (back.size === 0) return { code, restore: (result) => result };
  if ([...forth].some(([real, neutral]) => real.length !== neutral.length)) {
    return { code: input, restore: (result) => result };
  }
  return {
    code,
    restore: (result) => ({
      ...result,
      code: restore(result.code),
      warnings: result.warnings.map((warning) => ({ ...warning, message: restore(warning.message) })),
    }),
  };
}
