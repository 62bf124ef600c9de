import { ChainView } from './chain-view.ts';
import { CodePane } from './code-pane.ts';
import { DATA, sourcesOf } from './data.ts';
import { fill, h } from './dom.ts';
import { baseName, formatBytes } from './format.ts';
import { loadMappedFile, type MappedFile } from './mapped-file.ts';
import { linkTo, type View } from './route.ts';
import { lastAtMost } from './search.ts';

const UNTRUE_MAP = new Set<string>(['SHIFTED_MAP', 'WRONG_MAP', 'WRONG_SOURCE', 'EMPTY_MAP', 'WRONG_DEBUG_ID']);
const NO_TEXT = 'The map does not hold the text of this original.';
const NO_MAP = 'This file has no usable map. If its map is kept elsewhere, name that folder with --maps.';

/** The shipped code beside its original. The selection follows the pointer until a click or a key pins it. */
export class CodeView implements View {
  readonly element: HTMLElement;
  readonly #files = h('select', { 'aria-label': 'Shipped file' });
  readonly #sources = h('select', { 'aria-label': 'Original file' });
  readonly #goTo = h('input', { placeholder: 'line:column', 'aria-label': 'Go to line:column', size: '11' });
  readonly #problem = h('a', { class: 'problem', href: linkTo({ view: 'checks' }), hidden: '' });
  readonly #status = h('output');
  readonly #hint = h('span', { class: 'hint muted' });
  readonly #chain = new ChainView();
  readonly #left = new CodePane('Shipped code', {
    point: (mark) => this.#point(mark, this.#left),
    choose: (mark, by) => this.#choose(mark, by),
  });
  readonly #right = new CodePane('Original code', {
    point: (mark) => this.#point(this.#targetsOf(mark)[0]!, this.#right),
    choose: (mark, by) => this.#choose(this.#targetsOf(mark)[0]!, by),
  });
  #index = -1;
  #loading: Promise<MappedFile> | undefined;
  #file: MappedFile | undefined;
  #part = -1;
  #mark = -1;
  #isPinned = false;
  /** An original that was just opened is not lost to a pointer that happens to rest on other code. */
  #isHeld = false;
  /** While a step of a chain is open, that chain stays. */
  #visit: { why: number; part: number } | undefined;

  constructor() {
    const options = DATA.files.map(({ file }, at) => DATA.hasCode[at] && h('option', { value: `${at}` }, file));
    fill(this.#files, options);
    const side = (title: string, controls: HTMLElement[], pane: CodePane): HTMLElement =>
      h('div', { class: 'side card' }, h('header', {}, h('h2', {}, title), controls), pane.element);
    this.element = h(
      'section',
      { class: 'code' },
      this.#problem,
      side('Shipped', [this.#files, this.#goTo], this.#left),
      side('Original', [this.#sources], this.#right),
      this.#chain.element,
      h('footer', {}, this.#status, this.#hint),
    );
    const linkToCode = (index: number, part?: string): string =>
      linkTo({ view: 'code', file: DATA.files[index]!.file, part });
    this.#files.addEventListener('change', () => (location.hash = linkToCode(Number(this.#files.value))));
    this.#sources.addEventListener('change', () => {
      history.replaceState(null, '', linkToCode(this.#index, this.#sources.value));
      this.#open(Number(this.#sources.value));
    });
    this.#goTo.addEventListener('keydown', ({ key }) => key === 'Enter' && this.#jump(this.#goTo.value));
    for (const type of ['wheel', 'pointerdown']) {
      this.#left.element.addEventListener(type, () => (this.#isHeld = false), { passive: true });
    }
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.#pin(false));
  }

  show(route: URLSearchParams): void {
    const asked = DATA.files.findIndex(({ file }, at) => file === route.get('file') && DATA.hasCode[at]);
    const mapped = DATA.files.findIndex(({ parts }) => parts.length > 0);
    const index = [asked, mapped, DATA.hasCode.indexOf(true)].find((each) => each >= 0);
    if (index === undefined) return this.#left.show(undefined, 'This build has no script and no style sheet.');
    if (index !== this.#index) this.#load(index);
    this.#loading!.then(
      (file) => {
        if (index !== this.#index) return;
        this.#file = file;
        this.#left.show(file.shipped, 'This file is empty.');
        const part = Number(route.get('part') ?? NaN);
        const why = Number(route.get('why') ?? NaN);
        const isAsked = sourcesOf(index)[part] !== undefined;
        const opened = isAsked ? part : (file.parts[0] ?? 0);
        this.#visit = DATA.steps[why] && { why, part: opened };
        if (isAsked || this.#visit || this.#mark < 0) this.#open(opened, isAsked);
        if (isAsked && route.has('line')) this.#openLine(part, Number(route.get('line')) - 1);
        this.element.ariaBusy = 'false';
      },
      (error: unknown) => this.#left.show(undefined, `The code cannot be unpacked: ${String(error)}`),
    );
  }

  #load(index: number): void {
    const { file, parts } = DATA.files[index]!;
    [this.#index, this.#file, this.#mark] = [index, undefined, -1];
    this.#loading = loadMappedFile(index);
    this.element.ariaBusy = 'true';
    this.#files.value = `${index}`;
    this.#left.show(undefined, 'Unpacking…');
    this.#right.show(undefined);
    const names = sourcesOf(index).map((name, at) => ({ at, text: `${name} (${formatBytes(parts[at]?.bytes ?? 0)})` }));
    names.sort((a, b) => (a.text < b.text ? -1 : 1));
    fill(
      this.#sources,
      names.map(({ at, text }) => h('option', { value: `${at}` }, text)),
    );
    this.#sources.disabled = parts.length === 0;
    const findings = [...DATA.verify.faults, ...DATA.verify.warnings];
    const finding = findings.find((each) => each.file === file && UNTRUE_MAP.has(each.code));
    this.#problem.hidden = !finding;
    fill(this.#problem, finding && `${finding.code}: ${finding.cause}`);
  }

  /** Shows a part from its start. */
  #open(part: number, isHeld = true): void {
    const file = this.#file;
    if (!file) return;
    this.#pin(false);
    const first = file.parts.indexOf(part);
    this.#isHeld = isHeld && first >= 0;
    if (first >= 0) this.#select(first);
    else this.#selectNothing(part, file.partStarts.get(part) ?? 0);
  }

  /** Shows a line of an original. An import's line usually ships no code. */
  #openLine(part: number, line: number): void {
    const file = this.#file!;
    const mark = file.parts.findIndex((each, at) => each === part && file.lines[at] === line);
    if (mark >= 0) return this.#select(mark);
    this.#left.select([], (each) => file.parts[each] === part);
    this.#right.highlightLine(line);
    fill(this.#status, h('strong', {}, `${sourcesOf(this.#index)[part]}:${line + 1}`));
  }

  #explain(part: number): void {
    const { file, step, parts } = DATA.files[this.#index]!;
    if (this.#visit?.part !== part) this.#visit = undefined;
    const source = sourcesOf(this.#index)[part];
    if (this.#visit) {
      const last = DATA.steps[this.#visit.why]!;
      return this.#chain.show(this.#visit.why, baseName(last.source ?? last.file), { file, source: source ?? null });
    }
    const listed =
      part >= parts.length ? DATA.steps.findIndex((each) => each.file === file && each.source === source) : -1;
    const own = listed >= 0 ? listed : (parts[part]?.step ?? undefined);
    this.#chain.show(own ?? step ?? undefined, baseName(own === undefined ? file : source!));
  }

  #targetsOf(mark: number): number[] {
    return this.#file!.original(this.#part)!.targets[mark]!;
  }

  #point(mark: number, pane: CodePane): void {
    if (this.#isPinned || (this.#isHeld && this.#file!.parts[mark] !== this.#part)) return;
    if (pane === this.#left) this.#isHeld = false;
    if (mark !== this.#mark) this.#select(mark, pane);
  }

  #choose(mark: number, by: 'key' | 'click'): void {
    this.#pin(by === 'key' || !this.#isPinned || mark !== this.#mark);
    this.#select(mark);
  }

  #pin(isPinned: boolean): void {
    [this.#isPinned, this.#isHeld] = [isPinned, false];
    this.element.classList.toggle('pinned', isPinned);
    // A screen reader is to hear of keys and clicks, and not of every move of the pointer.
    this.#status.ariaLive = isPinned ? 'polite' : 'off';
    fill(this.#hint, isPinned ? 'Pinned. Esc lets go.' : 'Point at either side, or use the arrow keys. A click pins.');
  }

  #jump(position: string): void {
    const shipped = this.#file?.shipped;
    if (!shipped) return;
    // A whole line of a stack may be pasted.
    const [, line, column = '1'] = /(\d+):(\d+)\D*$/.exec(position) ?? /^\s*(\d+)\s*$/.exec(position) ?? [];
    const offset = shipped.lines.offset(Number(line) - 1, Math.max(Number(column) - 1, 0));
    this.#pin(true);
    if (offset === undefined) return fill(this.#status, `This file has no position “${position}”.`);
    const mark = lastAtMost(shipped.starts, offset);
    if (offset < (shipped.ends[mark] ?? 0)) this.#select(mark);
    else this.#selectNothing(-1, offset);
  }

  #selectNothing(part: number, offset: number): void {
    const hasMap = DATA.files[this.#index]!.parts.length > 0;
    [this.#mark, this.#part] = [-1, part];
    this.#sources.value = `${part}`;
    this.#left.select([]);
    this.#left.reveal(offset);
    this.#explain(part);
    if (hasMap && part >= DATA.files[this.#index]!.parts.length) {
      this.#right.show(this.#file!.original(part)?.marked, NO_TEXT);
      return fill(this.#status, `${sourcesOf(this.#index)[part]} ships no code in this file`);
    }
    this.#right.show(undefined, hasMap ? 'The map gives this code no original.' : NO_MAP);
    fill(this.#status, hasMap && `${this.#file!.shipped.positionOf(offset)} has no original`);
  }

  /** The pane under the pointer is not scrolled. */
  #select(mark: number, pointed?: CodePane): void {
    const file = this.#file!;
    const part = file.parts[mark]!;
    const original = file.original(part);
    const opposite = original?.markOf.get(mark);
    [this.#mark, this.#part] = [mark, part];
    this.#sources.value = `${part}`;

    const twins = opposite === undefined ? [] : original!.targets[opposite]!;
    this.#left.select([mark, ...twins], (each) => file.parts[each] === part);
    if (pointed !== this.#left) this.#left.reveal(file.shipped.starts[mark]!);
    this.#right.show(original?.marked, original ? 'This original is empty.' : NO_TEXT);
    this.#right.select(opposite === undefined ? [] : [opposite]);
    if (opposite !== undefined && pointed !== this.#right) this.#right.reveal(original!.marked.starts[opposite]!);

    this.#explain(part);
    const source = sourcesOf(this.#index)[part];
    fill(
      this.#status,
      `${file.shipped.positionOf(file.shipped.starts[mark]!)} → `,
      h('strong', {}, `${source}:${file.lines[mark]! + 1}:${file.columns[mark]! + 1}`),
      original && opposite === undefined && ', which the original does not have',
    );
  }
}
