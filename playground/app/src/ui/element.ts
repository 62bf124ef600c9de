export function element(id: string): HTMLElement {
  return document.getElementById(id)!;
}

export function span(className: string, ...content: (string | Node)[]): HTMLElement {
  const node = Object.assign(document.createElement('span'), { className });
  node.append(...content);
  return node;
}
