// Two kinds of text must pass through an engine untouched. Each is swapped for a mask of the same length and swapped
// back afterwards, so no position moves and no map changes.
//
// - A string with a stand-in for a hash. Engines evaluate `url.toLowerCase()` or `url.length` if they know the string,
//   and would do so on the stand-in. Its mask is the name of a global, whose value no engine can know.
// - `</script` in a tagged template. oxc escapes it, and the tag would see the backslash in the raw text.
import { applyEdits, type Edit, findLiterals, type Literal } from '@mapchain/core/internal';
import { sha256, slotsIn } from '@mapchain/release';
import { editResult } from '../engines/edit-result.ts';
import type { Minified, Settings } from '../engines/types.ts';

/** From each mask to the text that it stands for. */
export type Masks = Map<string, string>;

/** In these fields a string is a name, and no variable can take its place. An engine evaluates none of them. */
const NAME_FIELDS = new Set(['source', 'key', 'imported', 'exported', 'local', 'expression']);
const CLOSING_TAG = /<\/script/gi;
const MASK = /\$\$[\da-f]+_*\$|<[\da-f]{7}/g;

function maskStandIn(code: string, { kind, start, end, field = '' }: Literal): Edit[] {
  const text = code.slice(start, end);
  const isString = kind === 'string' || (kind === 'template' && /^`.*`$/.test(text));
  if (!isString || NAME_FIELDS.has(field) || text.includes('\n') || slotsIn(text).length === 0) return [];
  // A name would run into a keyword beside it, as in `return"a"`. Only code that is minified already has that.
  const before = /[\w$]/.test(code[start - 1] ?? '') ? ' ' : '';
  const after = /[\w$]/.test(code[end] ?? '') ? ' ' : '';
  const length = text.length - `${before}$$$${after}`.length;
  return [{ start, end, text: `${before}$$${sha256(text).slice(0, length).padEnd(length, '_')}$${after}` }];
}

function maskClosingTags(code: string, { kind, start, end }: Literal): Edit[] {
  return [...(kind === 'tagged' ? code.slice(start, end).matchAll(CLOSING_TAG) : [])].map(({ 0: tag, index }) => ({
    start: start + index,
    end: start + index + tag.length,
    text: `<${sha256(tag).slice(0, 7)}`,
  }));
}

/** Adds the masks that it uses to `masks`. `undefined` if the code may need some, and does not parse. */
export async function mask(code: string, scope: Settings['scope'], masks: Masks): Promise<string | undefined> {
  const hasStandIns = slotsIn(code).length > 0;
  const hasTags = code.search(CLOSING_TAG) !== -1 && code.includes('`');
  const literals = hasStandIns || hasTags ? await findLiterals(code, scope) : [];
  const edits = literals?.flatMap((literal) => [
    ...(hasStandIns ? maskStandIn(code, literal) : []),
    ...(hasTags ? maskClosingTags(code, literal) : []),
  ]);
  for (const { start, end, text } of edits ?? []) masks.set(text.trim(), code.slice(start, end));
  return edits && applyEdits(code, edits);
}

/** The edits that swap the masks in an engine's result back. */
export function unmaskEdits(code: string, masks: Masks): Edit[] {
  return [...(masks.size > 0 ? code.matchAll(MASK) : [])].flatMap(({ 0: found, index }) => {
    const text = masks.get(found);
    return text === undefined ? [] : { start: index, end: index + found.length, text };
  });
}

/** Swaps the masks back. Some engines put the name of every variable into the map, and a mask's must not stay there. */
export function unmask(result: Minified, masks: Masks): Minified {
  const unmasked = editResult(result, unmaskEdits(result.code, masks));
  const { map } = unmasked;
  if (!map || masks.size === 0) return unmasked;
  return { ...unmasked, map: { ...map, names: map.names.map((name) => (masks.has(name) ? '' : name)) } };
}
