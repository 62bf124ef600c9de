import { placesIn } from './places.ts';
import type { Import } from './types.ts';

/** Comments and other strings are matched only so that nothing inside them is. */
const STYLE_PART =
  /\/\*[^]*?\*\/|^[ \t]*\/\/.*|(?<rule>@(?:import|use|forward)\b\s*(?:\([\w, ]+\)\s*)?|\bcomposes\s*:[^;{}]*?\bfrom\s+)(?<list>(?:"[^"\n]*"|'[^'\n]*')(?:\s*,\s*(?:"[^"\n]*"|'[^'\n]*'))*|url\([^)\n]*\)|[\w./~@-]+)|"[^"\n]*"|'[^'\n]*'/gm;

/** The imports of CSS, Sass, Less and Stylus. */
export function scanStyles(text: string): Import[] {
  const placeOf = placesIn(text);
  return [...text.matchAll(STYLE_PART)].flatMap(({ 0: whole, groups, index }) =>
    (groups!['list']?.split(/(?<=["'])\s*,\s*/) ?? []).map((each): Import => ({
      specifier: each.replace(/^url\(\s*|\s*\)$/g, '').replace(/^["']|["']$/g, ''),
      kind: 'static',
      form: 'style',
      names: [],
      ...placeOf(index, index + whole.length),
    })),
  );
}
