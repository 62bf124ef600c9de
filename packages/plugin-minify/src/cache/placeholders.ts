// Keeps a chunk's text stable for the engine and the cache. The hosts number their hash placeholders through the whole
// build, so a new chunk elsewhere changes this chunk's text. Vite 8's preload markers hold a digest of an absolute
// path. Either would cause a cache miss, and would also change the result, since most engines choose names by how often
// each character occurs. So both kinds are renumbered from zero, at the same length, and restored afterwards.
import type { Minified } from '../engines/types.ts';
import { PLACEHOLDER } from '../shown-name.ts';

const VOLATILE = new RegExp(`${PLACEHOLDER.source}|__VITE_PRELOAD__[\\da-f]{32}`, 'g');

function numbered(real: string, count: number): string {
  if (real.startsWith('_')) return real.slice(0, -32) + count.toString(16).padStart(32, '0');
  return `!~{${count.toString(36).padStart(real.length - 5, '0')}}~`;
}

export interface Renumbered {
  code: string;
  restore(result: Minified): Minified;
}

export function renumberPlaceholders(input: string): Renumbered {
  const forth = new Map<string, string>();
  const back = new Map<string, string>();
  const code = input.replace(VOLATILE, (real) => {
    if (!forth.has(real)) {
      const neutral = numbered(real, forth.size);
      forth.set(real, neutral);
      back.set(neutral, real);
    }
    return forth.get(real)!;
  });
  const restore = (text: string): string => text.replace(VOLATILE, (neutral) => back.get(neutral) ?? neutral);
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
