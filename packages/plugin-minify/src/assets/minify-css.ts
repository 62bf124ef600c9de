import { causeOf } from '@mapchain/pipeline';
import type { Targets } from 'lightningcss';
import { mappingsOf } from '../engines/settings.ts';
import type { Outcome, Problem } from '../engines/types.ts';
import { offsetAt } from '../text.ts';

/** The first browsers with ES2015. Without targets, lightningcss writes the newest syntax that it knows. */
const OLDEST: Targets = { chrome: 51 << 16, edge: 15 << 16, firefox: 54 << 16, safari: 10 << 16 };

const LOGICAL = /[{;]\s*(?:inset|[a-z-]*(?:inline|block|start|end)\b)[a-z-]*\s*:/i;

function toProblem(thing: unknown, code: string): Problem {
  const { message = causeOf(thing), loc } = thing as { message?: string; loc?: { line: number; column: number } };
  return { message, offset: loc && offsetAt(code, { line: loc.line, column: Math.max(0, loc.column - 1) }) };
}

export async function minifyCss(code: string, sourceMap: boolean): Promise<Outcome> {
  const { transform, Features } = await import('lightningcss');
  // The targets are there to hold new syntax back, and not to have the sheet compiled down.
  const { Nesting, Selectors, Colors, HexAlphaColors, VendorPrefixes, LogicalProperties } = Features;
  // One switch both leaves logical properties alone and lets `inset` be introduced.
  const logical = LOGICAL.test(code) ? LogicalProperties : 0;
  const exclude = Nesting | Selectors | (Colors & ~HexAlphaColors) | VendorPrefixes | logical;
  try {
    const input = { filename: 'input.css', code: Buffer.from(code.replace(/^\uFEFF/, ' ')) };
    const result = transform({ ...input, minify: true, sourceMap, targets: OLDEST, exclude });
    const warnings = result.warnings.map((warning) => toProblem(warning, code));
    return { code: result.code.toString(), map: mappingsOf(result.map?.toString()), warnings };
  } catch (error) {
    return { error: toProblem(error, code) };
  }
}

/** lightningcss drops a sheet's declaration of its encoding, which text outside ASCII may need. */
export function charsetFor(input: string, minified: string): string | undefined {
  return /^(?:\uFEFF|@charset)/.test(input) && /\P{ASCII}/u.test(minified) ? '@charset "UTF-8";' : undefined;
}
