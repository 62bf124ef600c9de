import { Lines } from '@mapchain/core/internal';

const LONGEST_STATEMENT = 140;

export interface Place {
  /** From 1. */
  line: number;
  statement: string;
}

/** On one line. The end of a long statement stays, since it names the module. */
export function abridged(statement: string): string {
  const text = statement.trim().replace(/\s+/g, ' ');
  return text.length <= LONGEST_STATEMENT ? text : `${text.slice(0, 70)} … ${text.slice(-65)}`;
}

/** Gives the place of a stretch of `text`, with the rest of its line if that is short. */
export function placesIn(text: string): (start: number, end: number) => Place {
  let lines: Lines | undefined;
  return (start, end) => {
    const [line] = (lines ??= new Lines(text)).position(start);
    const isWholeLine = end <= lines.end(line) && lines.end(line) - lines.starts[line]! <= LONGEST_STATEMENT;
    return { line: line + 1, statement: abridged(isWholeLine ? lines.line(line)! : text.slice(start, end)) };
  };
}
