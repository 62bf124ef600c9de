// Compilers map a rule as a whole. This finds each selector of its list, and each declaration, in the original's text.
import { findRenamed, type NestedRule, nestedRules } from './nested-rules.ts';
import { findEnd, OriginalText } from './original-text.ts';
import type { Block, Head, Origin, SourceFile } from './types.ts';

export class SelectorPlacer {
  readonly #followsMaps: boolean;
  readonly #originals = new Map<SourceFile, OriginalText>();
  /**
   * The nested rules that were read last. Rules with one parent come in a row, so this saves reading the parent again.
   */
  #nest: { original: OriginalText; from: number; rules: NestedRule[] } | undefined;

  /** `followsMaps` says that the originals' own maps will be followed next. */
  constructor(followsMaps: boolean) {
    this.#followsMaps = followsMaps;
  }

  /** The origins of the selectors of a rule that starts at `start`. With `mayBeMerged`, later rules are searched too. */
  place(heads: Head[], start: Origin, mayBeMerged: boolean): (Origin | undefined)[] {
    const original = this.#read(start);
    const lists = original.lists(original.offsetOf(start), mayBeMerged ? heads.length : 1);
    const places = new Map(lists.flat().reverse());
    // CSS modules rename the classes but keep their order, so a list of the same length can be matched by position.
    const byOrder = lists[0]?.length === heads.length ? lists[0] : [];
    return heads.map((head, at) => {
      const place = findEnd(places, head) ?? byOrder[at]?.[1];
      // If this file's own map is followed next, point to the start of the list, since that map may have no other
      // segment.
      return original.originAt(original.hasMap && this.#followsMaps ? place?.listOffset : place?.offset);
    });
  }

  /** Like `place`, for a nested rule. The compiler's map leads only to the rule around it, which starts at `start`. */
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
    // A selector with a variable in it cannot be found by its text, so the rule that holds its declarations is taken.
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

  /**
   * For a rule that a mixin made: the selector in front of the declaration at `first`, if `head` ends with that
   * selector.
   */
  #placeInMixin(head: Head, first: Origin | undefined): Origin | undefined {
    if (!first) return undefined;
    const original = this.#read(first);
    let start = original.text.lastIndexOf('{', original.offsetOf(first));
    while (start > 0 && !'{};'.includes(original.text[start - 1]!)) start--;
    return start < 0 ? undefined : original.originAt(findEnd(new Map(original.lists(start, 1).flat()), head)?.offset);
  }

  #read({ source }: Origin): OriginalText {
    const original = this.#originals.get(source) ?? new OriginalText(source);
    this.#originals.set(source, original);
    return original;
  }
}
