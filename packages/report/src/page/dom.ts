import { formatNumber } from './format.ts';

const ROWS_IN_TABLE = 200;

export type Child = Node | string | false | null | undefined;

/** Makes an element. Strings become text nodes, and nothing in this page is ever parsed as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | false | undefined> = {},
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'string') element.setAttribute(name, value);
  }
  fill(element, ...children);
  return element;
}

/** Replaces an element's children. */
export function fill(element: Element, ...children: (Child | Child[])[]): void {
  element.replaceChildren();
  for (const child of children.flat()) if (child) element.append(child);
}

/** The number in `data-<name>` of the nearest element that has one, from an event's target upwards. */
export function numberAt({ target }: Event, name: string): number | undefined {
  const holder = target instanceof Element ? target.closest(`[data-${name}]`) : null;
  return holder ? Number(holder.getAttribute(`data-${name}`)) : undefined;
}

/** A table whose first column names its rows. `numeric` lists the columns that hold figures. */
export function tableOf(heads: string[], numeric: number[], rows: (Child | Child[])[][]): HTMLElement {
  const style = (column: number): { class: string | false } => ({ class: numeric.includes(column) && 'figure' });
  return h(
    'table',
    {},
    h(
      'thead',
      {},
      h(
        'tr',
        {},
        heads.map((head, at) => h('th', { scope: 'col', ...style(at) }, head)),
      ),
    ),
    appendInPortions(
      h('tbody'),
      rows,
      ROWS_IN_TABLE,
      (cells) =>
        h(
          'tr',
          {},
          cells.map((cell, at) => h('td', style(at), cell)),
        ),
      (button) => h('tr', {}, h('td', { colspan: `${heads.length}` }, button)),
    ),
  );
}

/** Appends the first `atOnce` of a long list, and a button for as many again. `wrap` fits the button into the list. */
export function appendInPortions<Item>(
  list: HTMLElement,
  items: readonly Item[],
  atOnce: number,
  draw: (item: Item) => HTMLElement,
  wrap: (button: HTMLElement) => HTMLElement = (button) => button,
): HTMLElement {
  const addFrom = (start: number): HTMLElement | undefined => {
    const added = items.slice(start, start + atOnce).map(draw);
    list.append(...added);
    const left = items.length - start - atOnce;
    if (left <= 0) return added[0];
    const button = h('button', { type: 'button', class: 'more' }, `Show more (${formatNumber(left)} left)`);
    const holder = list.appendChild(wrap(button));
    button.addEventListener('click', () => {
      holder.remove();
      addFrom(start + atOnce)
        ?.querySelector<HTMLElement>('a, [tabindex]')
        ?.focus();
    });
    return added[0];
  };
  addFrom(0);
  return list;
}

/** A message that takes no room while it is empty. */
export const noticeBox = (): HTMLElement => h('p', { class: 'notice', role: 'alert' });
