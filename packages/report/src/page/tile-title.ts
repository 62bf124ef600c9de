import { h } from './dom.ts';

/** In pixels, as in the style sheet. */
const TITLE_LINE = 14;
const TITLE_PADDING = 8;
/** A narrower tile shows its whole name or none, since a few letters say nothing. */
const WIDTH_TO_CUT = 54;
/** The small type's size, against the usual one's. */
const SMALL_TYPE = 9 / 11;

function measurer(weight: number): (text: string) => number {
  const canvas = h('canvas').getContext('2d')!;
  canvas.font = `${weight} 11px ${getComputedStyle(document.body).fontFamily}`;
  return (text) => canvas.measureText(text).width;
}

const [widthOf, boldWidthOf] = [measurer(400), measurer(600)];

const withoutScope = (name: string): string => name.replace(/^@[^/]+\//, '');

/** A hash takes room and says nothing. */
const withoutHash = (name: string): string =>
  name.replace(/[.-](?=[\w-]*[A-Z\d])(?:[\da-f]{8,}|[\w-]{8})(?=\.(?:[cm]?js|css)$)/, '');

/** The ways to write a name, from the longest. */
export function formsOf(name: string, isShippedFile: boolean): string[] {
  const short = withoutScope(isShippedFile ? withoutHash(name) : name);
  return [name, short, short.replace(/(?<=.)(?:\.\w+|\/)$/, '')];
}

/** One line, with the size if there is room. */
export function groupTitle(forms: string[], size: string, width: number): HTMLElement {
  const roomBeside = (name: string): number => width - TITLE_PADDING - 4 - boldWidthOf(name);
  const name = forms.find((each) => roomBeside(each) >= 0) ?? forms.at(-1)!;
  return h(
    'div',
    { class: 'title' },
    h('span', {}, name),
    roomBeside(name) > widthOf(size) + 6 && h('small', {}, size),
  );
}

/** Breaks a name between its words, as in `Slider` `Zoom` `View` `.js`. */
function breakName(name: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of name.split(/(?<=[-_/ ])|(?=\.)|(?<=[a-z])(?=[A-Z])/)) {
    if (lines.length > 0 && widthOf(lines.at(-1) + word) <= room) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines;
}

export function leafTitle(forms: string[], size: string, width: number, height: number): HTMLElement | undefined {
  const room = width - TITLE_PADDING;
  const most = Math.floor((height - 4) / TITLE_LINE);
  if (room < 24 || most < 1) return undefined;
  // The fewest lines win, so that a hash is dropped before it is wrapped.
  const fittingIn = (limit: number): string[] | undefined =>
    forms
      .map((each) => breakName(each, limit))
      .filter((lines) => lines.length <= Math.min(most, 3) && lines.every((line) => widthOf(line) <= limit))
      .sort((a, b) => a.length - b.length)[0];
  const fitting = fittingIn(room);
  const small = fitting ? undefined : fittingIn((room + 2) / SMALL_TYPE);
  const lines = fitting ?? small ?? (width >= WIDTH_TO_CUT ? [forms.at(-1)!] : undefined);
  if (!lines) return undefined;
  const labels = lines.map((line) => h('span', {}, line));
  const hasSize = lines.length < most && widthOf(size) * (small ? SMALL_TYPE : 1) <= room;
  return h('div', { class: small ? 'title small' : 'title' }, labels, hasSize && h('small', {}, size));
}
