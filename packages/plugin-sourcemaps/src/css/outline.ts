// Makes the outline of a style sheet, and the keys of its heads.
import { parseCss, splitList, type StyleNode } from './parse-css.ts';
import type { Block, Head, Trace } from './types.ts';

/** Nested selector lists multiply the number of keys. Beyond this many, a selector is matched by similarity instead. */
const MAX_KEYS = 64;

export const withoutPrefix = (name: string): string => name.replace(/^-[a-z]+-/, '');

/** The shortest spelling of the arguments of `:nth-child()` and its kin. */
const shortenNth = (selector: string): string =>
  selector
    .replace(/\((even|2n\+1)\)/g, (_, form) => (form === 'even' ? '(2n)' : '(odd)'))
    .replace(/:nth-(child|of-type)\(1\)/g, ':first-$1');

export function selectorKey(selector: string): string {
  const tight = selector
    .replace(/\/\*.*?\*\/|["'\\]/gs, '')
    .replace(/\s\s+|[^\S ]/g, ' ')
    .replace(/ (?:(?=[>+~,=)\]])|(?<=[>+~,=([] ))|\*(?=[.#:[])|:(?=:)/g, '');
  const key = (tight.includes('(') ? shortenNth(tight) : tight).trim().toLowerCase();
  return key === 'from' ? '0%' : key === 'to' ? '100%' : key;
}

/** Only the words and numbers count, since `(min-width: 0.5em)` may become `(width>=.5em)`. */
function atRuleKey({ name, prelude }: StyleNode): string {
  const words = prelude.toLowerCase().replace(/\b(?:min-|max-|0(?=\.)|(?:and|not|all|url)(?![\w-]))/g, '');
  return `@${withoutPrefix(name.toLowerCase())} ${[...new Set(words.match(/[\w.-]+/g))].sort().join(' ')}`;
}

/**
 * The keys of a nested selector. Minifiers either put all its parents into `:is()` or repeat it for each, so both forms
 * are listed.
 */
export function nestedKeys(key: string, parents: Pick<Head, 'keys'>[]): string[] {
  if (parents.length === 0) return [key];
  const inside = (parent: string): string =>
    key.includes('&') ? key.replaceAll('&', () => parent) : `${parent}${/^[>+~]/.test(key) ? '' : ' '}${key}`;
  const each = parents.flatMap((parent) => parent.keys).slice(0, MAX_KEYS);
  const all = parents.length > 1 ? [`:is(${parents.map((parent) => parent.keys[0]).join(',')})`] : [];
  return [...new Set([...all, ...each].map(inside))];
}

/** The blocks of a tree, in the order in which they start. */
export function outlineTree(root: StyleNode): Block[] {
  const blocks: Block[] = [];
  const add = (node: StyleNode, name: string, parent: Block | undefined, context: string): Block => {
    const block = { offset: node.offset, name, parent, context, heads: [], declarations: node.declarations };
    blocks.push(block);
    return block;
  };
  const visit = ({ nodes }: StyleNode, parent: Block | undefined, context: string, selectors: Head[]): void => {
    for (const node of nodes) {
      const { offset, name, originAt } = node;
      const block = add(node, name && withoutPrefix(name.toLowerCase()), parent, context);
      if (name === '') {
        block.heads = splitList(node.prelude).map(({ text, offset: inList }) => {
          const keys = nestedKeys(selectorKey(text), selectors);
          return { block, offset: offset + inList, text, keys, origin: originAt?.(offset + inList) };
        });
        visit(node, block, context, block.heads);
        continue;
      }
      const key = atRuleKey(node);
      block.heads = [{ block, offset, text: `@${name}`, keys: [key], origin: originAt?.(offset) }];
      const declares = node.declarations.length > 0 || node.nodes.some((each) => each.name === 'apply');
      if (selectors.length === 0 || !declares) {
        visit(node, block, context + key, selectors);
        continue;
      }
      // In `a { @media print { color: red } }`, the declaration belongs to `a`. A compiler that lowers nesting writes
      // that rule out, so the outline gets it too.
      const implied = add(node, '', block, context + key);
      implied.heads = selectors.map((head) => ({ ...head, block: implied }));
      block.declarations = [];
      visit(node, implied, implied.context, selectors);
    }
  };
  visit(root, undefined, '', []);
  return blocks;
}

export function headsOf(blocks: Block[]): Head[] {
  const heads: Head[] = [];
  for (const block of blocks) for (const head of block.heads) heads.push(head);
  return heads;
}

/** The blocks of a style sheet without a byte order mark. `trace` gives their origins. Throws on broken syntax. */
export const outline = (css: string, trace?: Trace): Block[] => outlineTree(parseCss(css, trace));
