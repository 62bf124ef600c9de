// Finds the frames in any text. Each `:line:column` is a candidate, and the text to its left tells the engine's form:
//   V8                 at name (file:1:2)     at file:1:2     at eval (eval at name (file:1:2), <anonymous>:3:4)
//   Firefox, Safari    name@file:1:2          async*name@file:1:2          name@file line 1 > eval:3:4
//   bare               file:1:2
import type { GeneratedPosition, OriginalPosition } from './types.ts';
import { unescapeLine } from './unescape.ts';

type Form = 'v8' | 'at-sign' | 'bare';

export interface FoundFrame {
  generated: GeneratedPosition;
  form: Form;
  /** The part of the text that `print` replaces. */
  start: number;
  end: number;
  print(original: OriginalPosition): string;
}

interface Head {
  form: Form;
  file: string;
  name?: string;
  /** How many characters in front of the position belong to the name and the file. */
  length: number;
  isInBrackets?: boolean;
}

const POSITION = /:(\d{1,9})(?::(\d{1,9}))?(?:(?![\w:/.@-])|(?=[.:](?:\s|$)))/g;
/** Longer than any name and URL. It keeps the work linear in a log with huge lines. */
const LONGEST_HEAD = 2000;

function v8Head(before: string, isClosed: boolean): Head | undefined {
  const starts = [...before.matchAll(/(?<![\w/\\.$-])at (?:async )?|(?<=#012|[\d]m)at (?:async )?/g)];
  // A folder may have " at " in its name, so the last one is not always the frame's.
  for (const start of starts.reverse()) {
    const rest = before.slice(start.index + start[0].length);
    const open = rest.indexOf(' (');
    if (isClosed && open > 0) {
      const file = rest.slice(open + 2);
      // What follows an eval's origin is a position in the evaluated text.
      if (file.includes('), ')) return undefined;
      return { form: 'v8', name: rest.slice(0, open), file, length: rest.length, isInBrackets: true };
    }
    if (!isClosed && /^(?:[a-z]:\\|\\\\|\/|\S*[^\s\d]\S*\.\w+$|[a-z][\w+.-]+:\S*$)/i.test(rest)) {
      return { form: 'v8', file: rest, length: rest.length };
    }
  }
  return undefined;
}

function atSignHead(before: string): Head | undefined {
  const word = /\S*$/.exec(before.slice(before.lastIndexOf(' ') + 1))![0];
  const at = word.search(/@(?:[a-z][\w+.-]+:|\/)/i);
  if (at === -1) return undefined;
  const left = before.slice(0, before.length - word.length + at).slice(-200);
  const name = /(?:\b(?:global|module|eval) code|(?:\b[gs]et )?[\p{ID_Continue}$./<>#[\]]*)$/u.exec(left)![0];
  const file = word.slice(at + 1);
  return { form: 'at-sign', name: name || undefined, file, length: name.length + 1 + file.length };
}

function bareHead(before: string): Head | undefined {
  const word = before.split(/[\s"'`(<[,|]/).at(-1)!;
  const file = word.replace(/^\w+=/, '');
  return /\.[cm]?js(?:[?#].*)?$/.test(file) ? { form: 'bare', file, length: file.length } : undefined;
}

function print(head: Head, isAlone: boolean, original: OriginalPosition): string {
  const place = `${original.file}:${original.line}:${original.column}`;
  const name = original.name === undefined ? head.name : original.name;
  if (head.form === 'v8') return name ? `${name} (${place})` : place;
  if (head.form === 'at-sign') return `${name ?? (head.name?.endsWith(' code') ? head.name : '')}@${place}`;
  // Safari prints the frame of a nameless function as a line with nothing but the URL.
  return name && isAlone ? `${name}@${place}` : place;
}

function* framesInLine(line: string): Generator<FoundFrame> {
  let from = 0;
  for (const match of line.matchAll(POSITION)) {
    const before = line.slice(Math.max(from, match.index - LONGEST_HEAD), match.index);
    const after = match.index + match[0].length;
    from = after;

    const evaluated = /@(\S+) line (\d+)(?: > \w+(?: line \d+)?)+$/.exec(before);
    if (evaluated) {
      const generated = { file: evaluated[1]!, line: Number(evaluated[2]) };
      yield { generated, form: 'at-sign', start: after, end: after, print: () => '' };
      continue;
    }

    const head = v8Head(before, line[after] === ')') ?? atSignHead(before) ?? bareHead(before);
    // Without a column, only a script's name tells a frame from `at http://localhost:3000`.
    if (!head || (!match[2] && (head.form === 'bare' || !/\.[cm]?js$/.test(head.file)))) continue;
    const start = match.index - head.length;
    const isAlone = match[0].length + head.length === line.trim().length;
    yield {
      generated: {
        file: head.file,
        line: Number(match[1]),
        ...(match[2] && { column: Number(match[2]) }),
        ...(head.name && { name: head.name }),
      },
      form: head.form,
      start,
      end: (from += head.isInBrackets ? 1 : 0),
      print: (original) => print(head, isAlone, original),
    };
  }
}

/** The frames in `text`, in order. */
export function findFrames(text: string): FoundFrame[] {
  const frames: FoundFrame[] = [];
  for (const raw of text.matchAll(/[^\r\n]+/g)) {
    if (!/:\d/.test(raw[0])) continue;
    const view = unescapeLine(raw[0]);
    for (const line of view.text.matchAll(/[^\r\n]+/g)) {
      for (const frame of framesInLine(line[0])) {
        frames.push({
          ...frame,
          start: raw.index + view.rawOffset(line.index + frame.start),
          end: raw.index + view.rawOffset(line.index + frame.end),
          print: (original) => view.escape(frame.print(original)),
        });
      }
    }
  }
  return frames;
}
