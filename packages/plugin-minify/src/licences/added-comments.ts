import { prologueOf } from '@mapchain/core/internal';
import type { RenderedChunk } from '@mapchain/pipeline';
import { blankOut } from './find.ts';

/** Comments for tools describe the code right where they stand, so they must not be moved. */
const FOR_TOOLS = /^\/[/*]\s*[#@]\s*(?:region|source|debugId|__[A-Z_]+__)/;

/**
 * Takes the comments that lead a chunk and come from none of its modules. Another plugin has put them there as a
 * banner. No position in `code` moves.
 */
export function takeAddedComments(
  code: string,
  { moduleIds, modules }: RenderedChunk,
): { header: string; code: string } {
  const top = /^(?:#!.*)?\s*/.exec(code)![0].length;
  let end = top;
  for (const comment of prologueOf(code)) {
    const text = code.slice(comment.start, comment.end);
    if (comment.kind !== 'comment' || FOR_TOOLS.test(text)) break;
    // A host may have indented a module's comment anew.
    const lines = text.split('\n').map((line) => line.trim());
    const longest = lines.reduce((a, b) => (b.length > a.length ? b : a));
    // An empty `//` line occurs in many modules, so finding it in one does not show where the comment came from.
    if (longest !== '//' && moduleIds.some((id) => modules[id]?.code?.includes(longest))) break;
    end = comment.end;
  }
  const header = code.slice(top, end);
  return /\w/.test(header) ? { header, code: blankOut(code, [{ start: top, end }]) } : { header: '', code };
}
