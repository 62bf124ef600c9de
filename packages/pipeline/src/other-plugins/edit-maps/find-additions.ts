// Recognises an edit that only adds text around the code, such as a banner or a wrapper, without running a diff.
import type { Edit } from '@mapchain/core/internal';

/** A stretch of the old text that stands unchanged in the new one. */
export interface Copy {
  from: number;
  to: number;
  length: number;
}

/** The edits between `copies`, which must be in order in both texts. */
export function editsBetween(copies: readonly Copy[], before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let [start, written] = [0, 0];
  for (const { from, to, length } of [...copies, { from: before.length, to: after.length, length: 0 }]) {
    if (from > start || to > written) edits.push({ start, end: from, text: after.slice(written, to) });
    [start, written] = [from + length, to + length];
  }
  return edits;
}

/** How many occurrences of the old text's first line are tried. A banner may contain a short line by chance. */
const MOST_TRIES = 4;

/**
 * Looks for the rest of `before` in the rest of `after`, both counted from `start`. The white space around its lines
 * may differ.
 */
function findRest(before: string, after: string, start: number): Copy[] | undefined {
  const rest = before.slice(start).trim();
  const from = before.indexOf(rest, start);
  const to = after.indexOf(rest, start);
  if (to !== -1) return [{ from, to, length: rest.length }];
  const first = /.*/.exec(rest)![0].trimEnd();
  let at = start - 1;
  for (let tries = 0; tries < MOST_TRIES && (at = after.indexOf(first, at + 1)) !== -1; tries++) {
    const copies = followLines(rest, from, after, at);
    if (copies) return copies;
  }
  return undefined;
}

function followLines(text: string, from: number, after: string, start: number): Copy[] | undefined {
  const copies: Copy[] = [];
  const space = /\s*/y;
  let to = start;
  for (const { 0: whole, index } of text.matchAll(/\S.*/g)) {
    const line = whole.trimEnd();
    space.lastIndex = to;
    to += space.exec(after)![0].length;
    if (!after.startsWith(line, to)) return undefined;
    copies.push({ from: from + index, to, length: line.length });
    to += line.length;
  }
  return copies;
}

/** What must stay first in a script, so that a banner goes behind it: a shebang and directives. */
const PROLOGUE = /^(?:#!.*\s*)?(?:(["'`])[\w ]*\1;?\s*)*/;

/** The edits that turn `before` into `after`, if they only put text around it or indent it. */
export function findAdditions(before: string, after: string): Edit[] | undefined {
  if (after.length < before.trim().length) return undefined;
  const whole = findRest(before, after, 0);
  if (whole) return editsBetween(whole, before, after);
  const { 0: prologue } = PROLOGUE.exec(before)!;
  // The banner may stand between the shebang and a directive.
  for (const head of new Set([prologue.trimEnd(), /^#!.*|/.exec(prologue)![0]])) {
    const rest = head && after.startsWith(head) ? findRest(before, after, head.length) : undefined;
    if (rest) return editsBetween([{ from: 0, to: 0, length: head.length }, ...rest], before, after);
  }
  return undefined;
}
