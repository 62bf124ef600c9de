import type { Size } from '../sizes.ts';
import { tinted } from './data.ts';
import { appendInPortions, fill, h } from './dom.ts';
import { baseName, formatBytes, formatShare } from './format.ts';
import { childrenOf, type Item } from './tree.ts';

const ROWS_AT_ONCE = 100;
const COLOURS_IN_BAR = 40;

/** An item's size against that of the largest, in the colours of what it holds. */
function barOf(item: Item, size: keyof Size, largest: number): HTMLElement {
  const pieces = item.kind === 'file' ? childrenOf(item, size).slice(0, COLOURS_IN_BAR) : [];
  const sized = (each: Item, whole: number, children: HTMLElement[]): HTMLElement => {
    const element = tinted(h('span', { class: 'bar' }, children), each.hue);
    element.style.width = `${(each[size] / (whole || 1)) * 100}%`;
    return element;
  };
  return sized(
    item,
    largest,
    pieces.map((piece) => sized(piece, item[size], [])),
  );
}

/** What an item holds, largest first, as links. */
export class ItemList {
  readonly element: HTMLElement;
  readonly #list = h('ul', { 'aria-label': 'Contents' });
  readonly #linkOf: (item: Item) => string;
  readonly #point: (item: Item | undefined) => void;
  #items: Item[] = [];
  #size: keyof Size = 'bytes';

  constructor(linkOf: (item: Item) => string, point: (item: Item | undefined) => void) {
    this.#linkOf = linkOf;
    this.#point = point;
    const heads = ['Raw', 'Gzip', 'Share'].map((head) => h('span', { class: 'figure' }, head));
    const header = h('div', { class: 'entry heads' }, h('span', {}, 'Name'), heads);
    this.element = h('div', { class: 'contents card' }, header, this.#list);
    this.#list.addEventListener('keydown', (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const row = (event.target as Element).closest('li');
      const rows: Record<string, Element | null | undefined> = {
        ArrowDown: row?.nextElementSibling,
        ArrowUp: row?.previousElementSibling,
        Home: this.#list.firstElementChild,
        End: this.#list.lastElementChild,
      };
      const entry = (rows[event.key] ?? (event.key === 'ArrowRight' ? row : undefined))?.firstElementChild as
        | HTMLElement
        | undefined;
      if (!entry) return;
      event.preventDefault();
      if (event.key === 'ArrowRight') entry.click();
      else entry.focus();
    });
  }

  /** The row of `wanted` is among the first that are drawn. */
  show(parent: Item, size: keyof Size, wanted?: Item): void {
    [this.#items, this.#size] = [childrenOf(parent, size), size];
    fill(this.#list, this.#items.length === 0 && h('li', { class: 'empty' }, 'Nothing matches.'));
    const atOnce = Math.max(ROWS_AT_ONCE, this.#items.indexOf(wanted!) + 1);
    const rowOf = (content: HTMLElement): HTMLElement => h('li', {}, content);
    appendInPortions(this.#list, this.#items, atOnce, (item) => rowOf(this.#entryOf(item)), rowOf);
    this.#list.scrollTop = 0;
  }

  /** Moves the focus to an item, or else to the first. */
  focus(item: Item | undefined): void {
    this.#list.children[Math.max(this.#items.indexOf(item!), 0)]?.querySelector<HTMLElement>('.entry')?.focus();
  }

  #entryOf(item: Item): HTMLElement {
    const { name, shortName, within } = item;
    // The trail has the folders above.
    const above = item.parent!.kind === 'folder' && item.parent!.parent ? item.parent!.name.length : 0;
    const folder = name.endsWith(shortName) ? name.slice(above, -shortName.length).replace(/\/$/, '') : name;
    const detail = [folder, within && `in ${baseName(within)}`].filter(Boolean).join(' ');
    const entry = h(
      'a',
      { class: 'entry', href: this.#linkOf(item) },
      h('span', { class: 'name' }, h('bdi', {}, shortName), ' ', h('small', { class: 'muted' }, detail)),
      [item.bytes, item.gzip].map((bytes) => h('span', { class: 'figure' }, formatBytes(bytes))),
      h('span', { class: 'figure muted' }, formatShare(item[this.#size], item.parent![this.#size])),
      barOf(item, this.#size, this.#items[0]![this.#size]),
    );
    for (const type of ['pointerenter', 'focus']) entry.addEventListener(type, () => this.#point(item));
    for (const type of ['pointerleave', 'blur']) entry.addEventListener(type, () => this.#point(undefined));
    return entry;
  }
}
