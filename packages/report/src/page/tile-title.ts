import { h } from './dom.ts';

/** In pixels, as in the style sheet. */
const TITLE_LINE = 14;
const TITLE_PADDING = 8;
/** A narrower tile shows its whole name or none, since a few letters say nothing. */
const WIDTH_TO_CUT = 54;

function measurer(weight: number): (text: string) => number {
  const canvas = h('canvas').getContext('2d')!;
  canvas.font = `${weight} 11px ${getComputedStyle(document.body).fontFamily}`;
  return (text) => canvas.measureText(text).width;
}

const [widthOf, boldWidthOf] = [measurer(400), measurer(600)];

const withoutScope = (name: string): string => name.replace(/^@[^/]+\//, '');

/** One line, with the size if there is room. */
export function groupTitle(name: string, size: string, width: number): HTMLElement {
  const room = width - TITLE_PADDING - 4 - boldWidthOf(name);
  const label = h('span', {}, room < 0 ? withoutScope(name) : name);
  return h('div', { class: 'title' }, label, room > widthOf(size) + 6 && h('small', {}, size));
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

export function leafTitle(name: string, size: string, width: number, height: number): HTMLElement | undefined {
  const room = width - TITLE_PADDING;
  const most = Math.floor((height - 4) / TITLE_LINE);
  if (room < 28 || most < 1) return undefined;
  const fitting = [name, withoutScope(name), name.replace(/(?<=.)\.\w+$/, '')]
    .map((each) => breakName(each, room))
    .find((lines) => lines.length <= Math.min(most, 3) && lines.every((line) => widthOf(line) <= room));
  const lines = fitting ?? (width >= WIDTH_TO_CUT ? [withoutScope(name)] : undefined);
  if (!lines) return undefined;
  const labels = lines.map((line) => h('span', {}, line));
  return h('div', { class: 'title' }, labels, lines.length < most && widthOf(size) <= room && h('small', {}, size));
}
