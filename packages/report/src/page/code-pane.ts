// A pane keeps only the rows on the screen in the document, so a line of a million characters costs no more than a
// short one. Lines are wrapped here and not by the browser, which would have to lay out all of them.
import { fill, h, numberAt } from './dom.ts';
import { markForKey } from './keys.ts';
import { MarkedText } from './marked-text.ts';
import { drawRow, wrapRows } from './rows.ts';
import { lastAtMost } from './search.ts';

/** In pixels, as in the style sheet. */
const ROW_HEIGHT = 20;
const SPARE_ROWS = 8;

export type Stretch = [start: number, end: number];

export interface PaneEvents {
  /** The pointer has moved onto a mark. */
  point(mark: number): void;
  /** A mark was reached by a key, or clicked. */
  choose(mark: number, by: 'key' | 'click'): void;
}

export class CodePane {
  readonly element: HTMLElement;
  readonly #sheet = h('div', { class: 'rows' });
  readonly #ruler = h('span', { class: 'ruler', 'aria-hidden': 'true' });
  readonly #drawn = new Map<number, HTMLElement>();
  #marked = new MarkedText('');
  #rows = [0];
  #width = 0;
  #selected = new Set<number>();
  #highlighted: readonly Stretch[] = [];
  #isInFocus: (mark: number) => boolean = () => true;

  constructor(label: string, events: PaneEvents) {
    this.element = h(
      'div',
      { class: 'pane', tabindex: '0', role: 'group', 'aria-label': label },
      this.#ruler,
      this.#sheet,
    );
    this.element.addEventListener('scroll', () => this.#draw());
    this.element.addEventListener('pointermove', (event) => {
      const mark = numberAt(event, 'mark');
      if (mark !== undefined) events.point(mark);
    });
    this.element.addEventListener('click', (event) => {
      const mark = numberAt(event, 'mark');
      if (mark !== undefined) events.choose(mark, 'click');
    });
    this.element.addEventListener('keydown', (event) => {
      if (event.altKey || event.metaKey || event.shiftKey) return;
      const [current] = this.#selected;
      const screen = { top: this.#topRow(), height: Math.floor(this.element.clientHeight / ROW_HEIGHT) };
      const mark = markForKey(event.key, current, this.#marked.starts, this.#rows, screen);
      if (mark === undefined) return;
      event.preventDefault();
      events.choose(mark, 'key');
    });
    new ResizeObserver(() => this.#wrap()).observe(this.element);
  }

  /** `notice` stands in for an empty text. */
  show(marked: MarkedText | undefined, notice = ''): void {
    this.element.dataset['notice'] = marked?.text ? '' : notice;
    if (marked === this.#marked) return;
    this.#marked = marked ?? new MarkedText('');
    this.#selected.clear();
    this.#rows = [0];
    this.#width = 0;
    this.#wrap();
  }

  /** Highlights marks, and dims those that are not in focus. Keys move on from the first. */
  select(marks: readonly number[], isInFocus: (mark: number) => boolean = () => true): void {
    this.#selected = new Set(marks);
    this.#highlighted = [];
    this.#isInFocus = isInFocus;
    for (const [index, row] of this.#drawn) this.#paint(row, index);
  }

  /** Makes the rows of some stretches stand out until the next selection, and scrolls to the first. */
  highlight(stretches: readonly Stretch[]): void {
    this.select([]);
    this.#highlighted = stretches;
    if (stretches[0]) this.reveal(stretches[0][0]);
    for (const [index, row] of this.#drawn) this.#paint(row, index);
  }

  /** Scrolls to an offset, unless it is in sight. */
  reveal(offset: number): void {
    const { scrollTop, clientHeight } = this.element;
    const top = lastAtMost(this.#rows, offset) * ROW_HEIGHT;
    if (top < scrollTop || top + ROW_HEIGHT > scrollTop + clientHeight) this.element.scrollTop = top - clientHeight / 3;
    this.#draw();
  }

  #topRow(): number {
    return Math.min(Math.floor(this.element.scrollTop / ROW_HEIGHT), this.#rows.length - 1);
  }

  #wrap(): void {
    if (this.element.clientWidth === 0) return;
    const gutter = Math.max(String(this.#marked.lines.starts.length).length, 2) + 3;
    const cell = this.#ruler.getBoundingClientRect().width / 100;
    const width = Math.max(Math.floor(this.element.clientWidth / cell) - gutter - 1, 8);
    if (width !== this.#width) {
      const anchor = this.#rows[this.#topRow()]!;
      this.#width = width;
      this.#rows = wrapRows(this.#marked.text, width);
      this.#drawn.clear();
      fill(this.#sheet);
      this.#sheet.style.setProperty('--gutter', `${gutter}ch`);
      this.#sheet.style.height = `${this.#rows.length * ROW_HEIGHT}px`;
      this.element.scrollTop = lastAtMost(this.#rows, anchor) * ROW_HEIGHT;
    }
    this.#draw();
  }

  #draw(): void {
    const { text } = this.#marked;
    const first = Math.max(this.#topRow() - SPARE_ROWS, 0);
    const count = Math.ceil(this.element.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const end = text === '' ? 0 : Math.min(first + count, this.#rows.length);
    for (const [index, row] of this.#drawn) {
      if (index >= first && index < end) continue;
      row.remove();
      this.#drawn.delete(index);
    }
    // Upwards, so that each row goes before the next and the document keeps the order of the text.
    for (let index = end - 1; index >= first; index--) {
      if (this.#drawn.has(index)) continue;
      const row = drawRow(this.#marked, this.#rows[index]!, this.#rows[index + 1] ?? text.length);
      row.style.top = `${index * ROW_HEIGHT}px`;
      this.#paint(row, index);
      this.#sheet.insertBefore(row, this.#drawn.get(index + 1) ?? null);
      this.#drawn.set(index, row);
    }
  }

  #paint(row: HTMLElement, index: number): void {
    let hasSelected = false;
    for (const span of row.children) {
      const mark = Number(span.getAttribute('data-mark'));
      if (span.classList.toggle('selected', this.#selected.has(mark))) hasSelected = true;
      span.classList.toggle('dim', !this.#isInFocus(mark));
    }
    row.classList.toggle('current', hasSelected);
    const [rowStart, rowEnd = Infinity] = [this.#rows[index]!, this.#rows[index + 1]];
    row.classList.toggle(
      'marked',
      this.#highlighted.some(([start, end]) => start < rowEnd && end > rowStart),
    );
  }
}
