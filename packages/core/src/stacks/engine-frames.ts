// Frames that end in `:line:column`, as engines print them.
import { printable } from '../printable.ts';
import type { Edit } from '../edits.ts';
import type { OriginalPosition } from './types.ts';
import { allMatches } from './all-matches.ts';
import { type FoundFrame, ownName, placeOf, type Traced } from './found-frame.ts';
import { findHead, type Head } from './frame-head.ts';
import { type IsKnown, isScriptName } from './location.ts';
import { editOf, type View } from './view.ts';

/** A time of day has this form too, and is passed over early because most lines of a log have one. */
const POSITION =
  /(?<![\s"]|(?:^|[\sT["])\d\d?):(\d{1,9})(?::(\d{1,9})(?![a-zA-Z\d]|:\d|\][:/]|(?<!js:\d+:\d+)&)|(?<=\.[cm]?js(?:\?[^\s:]{0,200})?:\d+)(?![\w/@-]|[.:]\S))/g;
/** Longer than any name and URL. It keeps the work linear in a log with huge lines. */
const LONGEST_HEAD = 2000;
const LONGEST_PREFIX = 300;
const EVALUATED = /@(\S+) line (\d+)(?: > \w+(?: line \d+)?)+$/;

/** Where a frame stands. All offsets are the view's. */
interface Site {
  log: string;
  view: View;
  head: Head;
  lineStart: number;
  lineEnd: number;
  /** Where the text starts from which the head's offsets count. */
  base: number;
  positionEnd: number;
  /** Behind the closing bracket, if the frame has one. */
  end: number;
}

function printed(form: Head['form'], original: OriginalPosition): string {
  const name = printable(original.name ?? '');
  if (form === 'v8') return name ? `${name} (${placeOf(original)})` : placeOf(original);
  return `${name}@${placeOf(original)}`;
}

/** What the log would put between this frame and a next one: its own line break and indentation, as it spells them. */
function separatorOf({ log, view, head, base, lineStart, lineEnd, end }: Site): string | undefined {
  const start = base + (head.nameStart ?? head.fileStart);
  const lead =
    start - lineStart > LONGEST_PREFIX ? '…' : view.text.slice(lineStart, start).replace(/async $|\w[\w ]*\*$/, '');
  const rest = view.text.slice(end, Math.min(lineEnd, end + LONGEST_PREFIX));
  const raw = (from: number, to: number): string => log.slice(view.rawEnd(from), view.rawEnd(to));
  const isIndented = /^\s*(?:at )?$/.test(lead);
  const word = head.form === 'v8' ? 'at ' : '';
  // Node goes on with an error's fields behind its last frame.
  const isLast = /^\s*\{?\s*$/.test(rest);
  if (head.form === 'bare' && !(isIndented && isLast)) return undefined;
  if (lineStart > 0 && isIndented && (isLast || /^\\*["']/.test(rest))) {
    return raw(lineStart - (view.text.endsWith('\r\n', lineStart) ? 2 : 1), lineStart + lead.length);
  }
  if (lineEnd < view.text.length && rest === '') {
    const lineBreak = raw(lineEnd, lineEnd + (view.text.startsWith('\r\n', lineEnd) ? 2 : 1));
    return lineBreak + view.escape(/\s*at $/.exec(lead.slice(-40))?.[0] ?? word);
  }
  const hasPrefix = /^[^"']*(?:  |\t)at $/.test(lead) && !/:\d+\)/.test(lead);
  if (lineStart === 0 && isLast && (isIndented || hasPrefix)) {
    const isCrlf = log[view.rawStart(view.text.length)] === '\r' || log.endsWith('\r\n', view.rawEnd(0));
    return (isCrlf ? '\r\n' : '\n') + raw(0, lead.length);
  }
  return /^(?:[\s"'<]|$)/.test(rest) ? ` ${word}` : undefined;
}

function nameEdits({ view, head, base }: Site, { original, hasName }: Traced): Edit[] {
  const { form, name, nameStart, fileStart, isDoubtful } = head;
  if (name === undefined || nameStart === undefined || original.name === undefined) return [];
  if (isDoubtful && ownName(name) !== ownName(original.name ?? '') && !hasName(ownName(name))) return [];
  const start = base + nameStart;
  if (original.name !== null) return [editOf(view, start, start + name.length, printable(original.name))];
  if (form === 'v8') return [editOf(view, start, base + fileStart, '')];
  return / code$|^\(|^$/.test(name) ? [] : [editOf(view, start, start + name.length, '')];
}

function rewrite(site: Site, traced: Traced): Edit[] {
  const { view, head, base, lineStart, lineEnd, positionEnd, end } = site;
  const { original, inlined = [] } = traced;
  const fileStart = base + head.fileStart;
  const edits = nameEdits(site, traced);
  // Safari prints the frame of a nameless function as a line with nothing but the URL.
  const isAlone =
    head.form === 'bare' && lineEnd - end < 9 && view.text.slice(lineStart, lineEnd).trim().length === end - fileStart;
  const getsName = original.name && head.name === undefined && (head.form === 'v8' || isAlone);
  const losesBrackets = original.name === null && edits.length > 0;
  const text = getsName ? printed(head.form, original) : placeOf(original);
  edits.push(editOf(view, fileStart, losesBrackets ? end : positionEnd, text));

  const separator = inlined.length > 0 ? separatorOf(site) : undefined;
  if (separator === undefined) return edits;
  const restored = inlined.map((caller) => separator + view.escape(`${printed(head.form, caller)} [inlined]`));
  return [...edits, { start: view.rawEnd(end), end: view.rawEnd(end), text: restored.join('') }];
}

/** The frames in one line of `view`. */
function framesInLine(log: string, view: View, line: string, lineStart: number, isKnown: IsKnown): FoundFrame[] {
  const frames: FoundFrame[] = [];
  let from = 0;
  let isFirst = true;
  for (const match of allMatches(line, POSITION)) {
    let before = line.slice(Math.max(from, match.index - LONGEST_HEAD), match.index);
    // Neither a name nor a location reaches out of a string.
    before = before.slice(before.lastIndexOf('"') + 1);
    const base = match.index - before.length;
    const positionEnd = match.index + match[0].length;
    const after = line.slice(positionEnd, positionEnd + 100);
    const evaluated = before.includes(' > ') && EVALUATED.exec(before);
    const head: Head | undefined = evaluated
      ? undefined
      : findHead(before, { isFirst: isFirst && base === from, after, isKnown });
    from = positionEnd + (head?.form === 'v8' && head.name !== undefined ? 1 : 0);
    isFirst = head !== undefined;

    if (evaluated) {
      const generated = { file: evaluated[1]!, line: Number(evaluated[2]) };
      const [start, end] = [view.rawStart(lineStart + base + evaluated.index), view.rawEnd(lineStart + from)];
      frames.push({ generated, form: 'at-sign', start, end, rewrite: () => [] });
    }
    const file = before.slice(head?.fileStart);
    // Without a column, a script's name alone is more likely a mention than a frame.
    if (!head || (!match[2] && (head.form === 'bare' || !isScriptName(file)))) continue;
    const site: Site = {
      log,
      view,
      head,
      lineStart,
      lineEnd: lineStart + line.length,
      base: lineStart + base,
      positionEnd: lineStart + positionEnd,
      end: lineStart + from,
    };
    const generated: FoundFrame['generated'] = { file, line: Number(match[1]) };
    if (match[2]) generated.column = Number(match[2]);
    if (head.name) generated.name = head.name;
    const start = view.rawStart(site.base + (head.nameStart ?? head.fileStart));
    frames.push({
      generated,
      form: head.form,
      start,
      end: view.rawEnd(site.end),
      rewrite: (traced) => rewrite(site, traced),
    });
  }
  return frames;
}

export function engineFrames(log: string, view: View, isKnown: IsKnown): FoundFrame[] {
  if (!/[\r\n]/.test(view.text)) return framesInLine(log, view, view.text, 0, isKnown);
  return allMatches(view.text, /[^\r\n]+/g).flatMap((line) => framesInLine(log, view, line[0], line.index, isKnown));
}
