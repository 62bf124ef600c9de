// The address has the shipped `file`, and at most one place in it:
//   at=1:20            a position that is pinned       near=1:20    one that the pointer may move on from
//   source=src/a.ts    a source, perhaps with `line`   find=a.png   the rows that hold this name
// `stack` is a pasted text whose frames are listed, and `why` is the last step of a chain that stays beside the code.
import { ChainView, type Subject } from './chain-view.ts';
import type { CodePane } from './code-pane.ts';
import { CodePanes } from './code-panes.ts';
import { DATA, FILE_INDEXES, hasCode, PAGES, sourcesOf } from './data.ts';
import { fill, h, noticeBox } from './dom.ts';
import { baseName, exactSize, formatBytes } from './format.ts';
import { loadMappedFile, type MappedFile } from './mapped-file.ts';
import { currentRoute, go, linkTo, linkWith, type View } from './route.ts';
import { StackView } from './stack-view.ts';

const UNTRUE_MAP = new Set<string>(['SHIFTED_MAP', 'WRONG_MAP', 'WRONG_SOURCE', 'EMPTY_MAP', 'WRONG_DEBUG_ID']);
const OTHER_BUILD = 'The link may be from the report of another build.';

const FIRST_FILE = (DATA.files.find(({ parts }) => parts.length > 0) ?? DATA.files.find(({ file }) => hasCode(file)))
  ?.file;

function subjectOfPart(index: number, part: number): Subject {
  const shipped = DATA.files[index]!;
  const { file, parts } = shipped;
  const source = sourcesOf(index)[part];
  const listed = (): number => DATA.steps.findIndex((each) => each.file === file && each.source === source);
  const step = part >= parts.length ? listed() : (parts[part]?.step ?? -1);
  const size = parts[part] && exactSize(parts[part]);
  if (step >= 0) return { name: baseName(source!), facts: [`${source} in ${file}`, size ?? 'It ships no code.'], step };
  const facts = [...(file.includes('/') ? [file] : []), exactSize(shipped), ...(size ? [`${source}: ${size}`] : [])];
  return { name: baseName(file), facts, step: PAGES.has(file) ? undefined : (shipped.step ?? undefined) };
}

/** The shipped code beside its source. The selection follows the pointer until a click or a key pins it. */
export class CodeView implements View {
  readonly element: HTMLElement;
  readonly #files = h('select', { 'aria-label': 'Shipped file' });
  readonly #sources = h('select', { 'aria-label': 'Original file' });
  readonly #notice = noticeBox();
  readonly #problem = h('a', { class: 'problem', href: linkTo({ view: 'checks' }), hidden: '' });
  readonly #hint = h('span', { class: 'hint muted' });
  readonly #chain = new ChainView();
  readonly #stack = new StackView((at) => this.#linkTo({ at }));
  readonly #panes = new CodePanes({
    point: (mark, pane) => this.#point(mark, pane),
    choose: (mark, by) => this.#choose(mark, by),
    open: (part) => this.#explain(part),
  });
  #route = new URLSearchParams();
  #index = -1;
  #file: MappedFile | undefined;
  #isPinned = false;
  /** A source that was just opened is not lost to a pointer that happens to rest on other code. */
  #isHeld = false;
  /** Whether the pointer or a held key has moved the selection since the address was written. */
  #hasMoved = false;

  constructor() {
    const { left, right, status } = this.#panes;
    fill(
      this.#files,
      DATA.files.map(({ file }) => hasCode(file) && h('option', { value: file }, file)),
    );
    const side = (title: string, select: HTMLElement, pane: CodePane): HTMLElement =>
      h('div', { class: 'side card' }, h('header', {}, h('h2', {}, title), select), pane.element);
    this.element = h(
      'section',
      { class: 'code' },
      h('header', {}, this.#stack.element, this.#notice, this.#problem),
      side('Shipped', this.#files, left),
      side('Original', this.#sources, right),
      this.#chain.element,
      h('footer', {}, status, this.#hint),
    );
    this.#files.addEventListener('change', () => go(this.#linkTo({ file: this.#files.value })));
    this.#sources.addEventListener('change', () => go(this.#linkTo({ source: this.#sources.value })));
    for (const type of ['wheel', 'pointerdown']) {
      left.element.addEventListener(type, () => (this.#isHeld = false), { passive: true });
    }
    const endMove = (): void => {
      if (this.#hasMoved && !this.element.hidden) this.#writeSelection('replace');
    };
    // Browsers limit how often a page may change its address, so it is written when a movement ends.
    for (const type of ['keyup', 'pointerleave', 'blur']) {
      for (const pane of [left, right]) pane.element.addEventListener(type, endMove);
    }
    addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || this.element.hidden || !this.#isPinned) return;
      go(linkWith({ at: '', near: currentRoute().get('at') ?? '' }), 'replace');
    });
  }

  show(route: URLSearchParams): void {
    [this.#route, this.#hasMoved] = [route, false];
    this.element.ariaBusy = 'true';
    this.#follow(route)
      .catch((error: unknown) => this.#showNothing(`The code cannot be unpacked: ${String(error)}`))
      .finally(() => route === this.#route && (this.element.ariaBusy = 'false'));
  }

  /** A later route may arrive while this one waits. */
  async #follow(route: URLSearchParams): Promise<void> {
    const frames = await this.#stack.show(route.get('stack') ?? '');
    if (route !== this.#route) return;
    this.#stack.markCurrent(route.get('file'), route.get('at'));
    if (route.has('stack') && !route.has('file')) {
      const first = frames.find(({ original }) => original) ?? frames.find(({ shipped }) => shipped);
      return first ? go(linkWith({ ...first.shipped }), 'replace') : this.#showNothing();
    }
    const name = route.get('file') ?? FIRST_FILE;
    if (name === undefined) return this.#showNothing('This build has no script and no style sheet.');
    if (!hasCode(name)) return this.#showNothing(`This report has no code of a file “${name}”. ${OTHER_BUILD}`);

    const index = FILE_INDEXES.get(name)!;
    if (index !== this.#index) this.#prepare(index);
    const file = await loadMappedFile(index);
    if (route !== this.#route) return;
    this.#file = file;
    this.#panes.show(index, file);
    this.#select(route);
    // On a phone the chain lies below the code, which is then off the screen.
    if (route.has('why'))
      this.#panes[route.has('source') ? 'right' : 'left'].element.scrollIntoView({ block: 'nearest' });
  }

  #select(route: URLSearchParams): void {
    const [position, source, line, find] = [
      route.get('at') ?? route.get('near'),
      route.get('source'),
      route.get('line'),
      route.get('find'),
    ];
    const part = sourcesOf(this.#index).indexOf(source ?? '');
    const isUnknown = source !== null && part < 0;
    fill(this.#notice, isUnknown && `This file has no source “${source}”. ${OTHER_BUILD}`);
    this.#pin(route.has('at'));
    this.#isHeld = this.#file!.parts.includes(part);
    if (position) this.#panes.selectPosition(position);
    else if (find) this.#panes.selectName(find);
    else if (isUnknown) this.#panes.selectNothing('');
    else if (part >= 0 && line) this.#panes.selectLine(part, Number(line) - 1);
    else this.#panes.selectPart(part >= 0 ? part : (this.#file!.parts[0] ?? 0));
  }

  #showNothing(notice?: string): void {
    this.#prepare(-1);
    fill(this.#notice, notice);
  }

  /** Sets the controls for the file with this index, or for none. */
  #prepare(index: number): void {
    const { file = '', parts = [] } = DATA.files[index] ?? {};
    [this.#index, this.#file] = [index, undefined];
    this.#panes.clear(file && 'Unpacking…');
    this.#chain.show({ name: 'Why is this here?', facts: [], summary: 'Select code to see what imports it.' });
    this.#files.value = file;
    const options = (file ? sourcesOf(index) : []).map((name, at) =>
      h('option', { value: name }, `${name} (${formatBytes(parts[at]?.bytes ?? 0)})`),
    );
    fill(
      this.#sources,
      options.sort((a, b) => (a.value < b.value ? -1 : 1)),
    );
    this.#sources.disabled = parts.length === 0;
    const findings = [...DATA.verify.faults, ...DATA.verify.warnings];
    const finding = findings.find((each) => each.file === file && UNTRUE_MAP.has(each.code));
    this.#problem.hidden = !finding;
    fill(this.#problem, finding && `${finding.code}: ${finding.cause}`);
  }

  /** To a place in the file on the screen, with the stack kept open. */
  #linkTo(fields: Record<string, string>): string {
    const file = DATA.files[this.#index]?.file ?? FIRST_FILE;
    return linkTo({ view: 'code', file, ...fields, stack: this.#route.get('stack') ?? '' });
  }

  #writeSelection(how: 'push' | 'replace'): void {
    const { shipped } = this.#file!;
    go(this.#linkTo({ [this.#isPinned ? 'at' : 'near']: shipped.positionOf(shipped.starts[this.#panes.mark]!) }), how);
  }

  #explain(part: number): void {
    this.#sources.value = sourcesOf(this.#index)[part] ?? '';
    const why = this.#hasMoved ? NaN : Number(this.#route.get('why') ?? NaN);
    const last = DATA.steps[why];
    if (!last) return this.#chain.show(subjectOfPart(this.#index, part));
    const subject = { name: baseName(last.source ?? last.file), facts: [], step: why };
    this.#chain.show(subject, { index: this.#index, part: this.#route.has('source') ? part : -1 });
  }

  #point(mark: number, pane: CodePane): void {
    // While a chain is being followed, only a click or a key moves on.
    if (this.#isPinned || this.#route.has('why') || mark === this.#panes.mark) return;
    if (this.#isHeld && this.#file!.parts[mark] !== this.#panes.part) return;
    if (pane === this.#panes.left) this.#isHeld = false;
    this.#hasMoved = true;
    this.#panes.selectMark(mark, pane);
  }

  #choose(mark: number, by: 'key' | 'click'): void {
    this.#pin(by === 'key' || !this.#isPinned || mark !== this.#panes.mark);
    this.#hasMoved = true;
    this.#panes.selectMark(mark);
    if (by === 'click') this.#writeSelection('push');
  }

  #pin(isPinned: boolean): void {
    this.#isPinned = isPinned;
    this.element.classList.toggle('pinned', isPinned);
    // A screen reader is to hear of keys and clicks, and not of every move of the pointer.
    this.#panes.status.ariaLive = isPinned ? 'polite' : 'off';
    fill(this.#hint, isPinned ? 'Pinned. Esc lets go.' : 'Point at either side, or use the arrow keys. A click pins.');
  }
}
