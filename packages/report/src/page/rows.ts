import { h } from './dom.ts';
import type { MarkedText } from './marked-text.ts';
import { lastAtMost } from './search.ts';

const KEYWORD =
  /^\s*(?:async|await|break|case|catch|class|const|continue|default|delete|do|else|export|extends|finally|for|function|if|import|in|instanceof|let|new|of|return|static|super|switch|this|throw|try|typeof|var|void|while|yield)(?![\w$])/;

/** In cells. A row ends at a space if one is this near its end. */
const LONGEST_WORD = 12;

/** The offsets at which the rows start, when lines are wrapped at `width` cells. */
export function wrapRows(text: string, width: number): number[] {
  const starts = [0];
  for (let at = 0, cells = 0, wordStart = 0, wordCells = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 13 || (unit >= 0xdc00 && unit <= 0xdfff)) continue;
    // Tabs, East Asian letters and emoji take up to two cells.
    const taken = unit === 9 || unit >= 0x1100 ? 2 : 1;
    cells += taken;
    wordCells += taken;
    if (unit === 10) {
      starts.push(at + 1);
      cells = 0;
    } else if (cells > width) {
      const movesWord = wordCells <= Math.min(LONGEST_WORD, width / 2);
      starts.push(movesWord ? wordStart : at);
      cells = movesWord ? wordCells : taken;
    }
    if (unit === 10 || unit === 32) [wordStart, wordCells] = [at + 1, 0];
  }
  return starts;
}

/** A mark starts where a token does, so its first characters are enough to colour it. */
function colourOf(start: string): string | false {
  if (/^\s*["'`]/.test(start)) return 'string';
  if (/^\s*\.?\d/.test(start)) return 'number';
  return KEYWORD.test(start) && 'keyword';
}

/** One row of a text, with an element for each mark in it. */
export function drawRow({ text, lines, starts, ends }: MarkedText, start: number, end: number): HTMLElement {
  const line = lastAtMost(lines.starts, start);
  const row = h('div', { class: 'row', 'data-line': lines.starts[line] === start && `${line + 1}` });
  const piece = (from: number, to: number): string => text.slice(from, to).replace(/[\r\n]/g, '');
  let at = start;
  for (let mark = Math.max(lastAtMost(starts, start), 0); mark < starts.length && starts[mark]! < end; mark++) {
    if (ends[mark]! <= start && starts[mark]! < start) continue;
    const [from, to] = [Math.max(starts[mark]!, start), Math.min(ends[mark]!, end)];
    const colour = colourOf(text.slice(starts[mark], Math.min(ends[mark]!, starts[mark]! + 40)));
    if (from > at) row.append(piece(at, from));
    row.append(h('span', { 'data-mark': `${mark}`, class: colour }, piece(from, to)));
    at = to;
  }
  row.append(piece(at, end));
  return row;
}
