import type { OriginalText } from './original-text.ts';
import { nestedKeys, selectorKey } from './outline.ts';
import { splitList } from './parse-css.ts';

export interface WrittenSelector {
  offset: number;
  /** The keys of the whole selector, with the selectors of the rules around it in front. */
  keys: string[];
}

export interface NestedRule {
  start: number;
  end: number;
  selectors: WrittenSelector[];
}

/** The rule or at-rule at `from` and the rules inside it, in the order in which they start. */
export function nestedRules(original: OriginalText, from: number): NestedRule[] {
  const rules: NestedRule[] = [];
  const open: NestedRule[] = [];
  for (const { offset, text, end } of original.statements(from)) {
    if (end === '}' && open.length > 0) open.pop()!.end = offset + text.length;
    if (end === '{') {
      const parents = open.at(-1)?.selectors ?? [];
      const isAtRule = /^\s*@(?!\{)/.test(text);
      const selectors = isAtRule
        ? parents
        : splitList(text).map((part) => ({
            offset: offset + part.offset,
            keys: nestedKeys(selectorKey(part.text.replace(/:extend\(.*|\swhen\s.*/s, '')), parents),
          }));
      open.push({ start: offset, end: original.text.length, selectors });
      if (!isAtRule) rules.push(open.at(-1)!);
    }
    if (open.length === 0) break;
  }
  return rules;
}

const wordsOf = (key: string): string[] => key.match(/[\w\u0080-\uffff-]+/g) ?? [];

/**
 * Finds the longest of `selectors` whose words are the last words of `key`. A word may be part of a longer one there,
 * because CSS modules rename `title` to something like `_title_1a2b`.
 */
export function findRenamed(selectors: WrittenSelector[], key: string): WrittenSelector | undefined {
  const own = wordsOf(key).reverse();
  const fitting = selectors
    .map((selector) => ({ selector, words: wordsOf(selector.keys[0]!).reverse() }))
    .filter(({ words }) => words.length > 0 && words.every((word, at) => own[at]?.includes(word)));
  return fitting.sort((a, b) => b.words.length - a.words.length)[0]?.selector;
}
