// Rollup's `importAttributesKey` chooses between `assert { type: 'json' }` and `with { … }`, and a runtime may know only
// one of the two. terser and swc print `with` for both.
import { type Edit, parseScript } from '@mapchain/core/internal';
import { editResult } from './edit-result.ts';
import type { Minified } from './types.ts';

/** Where the keyword of each import's or export's attributes starts. */
function keywordOffsets(code: string): number[] {
  const { module, comments } = parseScript(code, { sourceType: 'module' });
  const commentEnds = new Map(comments.map(({ start, end }) => [start, end]));
  const requests = [...module.staticImports, ...module.staticExports.flatMap(({ entries }) => entries)];
  const ends = new Set(requests.flatMap(({ moduleRequest }) => moduleRequest?.end ?? []));
  return Array.from(ends, (at) => {
    while (commentEnds.has(at) || /\s/.test(code[at] ?? '')) at = commentEnds.get(at) ?? at + 1;
    return at;
  }).sort((a, b) => a - b);
}

/** Writes `assert` again if the input had it. A host writes one keyword throughout a chunk. */
export function keepImportAssertions(result: Minified, input: string): Minified {
  if (!/(?:["']|\*\/)\s*assert\s*[{/]/.test(input)) return result;
  if (!keywordOffsets(input).some((at) => /^assert\s*[{/]/.test(input.slice(at)))) return result;
  const edits = keywordOffsets(result.code).flatMap((start): Edit[] =>
    /^with\s*\{/.test(result.code.slice(start)) ? [{ start, end: start + 'with'.length, text: 'assert' }] : [],
  );
  return editResult(result, edits);
}
