import { appendInPortions, fill, h } from './dom.ts';
import { baseName, counted } from './format.ts';
import { type Frame, traceFrames } from './frames.ts';
import { go, linkTo, linkWith } from './route.ts';

const FRAMES_AT_ONCE = 100;
/** The text goes into the address, and into the link of each frame. */
const LONGEST_STACK = 50_000;
const LONGEST_LINE = 160;
const POSITION = /^\W*(\d+)(?::(\d+))?\W*$/;

function rowOf({ generated, shipped, original, reason }: Frame, stack: string): HTMLElement {
  const { name, file, line, column } = generated;
  const place = [shipped ? baseName(file) : file, line, column].filter((each) => each !== undefined).join(':');
  const given = name ? `${name} (${place})` : place;
  const text = original?.text?.trim() ?? '';
  const row = h(
    shipped ? 'a' : 'div',
    { class: 'frame', href: shipped && linkTo({ view: 'code', ...shipped, stack }) },
    h('bdi', {}, original?.place ?? given),
    text.length <= LONGEST_LINE && text !== '' && h('code', {}, text),
    h('small', { class: !original && 'reason' }, original ? given : reason),
  );
  row.dataset['place'] = shipped ? `${shipped.file}:${shipped.at}` : '';
  return h('li', {}, row);
}

/** The field that takes a position or a stack, and the list of that stack's frames. */
export class StackView {
  readonly element: HTMLElement;
  readonly #label = 'Go to line:column, or paste a stack';
  readonly #field = h('textarea', {
    rows: '1',
    placeholder: this.#label,
    'aria-label': this.#label,
    spellcheck: 'false',
  });
  readonly #summary = h('span', { role: 'status' });
  readonly #close = h('button', { type: 'button' }, 'Close');
  readonly #list = h('ol', { 'aria-label': 'Frames' });
  readonly #card = h(
    'div',
    { class: 'frames card', hidden: '' },
    h('header', {}, this.#summary, this.#close),
    this.#list,
  );
  #shown = { stack: '', frames: Promise.resolve<Frame[]>([]) };

  /** `linkToPosition` gives the link to a `line:column` of the file on the screen. */
  constructor(linkToPosition: (at: string) => string) {
    const button = h('button', { type: 'button' }, 'Go');
    this.element = h('div', { class: 'stack' }, h('div', { class: 'go' }, this.#field, button), this.#card);
    const submit = (): void => {
      const text = this.#field.value;
      if (text.trim() === '') return;
      const isTooLong = text.length > LONGEST_STACK;
      this.#field.setCustomValidity(
        isTooLong ? `This is longer than ${counted(LONGEST_STACK, 'character')}. Use "mapchain trace" for a log.` : '',
      );
      if (!this.#field.reportValidity()) return;
      this.#field.value = '';
      const [, line, column = '1'] = POSITION.exec(text) ?? [];
      go(line ? linkToPosition(`${line}:${column}`) : linkTo({ view: 'code', stack: text }));
    };
    button.addEventListener('click', submit);
    this.#field.addEventListener('input', (event) => (event as InputEvent).inputType === 'insertFromPaste' && submit());
    this.#field.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      submit();
    });
    this.#close.addEventListener('click', () => {
      go(linkWith({ stack: '' }));
      this.#field.focus();
    });
  }

  /** Lists the frames in `stack`, and returns them. An empty text closes the list. */
  async show(stack: string): Promise<Frame[]> {
    if (stack === this.#shown.stack) return this.#shown.frames;
    this.#shown = { stack, frames: traceFrames(stack) };
    const frames = await this.#shown.frames;
    if (stack !== this.#shown.stack) return frames;
    const traced = frames.filter(({ original }) => original).length;
    const summary = `${counted(frames.length, 'frame')}, ${traced === frames.length ? 'all' : traced || 'none'} traced`;
    this.#card.hidden = stack === '';
    fill(this.#summary, frames.length > 0 ? summary : 'This text holds no frame of a stack, and is no line:column.');
    fill(this.#list);
    appendInPortions(
      this.#list,
      frames,
      FRAMES_AT_ONCE,
      (frame) => rowOf(frame, stack),
      (more) => h('li', {}, more),
    );
    return frames;
  }

  /** Marks the frames at this place of the shipped code. */
  markCurrent(file: string | null, at: string | null): void {
    for (const row of this.#list.querySelectorAll<HTMLElement>('.frame')) {
      row.ariaCurrent = row.dataset['place'] === `${file}:${at}` ? 'true' : null;
    }
  }
}
