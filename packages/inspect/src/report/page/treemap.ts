import type { Size } from '../types.ts';
import { tinted } from './data.ts';
import { fill, h, numberAt } from './dom.ts';
import { formatBytes, formatShare } from './format.ts';
import { type Box, squarify } from './squarify.ts';
import { childrenOf, type Item, pathOf } from './tree.ts';

/** In pixels. Smaller tiles are left to their parent's colour, so the screen bounds the number of elements. */
const SMALLEST_AREA = 40;
const TITLE_HEIGHT = 22;

/** The picture of an item. Keyboards and screen readers get the same items from the list beside it. */
export class Treemap {
  readonly element: HTMLElement;
  readonly #tiles = h('div', { class: 'tiles' });
  readonly #tip = h('div', { class: 'tip', hidden: '' });
  #drawn: [Item, HTMLElement][] = [];
  #root: Item | undefined;
  #size: keyof Size = 'bytes';

  constructor(linkOf: (item: Item) => string | undefined) {
    this.element = h('div', { class: 'treemap', 'aria-hidden': 'true' }, this.#tiles, this.#tip);
    const itemAt = (event: Event): Item | undefined => this.#drawn[numberAt(event, 'tile') ?? -1]?.[0];
    this.#tiles.addEventListener('pointermove', (event) => this.#describe(itemAt(event), event));
    this.#tiles.addEventListener('pointerleave', () => (this.#tip.hidden = true));
    this.#tiles.addEventListener('click', (event) => {
      const item = itemAt(event);
      const link = item && linkOf(this.#targetOf(item));
      if (link) location.hash = link;
    });
    new ResizeObserver(() => this.#draw()).observe(this.#tiles);
  }

  show(root: Item, size: keyof Size): void {
    this.#root = root;
    this.#size = size;
    this.#draw();
  }

  outline(item: Item | undefined): void {
    for (const [each, tile] of this.#drawn) tile.classList.toggle('outlined', each === item);
  }

  /** A click on a small leaf deep down first brings its group near. */
  #targetOf(item: Item): Item {
    return item.children.size > 0 || item.parent === this.#root ? item : item.parent!;
  }

  #draw(): void {
    const { clientWidth: width, clientHeight: height } = this.#tiles;
    this.#drawn = [];
    this.#tip.hidden = true;
    fill(
      this.#tiles,
      this.#root && width > 0 && this.#tilesOf(this.#root, { x: -1, y: -1, width: width + 2, height: height + 2 }),
    );
  }

  #tilesOf(parent: Item, within: Box): HTMLElement[] {
    const items = childrenOf(parent, this.#size).filter((item) => item[this.#size] > 0);
    const boxes = squarify(
      items.map((item) => item[this.#size]),
      within,
    );
    return items.flatMap((item, at) => this.#tileOf(item, boxes[at]!) ?? []);
  }

  #tileOf(item: Item, box: Box): HTMLElement | undefined {
    const isGroup = item.children.size > 0;
    const gap = item.parent === this.#root && isGroup ? 4 : isGroup ? 2 : 1;
    const [x, y] = [Math.round(box.x + gap / 2), Math.round(box.y + gap / 2)];
    const width = Math.round(box.x + box.width - gap / 2) - x;
    const height = Math.round(box.y + box.height - gap / 2) - y;
    if (width < 1 || height < 1 || box.width * box.height < SMALLEST_AREA) return undefined;

    const tile = h('div', { class: isGroup ? 'tile group' : 'tile leaf', 'data-tile': `${this.#drawn.length}` });
    this.#drawn.push([item, tinted(tile, item.hue)]);
    Object.assign(tile.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    const hasTitle = width >= 48 && height >= (isGroup ? TITLE_HEIGHT * 2 : TITLE_HEIGHT);
    const hasSize = isGroup ? width >= 150 : width >= 56 && height >= 38;
    if (hasTitle) {
      const size = hasSize && h('small', {}, formatBytes(item[this.#size]));
      tile.append(h('div', { class: 'title' }, h('span', {}, item.shortName), size));
    }
    if (isGroup && width > 12 && height > 12) {
      const top = hasTitle ? TITLE_HEIGHT : 2;
      for (const child of this.#tilesOf(item, { x: 2, y: top, width: width - 4, height: height - top - 2 })) {
        tile.append(child);
      }
    }
    return tile;
  }

  #describe(item: Item | undefined, { clientX, clientY }: PointerEvent): void {
    this.#tip.hidden = !item;
    if (!item) return;
    const [root, ...path] = pathOf(item);
    const target = this.#targetOf(item);
    const share = formatShare(item[this.#size], root![this.#size]);
    const place = [item.within, ...path.slice(0, -1).map(({ name }) => name)].filter(Boolean).join(' › ');
    const action =
      target.children.size > 0 ? `Click to zoom in on ${target.shortName}` : target.code && 'Click to see the code';
    fill(
      this.#tip,
      h('strong', {}, item.name),
      place && h('small', {}, place),
      h('span', {}, `${formatBytes(item.bytes)} · ${formatBytes(item.gzip)} gzipped · ${share}`),
      action && h('small', {}, action),
    );
    const { offsetWidth: width, offsetHeight: height } = this.#tip;
    const left = Math.max(4, Math.min(clientX + 14, innerWidth - width - 8));
    const top = clientY + height + 26 > innerHeight ? clientY - height - 10 : clientY + 18;
    this.#tip.style.translate = `${left}px ${top}px`;
  }
}
