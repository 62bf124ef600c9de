// Minifies a style sheet by writing its own tokens in their own order, with less between them. Nothing here knows what
// a property does, so nothing can be merged, dropped or lowered by mistake.
import { Lines, MappingsWriter } from '@mapchain/core/internal';
import type { Outcome } from '../engines/types.ts';
import { gapsOf } from './css-gaps.ts';
import { readStatements, type Statement } from './css-statements.ts';

/** The offset of a token in the result, and its offset in the input. */
type Place = [generated: number, original: number];

function mappingsFor(code: string, input: string, places: readonly Place[]): string {
  const [generated, original] = [new Lines(code), new Lines(input)];
  const writer = new MappingsWriter();
  for (const [to, from] of places) {
    const [line, column] = generated.position(to);
    writer.startLine(line);
    writer.add(column, 0, ...original.position(from), -1);
  }
  return writer.toString();
}

/** The rule that gives the sheet's encoding. It counts only as the first bytes, and only in exactly this spelling. */
export function charsetOf(input: string): string | undefined {
  return input.startsWith('\uFEFF') ? '@charset "UTF-8";' : /^@charset "[^"\n]*";/.exec(input)?.[0];
}

/**
 * Minifies a style sheet and drops any leading `@charset`, since one that browsers ignored could take effect once it is
 * at the very start. The caller puts back the one that `charsetOf` finds.
 */
export async function minifyCss(input: string, sourceMap: boolean): Promise<Outcome> {
  const sheet = await readStatements(input.replace(/^\uFEFF/, ' '));
  if ('error' in sheet) return sheet;
  const { statements, warnings } = sheet;
  const isCharset = ({ tokens, end }: Statement): boolean => tokens[0]?.text === '@charset' && end?.text === ';';
  const places: Place[] = [];
  let code = '';
  for (const [index, statement] of statements.entries()) {
    if (code === '' && isCharset(statement)) continue;
    const { kind, tokens, end } = statement;
    const next = statements[index + 1];
    const isLastSemicolon =
      kind === 'declaration' && end?.text === ';' && next?.kind === 'empty' && next.end?.text === '}';
    const gaps = gapsOf(statement);
    for (const [at, { text, start }] of tokens.entries()) {
      code += gaps[at]!;
      if (sourceMap) places.push([code.length, start]);
      code += text;
    }
    code += gaps[tokens.length] ?? '';
    if (!end || isLastSemicolon) continue;
    if (sourceMap) places.push([code.length, end.start]);
    code += end.text;
  }
  return { code, map: sourceMap ? { mappings: mappingsFor(code, input, places), names: [] } : undefined, warnings };
}
