import { placeholderCandidates, type PlaceholderContext, placeholderScope, QUOTING_TAGS } from '@mapchain/release';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';

function contextIn({ tagName, attrs }: Tree.Element): PlaceholderContext {
  if (tagName !== 'script') return 'markup';
  const type = attrs.find(({ name }) => name === 'type')?.value ?? '';
  if (/json|importmap/i.test(type)) return 'markup';
  return /^\s*(?:module)?\s*$|(?:java|ecma)script/i.test(type) ? 'script' : 'template';
}

/** The placeholders of a bundler's template that are left in a page. Comments and quoted code are left out. */
export function findPlaceholders(document: Tree.Document): string[] {
  const found = new Set<string>();
  const search = (text: string, context: PlaceholderContext): void => {
    for (const [written] of placeholderCandidates(text)) {
      const scope = placeholderScope(written, context);
      if (scope === 'any' || scope === 'static') found.add(written.replace(/\s+/g, ' '));
    }
  };
  const pending: [Tree.Node, PlaceholderContext][] = [[document, 'markup']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, context] = next;
    if ('value' in node) search(node.value, context);
    if (!('childNodes' in node)) continue;
    let inner = context;
    if ('tagName' in node) {
      for (const { value } of node.attrs) search(value, context);
      if (QUOTING_TAGS.has(node.tagName)) continue;
      if ('content' in node) pending.push([node.content, 'template']);
      if (context === 'markup') inner = contextIn(node);
    }
    for (const child of node.childNodes.toReversed()) pending.push([child, inner]);
  }
  return [...found];
}
