import type { Size } from '../sizes.ts';
import { tinted } from './data.ts';
import { fill, h } from './dom.ts';
import { formatBytes, formatNumber, formatShare } from './format.ts';
import { childrenOf, type Item } from './tree.ts';

const ROWS_AT_ONCE = 100;
const COLOURS_IN_BAR = 40;

/** An item's size against that of the largest, in the colours of what it holds. */
function barOf(item: Item, size: keyof Size, largest: number): HTMLElement {
  const pieces = item.hue === undefined ? childrenOf(item, size).slice(0, COLOURS_IN_BAR) : [];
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
  readonly #linkOf: (item: Item) => string | undefined;
  readonly #point: (item: Item | undefined) => void;
  #items: Item[] = [];
  #entries: HTMLElement[] = [];
  #size: keyof Size = 'bytes';

  constructor(linkOf: (item: Item) => string | undefined, point: (item: Item | undefined) => void) {
    this.#linkOf = linkOf;
    this.#point = point;
    const heads = ['Raw', 'Gzip', 'Share'].map((head) => h('span', { class: 'figure' }, head));
    const header = h('div', { class: 'entry heads' }, h('span', {}, 'Name'), heads);
    this.element = h('div', { class: 'contents card' }, header, this.#list);
    this.#list.addEventListener('keydown', (event) => {
      const row = (event.target as Element).closest('li');
      const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
      if (!next) return;
      event.preventDefault();
      (next.firstElementChild as HTMLElement).focus();
    });
  }

  show(parent: Item, size: keyof Size): void {
    [this.#items, this.#entries, this.#size] = [childrenOf(parent, size), [], size];
    fill(this.#list, this.#items.length === 0 && h('li', { class: 'empty' }, 'Nothing matches.'));
    this.#addRows();
    this.#list.scrollTop = 0;
  }

  /** Moves the focus to the item with this key, or else to the first. */
  focus(key: string | undefined): void {
    (this.#entries[this.#items.findIndex((item) => item.key === key)] ?? this.#entries[0])?.focus();
  }

  #addRows(): void {
    for (const item of this.#items.slice(this.#entries.length, this.#entries.length + ROWS_AT_ONCE)) {
      const entry = this.#entryOf(item);
      this.#entries.push(entry);
      this.#list.append(h('li', {}, entry));
    }
    const next = this.#items[this.#entries.length];
    if (!next) return;
    const left = formatNumber(this.#items.length - this.#entries.length);
    const more = h('button', { type: 'button', class: 'more' }, `Show more (${left} left)`);
    const row = this.#list.appendChild(h('li', {}, more));
    more.addEventListener('click', () => {
      row.remove();
      this.#addRows();
      this.focus(next.key);
    });
  }

  #entryOf(item: Item): HTMLElement {
    const { name, shortName, within } = item;
    const href = this.#linkOf(item);
    const folder = name.slice(0, -shortName.length).replace(/\/$/, '');
    const figureOf = (bytes: number): HTMLElement =>
      h('span', { class: 'figure', title: `${formatNumber(bytes)} bytes` }, formatBytes(bytes));
    const entry = h(
      href ? 'a' : 'div',
      { class: 'entry', href, tabindex: !href && '0', title: within ? `${name} in ${within}` : name },
      h('span', { class: 'name' }, h('bdi', {}, shortName), ' ', h('small', { class: 'muted' }, folder)),
      figureOf(item.bytes),
      figureOf(item.gzip),
      h('span', { class: 'figure muted' }, formatShare(item[this.#size], item.parent![this.#size])),
      barOf(item, this.#size, this.#items[0]![this.#size]),
    );
    for (const type of ['pointerenter', 'focus']) entry.addEventListener(type, () => this.#point(item));
    for (const type of ['pointerleave', 'blur']) entry.addEventListener(type, () => this.#point(undefined));
    return entry;
  }
}
