// Compilers map a rule as a whole. This finds each selector of its list, and each declaration, in the original's text.
import { findRenamed, type NestedRule, nestedRules } from './nested-rules.ts';
import { findEnd, OriginalText } from './original-text.ts';
import type { Block, Head, Origin, Postcss, SourceFile } from './outline.ts';

export class SelectorPlacer {
  readonly #postcss: Postcss;
  readonly #followsMaps: boolean;
  readonly #originals = new Map<SourceFile, OriginalText>();
  /** The rules that were last asked for. Those of one parent follow each other. */
  #nest: { original: OriginalText; from: number; rules: NestedRule[] } | undefined;

  /** `followsMaps` says that the originals' own maps will be followed next. */
  constructor(postcss: Postcss, followsMaps: boolean) {
    this.#postcss = postcss;
    this.#followsMaps = followsMaps;
  }

  /** The origins of the selectors of a rule that starts at `start`. With `mayBeMerged`, later rules are searched too. */
  place(heads: Head[], start: Origin, mayBeMerged: boolean): (Origin | undefined)[] {
    const original = this.#read(start);
    const lists = original.lists(original.offsetOf(start), mayBeMerged ? heads.length : 1);
    const places = new Map(lists.flat().reverse());
    // CSS modules rename the classes, and keep their order.
    const byOrder = lists[0]?.length === heads.length ? lists[0] : [];
    return heads.map((head, at) => {
      const place = findEnd(places, head) ?? byOrder[at]?.[1];
      // The next map, too, may know only where a list starts.
      return original.originAt(original.hasMap && this.#followsMaps ? place?.listOffset : place?.offset);
    });
  }

  /** The same for a rule that the map leads to something around it, which starts at `start`. */
  placeNested({ heads, declarations }: Block, start: Origin): (Origin | undefined)[] {
    const original = this.#read(start);
    const from = original.offsetOf(start);
    if (this.#nest?.original !== original || this.#nest.from !== from) {
      this.#nest = { original, from, rules: nestedRules(original, from) };
    }
    const { rules } = this.#nest;
    const inside = declarations.flatMap(({ origin }) =>
      origin?.source === start.source ? original.offsetOf(origin) : [],
    );
    const around = rules.filter((rule) => inside.some((offset) => offset > rule.start && offset < rule.end));
    const selectors = [...around, ...rules].flatMap((rule) => rule.selectors);
    // A selector with a variable in it is known only by its declarations.
    const byBody = around.length > 1 ? around.at(-1)!.selectors : [];
    return heads.map((head, at) => {
      const key = head.keys[0]!;
      const found = selectors.find(({ keys }) => keys.includes(key)) ?? byBody[at % byBody.length];
      return (
        original.originAt(found?.offset) ??
        this.#placeInMixin(head, declarations[0]?.origin) ??
        original.originAt(findRenamed(selectors, key)?.offset)
      );
    });
  }

  /** The origins of the declarations of the rule that has a selector at `start`, by their properties. */
  placeDeclarations(start: Origin): Map<string, Origin | undefined> {
    const original = this.#read(start);
    const places = new Map<string, Origin | undefined>();
    if (original.hasMap && this.#followsMaps) return places;
    let depth = 0;
    for (const { offset, text, end } of original.statements(original.offsetOf(start))) {
      const [, indent = '', property] = (depth === 1 && end !== '{' && /^(\s*)([\w-]+)\s*:/.exec(text)) || [];
      if (property) places.set(property, original.originAt(offset + indent.length));
      depth += end === '{' ? 1 : end === '}' ? -1 : 0;
      if (depth <= 0) break;
    }
    return places;
  }

  /** The selector in front of the declaration at `first`, if `head` ends with it. */
  #placeInMixin(head: Head, first: Origin | undefined): Origin | undefined {
    if (!first) return undefined;
    const original = this.#read(first);
    let start = original.text.lastIndexOf('{', original.offsetOf(first));
    while (start > 0 && !'{};'.includes(original.text[start - 1]!)) start--;
    return start < 0 ? undefined : original.originAt(findEnd(new Map(original.lists(start, 1).flat()), head)?.offset);
  }

  #read({ source }: Origin): OriginalText {
    const original = this.#originals.get(source) ?? new OriginalText(this.#postcss, source);
    this.#originals.set(source, original);
    return original;
  }
}
