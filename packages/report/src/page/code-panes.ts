import { CodePane, type Stretch } from './code-pane.ts';
import { DATA, PAGES, sourcesOf } from './data.ts';
import { fill, h } from './dom.ts';
import type { MappedFile } from './mapped-file.ts';

const NO_TEXT = 'The map does not hold the text of this source.';
const NO_MAP = 'This file has no usable map. If its map is kept elsewhere, name that folder with --maps.';
const IS_PAGE = 'A page has no source map.';
const MOST_MATCHES = 100;

export interface PanesEvents {
  /** The pointer has moved onto code. `mark` is one of the shipped code, whichever pane that is in. */
  point(mark: number, pane: CodePane): void;
  choose(mark: number, by: 'key' | 'click'): void;
  /** The right pane now shows this part of the file, or none for -1. */
  open(part: number): void;
}

/** The shipped code and its source, with one selection across both, and a line that says what is selected. */
export class CodePanes {
  readonly left: CodePane;
  readonly right: CodePane;
  readonly status: HTMLElement = h('output');
  /** What is selected, or -1. */
  mark = -1;
  part = -1;
  readonly #events: PanesEvents;
  #index = -1;
  #file!: MappedFile;

  constructor(events: PanesEvents) {
    const shippedMark = (mark: number): number => this.#file.original(this.part)!.targets[mark]![0]!;
    this.#events = events;
    this.left = new CodePane('Shipped code', { point: (mark) => events.point(mark, this.left), choose: events.choose });
    this.right = new CodePane('Original code', {
      point: (mark) => events.point(shippedMark(mark), this.right),
      choose: (mark, by) => events.choose(shippedMark(mark), by),
    });
  }

  /** Empties both panes. */
  clear(notice = ''): void {
    [this.mark, this.part] = [-1, -1];
    this.left.show(undefined, notice);
    this.right.show(undefined);
    fill(this.status);
  }

  /** `index` is that of the file in the build. One of the methods that select must follow. */
  show(index: number, file: MappedFile): void {
    [this.#index, this.#file] = [index, file];
    this.left.show(file.shipped, 'This file is empty.');
  }

  /** The pane under the pointer is not scrolled. */
  selectMark(mark: number, pointed?: CodePane): void {
    const file = this.#file;
    const part = file.parts[mark]!;
    const original = file.original(part);
    const opposite = original?.markOf.get(mark);
    const twins = opposite === undefined ? [] : original!.targets[opposite]!;
    this.left.select([mark, ...twins], (each) => file.parts[each] === part);
    if (pointed !== this.left) this.left.reveal(file.shipped.starts[mark]!);
    this.#openPart(part, mark);
    this.right.select(opposite === undefined ? [] : [opposite]);
    if (opposite !== undefined && pointed !== this.right) this.right.reveal(original!.marked.starts[opposite]!);
    fill(
      this.status,
      `${file.shipped.positionOf(file.shipped.starts[mark]!)} → `,
      h('strong', {}, `${sourcesOf(this.#index)[part]}:${file.lines[mark]! + 1}:${file.columns[mark]! + 1}`),
      original && opposite === undefined && ', which the original does not have',
    );
  }

  /** `position` is `line:column` in the shipped code, from 1. */
  selectPosition(position: string): void {
    const { shipped } = this.#file;
    const [line = NaN, column = NaN] = position.split(':').map(Number);
    const offset = shipped.lines.offset(line - 1, Math.max(column - 1, 0));
    if (offset === undefined) return this.selectNothing(`This file has no position “${position}”.`);
    const mark = shipped.markAt(offset);
    if (mark === undefined) this.#selectUnmapped(offset, -1);
    else this.selectMark(mark);
  }

  /** Shows a part from its start. */
  selectPart(part: number): void {
    const first = this.#file.parts.indexOf(part);
    if (first >= 0) return this.selectMark(first);
    if (DATA.details[this.#index]!.unshipped[part - DATA.files[this.#index]!.parts.length] === undefined)
      return this.#selectUnmapped(this.#file.partStarts.get(part) ?? 0, part);
    this.left.select([], () => false);
    this.#openPart(part);
    this.right.select([]);
    fill(this.status, `${sourcesOf(this.#index)[part]} ships no code in this file`);
  }

  /** Shows a line of a source, from 0. An import's line usually ships no code. */
  selectLine(part: number, line: number): void {
    const file = this.#file;
    const mark = file.parts.findIndex((each, at) => each === part && file.lines[at] === line);
    if (mark >= 0) return this.selectMark(mark);
    this.selectPart(part);
    this.mark = -1;
    this.left.select([], (each) => file.parts[each] === part);
    const lines = file.original(part)?.marked.lines;
    const start = lines?.starts[line];
    this.right.highlight(start === undefined ? [] : [[start, lines!.end(line) + 1]]);
    const isMissing = lines && start === undefined;
    fill(
      this.status,
      h('strong', {}, `${sourcesOf(this.#index)[part]}:${line + 1}`),
      isMissing && ', which the original does not have',
    );
  }

  /** Shows where the shipped file names another file. */
  selectName(name: string): void {
    const { shipped } = this.#file;
    const text = [name, encodeURI(name)].find((each) => shipped.text.includes(each)) ?? name;
    const stretches: Stretch[] = [];
    for (
      let at = shipped.text.indexOf(text);
      at >= 0 && stretches.length < MOST_MATCHES;
      at = shipped.text.indexOf(text, at + 1)
    )
      stretches.push([at, at + text.length]);
    const first = stretches[0] && shipped.positionOf(stretches[0][0]);
    this.selectNothing(first ? `${first} names ${name}` : `This file does not name ${name} itself.`);
    this.left.highlight(stretches);
  }

  selectNothing(status: string, part = -1, notice = ''): void {
    const { file, parts } = DATA.files[this.#index]!;
    [this.mark, this.part] = [-1, part];
    this.left.select([]);
    this.right.show(undefined, parts.length > 0 ? notice : PAGES.has(file) ? IS_PAGE : NO_MAP);
    fill(this.status, status);
    this.#events.open(part);
  }

  #selectUnmapped(offset: number, part: number): void {
    const position = this.#file.shipped.positionOf(offset);
    const hasMap = DATA.files[this.#index]!.parts.length > 0;
    this.selectNothing(hasMap ? `${position} has no original` : position, part, 'The map gives this code no original.');
    this.left.highlight([[offset, offset + 1]]);
  }

  #openPart(part: number, mark = -1): void {
    const original = this.#file.original(part);
    [this.mark, this.part] = [mark, part];
    this.right.show(original?.marked, original ? 'This source is empty.' : NO_TEXT);
    this.#events.open(part);
  }
}
