// The model that all CSS mapping works on. A style sheet's outline is a flat list of its rules and at-rules, which are
// called blocks. A block's heads are its selectors, or the start of the at-rule. A key is a head's text in a normal
// form that minifying does not change, so equal keys find a rule again in the minified sheet.
import type { AtRule, ChildNode, Container, Node, Root, Rule } from 'postcss';

export type Postcss = typeof import('postcss');

export interface SourceFile {
  /** An absolute path, a URL or a module's ID. */
  id: string;
  text: string | undefined;
}

/** The line and the column start at 0. */
export interface Origin {
  source: SourceFile;
  line: number;
  column: number;
}

export type Trace = (line: number, column: number) => Origin | undefined;

export interface Declaration {
  offset: number;
  property: string;
  value: string;
  origin?: Origin | undefined;
}

/** One selector of a rule's list, or the start of an at-rule. */
export interface Head {
  block: Block;
  offset: number;
  text: string;
  /** The keys that this head can have in minified CSS. The first is the key of `text` as it stands. */
  keys: string[];
  origin?: Origin | undefined;
}

export interface Block {
  offset: number;
  /** An at-rule's name, or an empty string for a rule. */
  name: string;
  parent: Block | undefined;
  /** The keys of the at-rules around it. */
  context: string;
  heads: Head[];
  declarations: Declaration[];
}

/** Nested selector lists multiply the number of keys. Beyond this many, a selector is matched by similarity instead. */
const MAX_KEYS = 64;

const FRAMES: Record<string, string> = { from: '0%', to: '100%' };

export const withoutPrefix = (name: string): string => name.replace(/^-[a-z]+-/, '');

export function selectorKey(selector: string): string {
  const key = selector
    .replace(/\/\*.*?\*\/|["'\\]/gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([>+~,=]) ?|([([]) | ([)\]])/g, '$1$2$3')
    .replace(/\*(?=[.#:[])|:(?=:)/g, '')
    .replace(/\((even|2n\+1)\)/g, (_, form) => (form === 'even' ? '(2n)' : '(odd)'))
    .replace(/:nth-(child|of-type)\(1\)/g, ':first-$1')
    .trim()
    .toLowerCase();
  return Object.hasOwn(FRAMES, key) ? FRAMES[key]! : key;
}

/** Only the words and numbers count, since `(min-width: 0.5em)` may become `(width>=.5em)`. */
function atRuleKey({ name, params }: AtRule): string {
  const words = params.toLowerCase().replace(/\b(?:min-|max-|0(?=\.)|(?:and|not|all|url)(?![\w-]))/g, '');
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

/** The selectors of a list that has no comments. */
export function splitList(postcss: Postcss, list: string): { text: string; offset: number }[] {
  let end = 0;
  return postcss.list.comma(list).map((text) => {
    const offset = list.indexOf(text, end);
    end = offset + text.length;
    return { text, offset };
  });
}

function readSelectors(postcss: Postcss, rule: Rule, block: Block, parents: Head[]): Head[] {
  const list = (rule.raws.selector?.raw ?? rule.selector).replace(/\/\*.*?\*\//gs, (text) => ' '.repeat(text.length));
  return splitList(postcss, list).map(({ text, offset }) => {
    return { block, offset: block.offset + offset, text, keys: nestedKeys(selectorKey(text), parents) };
  });
}

const isDeclaring = (node: ChildNode): boolean =>
  node.type === 'decl' || (node.type === 'atrule' && node.name === 'apply');

export function parse(postcss: Postcss, css: string): Root {
  // Without `prev: false`, PostCSS would read the map that a comment names.
  return postcss.parse(css, { map: { prev: false } });
}

/** The blocks of a style sheet without a byte order mark, in the order in which they start. Throws on broken syntax. */
export function outline(postcss: Postcss, css: string): Block[] {
  return outlineTree(postcss, parse(postcss, css));
}

/**
 * Like `outline`, for a tree whose nodes may come from several files. `originOf` gets an offset in the node's own file.
 */
export function outlineTree(
  postcss: Postcss,
  root: Root,
  originOf?: (node: Node, offset: number) => Origin | undefined,
): Block[] {
  const blocks: Block[] = [];
  const visit = (container: Container, parent: Block | undefined, context: string, selectors: Head[]): void => {
    for (const node of container.nodes ?? []) {
      const offset = node.source?.start?.offset ?? 0;
      if (node.type === 'decl') {
        parent?.declarations.push({ offset, property: node.prop, value: node.value, origin: originOf?.(node, offset) });
      }
      if (node.type !== 'rule' && node.type !== 'atrule') continue;
      const name = node.type === 'rule' ? '' : withoutPrefix(node.name.toLowerCase());
      const block: Block = { offset, name, parent, context, heads: [], declarations: [] };
      blocks.push(block);
      if (node.type === 'rule') {
        block.heads = readSelectors(postcss, node, block, selectors);
        if (originOf) for (const head of block.heads) head.origin = originOf(node, head.offset);
        visit(node, block, context, block.heads);
        continue;
      }
      const key = atRuleKey(node);
      block.heads = [{ block, offset, text: `@${node.name}`, keys: [key], origin: originOf?.(node, offset) }];
      if (selectors.length === 0 || !node.nodes?.some(isDeclaring)) {
        visit(node, block, context + key, selectors);
        continue;
      }
      // In `a { @media print { color: red } }`, the declaration belongs to `a`. A compiler that lowers nesting writes
      // that rule out, so the outline gets it too.
      const implied: Block = { offset, name: '', parent: block, context: context + key, heads: [], declarations: [] };
      implied.heads = selectors.map((head) => ({ ...head, block: implied }));
      blocks.push(implied);
      visit(node, implied, implied.context, selectors);
    }
  };
  visit(root, undefined, '', []);
  return blocks;
}
