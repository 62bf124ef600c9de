// Asks the parser about a few templates in a module, without the syntax tree that takes nine tenths of a parse. The
// parser lists dynamic imports anyway. So a copy of the code gets an import around each template in question, and those
// that the parser then lists are templates indeed.
import { applyEdits, type Literal, type Span } from '@mapchain/core/internal';
import { readImports } from '@mapchain/release';

/**
 * These hold no quote and no slash, so inside a literal or a comment they are only more text. Behind a tag, `void` is a
 * syntax error.
 */
const [BEFORE, AFTER] = [' void import(', ')'];
/** A backslash would escape our text instead of the backtick. A line break would let a tag end its statement. */
const UNSAFE_BEFORE = /[\s\\/]/;

function importedTemplates(code: string): Span[] | undefined {
  const { imports, isComplete } = readImports(code);
  return isComplete ? imports.filter(({ kind, start }) => kind === 'dynamic' && code[start] === '`') : undefined;
}

/** The templates without substitutions that a module imports. `undefined` if only the syntax tree can tell. */
export function findImportedTemplates(code: string): Literal[] | undefined {
  return importedTemplates(code)?.map(({ start, end }) => ({ kind: 'template', field: 'source', start, end }));
}

/**
 * Those of the `spans` that are whole templates without a tag. Each span must go from one backtick to the next.
 * `undefined` if only the syntax tree can tell.
 */
export function confirmTemplates(code: string, spans: readonly Span[]): Literal[] | undefined {
  const isUnsafe = ({ start }: Span, index: number): boolean =>
    UNSAFE_BEFORE.test(code.charAt(start - 1)) || start < (spans[index - 1]?.end ?? 0);
  if (spans.length === 0) return [];
  if (spans.some(isUnsafe)) return undefined;
  const edits = spans.map(({ start, end }) => ({ start, end, text: BEFORE + code.slice(start, end) + AFTER }));
  const listed = importedTemplates(applyEdits(code, edits));
  if (!listed) return undefined;
  const endOf = new Map(listed.map(({ start, end }) => [start, end]));
  return spans.flatMap(({ start, end }, index) => {
    const shift = index * (BEFORE.length + AFTER.length) + BEFORE.length;
    return endOf.get(start + shift) === end + shift ? { kind: 'template', start, end } : [];
  });
}
