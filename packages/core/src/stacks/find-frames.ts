import { allMatches } from './all-matches.ts';
import { engineFrames } from './engine-frames.ts';
import type { FoundFrame } from './found-frame.ts';
import { labelledFrames } from './labelled-frames.ts';
import type { IsKnown } from './location.ts';
import { objectFrames } from './object-frames.ts';
import { COLOUR, rawView, viewOfLine } from './view.ts';

const MAY_HOLD_FRAME = /\.[cm]?js|at |@|blob:/i;

/** Whether only what an engine prints between two frames of one stack lies between these. */
function isSameStack(log: string, last: FoundFrame, next: FoundFrame): boolean {
  if (next.start - last.end > 2000) return false;
  const gap = log.slice(last.end, next.start);
  if (last.form === 'fields' || next.form === 'fields')
    return last.form === next.form && /^[^[\]]*\}\s*,\s*\{[^[\]]*$/.test(gap);
  if (/^\r?\n\s*(?:at )?$/.test(gap)) return next.form !== 'bare' || last.form === 'at-sign';
  if (gap.includes('"')) return false;
  const [first = '', ...lines] = gap.replace(COLOUR, '').split(/\r?\n|(?:\\+r)?\\+n|#012/);
  const lead = lines.pop();
  if (lead === undefined) return /^\s+at (?:async )?$/.test(first);
  const isFrame = (line: string): boolean => /(?:^|\s)at |@|\[native code\]|\.\.\. \d+/.test(line);
  const isLead = next.form === 'v8' ? /(?:^|\s\s|\t|\\t)at (?:async )?$/.test(lead) : /^\s*(?:[\w .]+\*)?$/.test(lead);
  return !/\w/.test(first) && lines.every(isFrame) && isLead;
}

/** The frames in `log`, in order, with those of one stack together. */
export function findStacks(log: string, isKnown: IsKnown): FoundFrame[][] {
  const whole = rawView(log, 0);
  // These two forms may span lines.
  const records = [...objectFrames(whole), ...labelledFrames(whole, isKnown)];
  const frames: FoundFrame[] = [];
  for (const match of allMatches(log, /[^\r\n]+/g)) {
    const line = match[0];
    if (!MAY_HOLD_FRAME.test(line)) continue;
    const view = viewOfLine(line, match.index);
    for (const frame of engineFrames(log, view, isKnown)) frames.push(frame);
    if (view.text !== line) for (const frame of labelledFrames(view, isKnown)) frames.push(frame);
  }

  const stacks: FoundFrame[][] = [];
  /** The last frame whose parts stand apart. Others may stand between them, such as the error's own stack. */
  let record: FoundFrame | undefined;
  for (const frame of [...frames, ...records].sort((a, b) => a.start - b.start)) {
    if (frame.form === 'fields') {
      const isRepeated =
        record &&
        frame.start < record.end &&
        (frame.start === record.start || frame.generated.line === record.generated.line);
      if (isRepeated) continue;
      record = frame;
    }
    const last = stacks.at(-1)?.at(-1);
    if (last && last.end <= frame.start && isSameStack(log, last, frame)) stacks.at(-1)!.push(frame);
    else stacks.push([frame]);
  }
  return stacks;
}
