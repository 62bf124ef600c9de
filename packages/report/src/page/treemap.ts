import type { Size } from '../sizes.ts';
import { DATA, FILE_INDEXES, OWN_CODE, OWN_HUE, PACKAGE_HUES, tinted } from './data.ts';
import { fill, h, numberAt } from './dom.ts';
import { baseName, formatBytes, formatShare } from './format.ts';
import { go } from './route.ts';
import { type Box, squarify } from './squarify.ts';
import { formsOf, groupTitle, leafTitle } from './tile-title.ts';
import { childrenOf, type Item, pathOf } from './tree.ts';

/** In pixels. Smaller items share one tile, so the screen bounds the number of elements. */
const SMALLEST_AREA = 64;
const TITLE_HEIGHT = 22;

function place(tile: HTMLElement, box: Box, gap: number): Box {
  const [x, y] = [Math.round(box.x + gap / 2), Math.round(box.y + gap / 2)];
  const width = Math.max(Math.round(box.x + box.width - gap / 2) - x, 0);
  const height = Math.max(Math.round(box.y + box.height - gap / 2) - y, 0);
  Object.assign(tile.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  return { x, y, width, height };
}

function legend(): HTMLElement {
  const swatch = (style: string, hue?: number): HTMLElement => tinted(h('span', { class: `tile ${style}` }), hue);
  return h(
    'div',
    { class: 'legend' },
    h('span', {}, swatch('swatch', OWN_HUE), OWN_CODE),
    h(
      'span',
      {},
      PACKAGE_HUES.slice(0, 3).map((hue) => swatch('swatch', hue)),
      'Packages',
    ),
    h('span', {}, swatch('swatch plain'), 'No original'),
    h('span', {}, swatch('rest', OWN_HUE), 'Too small to draw'),
  );
}

/** The hue that most of the items' bytes have. Any original outweighs what has none. */
function commonHue(items: readonly Item[]): number | undefined {
  const bytes = new Map<number, number>();
  for (const item of items) if (item.hue !== undefined) bytes.set(item.hue, (bytes.get(item.hue) ?? 0) + item.bytes);
  return [...bytes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The picture of an item. Its tooltip is a preview: the list beside it leads to the same facts by touch or by key. */
export class Treemap {
  readonly element: HTMLElement;
  readonly #tiles = h('div', { class: 'tiles' });
  readonly #tip = h('div', { class: 'tip', hidden: '' });
  #drawn: [Item, HTMLElement][] = [];
  #drawnAt = '';
  #root: Item | undefined;
  #selected: Item | undefined;
  #size: keyof Size = 'bytes';

  constructor(linkOf: (item: Item) => string) {
    this.element = h('div', { class: 'treemap', 'aria-hidden': 'true' }, this.#tiles, legend(), this.#tip);
    const itemUnder = (event: Event): Item | undefined => this.#drawn[numberAt(event, 'tile') ?? -1]?.[0];
    this.#tiles.addEventListener('pointermove', (event) => this.#describe(itemUnder(event), event));
    this.#tiles.addEventListener('pointerleave', () => (this.#tip.hidden = true));
    this.#tiles.addEventListener('click', (event) => {
      const item = itemUnder(event);
      if (item) go(linkOf(this.#targetOf(item)));
    });
    new ResizeObserver(() => this.#drawnAt === this.#room().join() || this.#draw()).observe(this.#tiles);
  }

  /** `selected` is one of the root's children. */
  show(root: Item, size: keyof Size, selected?: Item): void {
    this.#root = root;
    this.#selected = selected;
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

  #room(): [width: number, height: number] {
    return [this.#tiles.clientWidth, this.#tiles.clientHeight];
  }

  #draw(): void {
    const [width, height] = this.#room();
    this.#drawnAt = [width, height].join();
    this.#drawn = [];
    this.#tip.hidden = true;
    fill(
      this.#tiles,
      this.#root && width > 0 && this.#tilesOf(this.#root, { x: -1, y: -1, width: width + 2, height: height + 2 }),
    );
  }

  #tilesOf(parent: Item, within: Box, level = 0): HTMLElement[] {
    const items = childrenOf(parent, this.#size).filter((item) => item[this.#size] > 0);
    const values = items.map((item) => item[this.#size]);
    const { boxes, rest } = squarify(values, within, SMALLEST_AREA);
    const tiles = boxes.map((box, at) => this.#tileOf(items[at]!, box, level));
    if (!rest) return tiles;
    const tile = tinted(h('div', { class: 'tile rest' }), commonHue(items.slice(boxes.length)));
    place(tile, rest, 1);
    return [...tiles, tile];
  }

  #tileOf(item: Item, box: Box, level: number): HTMLElement {
    const isOpen = item.children.size > 0 && box.width >= 64 && box.height >= TITLE_HEIGHT * 2.5;
    const style = isOpen ? `group ${item.kind}` : item.hue === undefined ? 'leaf plain' : 'leaf';
    const tile = h('div', { class: `tile ${style}`, 'data-tile': `${this.#drawn.length}` });
    this.#drawn.push([item, tinted(tile, item.hue)]);
    tile.classList.toggle('chosen', item === this.#selected);
    // Folders in folders take turns in their shade.
    tile.style.setProperty('--shade', `${level % 2}`);
    const gap = item.children.size === 0 ? 1 : item.parent === this.#root ? 4 : 2;
    const { width, height } = place(tile, box, gap);
    const size = formatBytes(item[this.#size]);
    const forms = formsOf(item.shortName, FILE_INDEXES.has(item.name));
    const inner = { x: 2, y: TITLE_HEIGHT, width: width - 4, height: height - TITLE_HEIGHT - 2 };
    if (isOpen)
      fill(tile, groupTitle(forms, size, width), this.#tilesOf(item, inner, item.kind === 'file' ? 0 : level + 1));
    else fill(tile, leafTitle(forms, size, width, height));
    return tile;
  }

  #describe(item: Item | undefined, { clientX, clientY }: PointerEvent): void {
    this.#tip.hidden = !item;
    if (!item) return;
    const path = pathOf(item).slice(1);
    const target = this.#targetOf(item);
    const share = formatShare(item[this.#size], item.parent![this.#size]);
    const place = [item.within, ...path.slice(0, -1).map(({ kind, name }) => kind !== 'folder' && name)]
      .filter(Boolean)
      .join(' › ');
    const action =
      target.children.size > 0
        ? `Click to zoom in on ${target.shortName}`
        : `Click to see ${target.code ? 'the code, and ' : ''}why it is here`;
    const step = item.kind === 'leaf' ? DATA.steps[item.step ?? -1] : undefined;
    const importer = step?.line && DATA.steps[step.from!]!.source;
    fill(
      this.#tip,
      h('strong', {}, item.name),
      place && h('small', {}, place),
      h(
        'span',
        {},
        `${formatBytes(item.bytes)} · ${formatBytes(item.gzip)} gzipped · ${share} of ${item.parent!.shortName}`,
      ),
      importer
        ? h('span', {}, `${step.inferred ? 'Probably imported' : 'Imported'} by ${baseName(importer)}:${step.line}`)
        : undefined,
      h('small', {}, action),
    );
    const { offsetWidth: width, offsetHeight: height } = this.#tip;
    const left = Math.max(4, Math.min(clientX + 14, innerWidth - width - 8));
    const top = clientY + height + 26 > innerHeight ? clientY - height - 10 : clientY + 18;
    this.#tip.style.translate = `${left}px ${top}px`;
  }
}
