import type { DefaultTreeAdapterTypes as Tree } from 'parse5';

/** In the order of the page. */
export function* elementsOf(document: Tree.Document): Generator<Tree.Element> {
  const pending: Tree.Node[] = [document];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!('childNodes' in node)) continue;
    for (const child of node.childNodes.toReversed()) pending.push(child);
    if ('tagName' in node) yield node;
  }
}
