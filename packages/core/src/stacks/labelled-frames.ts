// Frames that a program spelt out:
//   an error tracker    /app.js in name at line 1:20          File "/app.js", line 1, col 20, in name
//   an onerror handler  URL: https://a.example/app.js - Line: 1 - Column: 20
//   logfmt              filename=/app.js lineno=1 colno=20
import { type Field, fieldFrame } from './field-frame.ts';
import type { FoundFrame } from './found-frame.ts';
import { type IsKnown, startOfLocation } from './location.ts';
import type { View } from './view.ts';

const SCRIPT_END = String.raw`\.[cm]?js(?:[?#][^\s"',;)]{0,500})?`;
const GAP = String.raw`[\s"',;|()[\]-]{1,12}`;
const NUMBER = String.raw`(?:[ _]?(?:no|number))?[\s:=#]{1,4}`;
const NAME = String.raw`(?:(?:new|async|get|set) )?[^\s"]{1,200}(?: \[as [^\]]{1,99}\])?`;

const FORMS = [
  String.raw`${SCRIPT_END}(?<rest>(?: in (?<name>${NAME}))? at line (?<line>\d{1,9})(?::(?<column>\d{1,9}))?)`,
  String.raw`${SCRIPT_END}(?<rest>${GAP}(?:(?:at|on) )?line${NUMBER}(?<line>\d{1,9})${GAP}(?:col(?:umn)?|char(?:acter)?)${NUMBER}(?<column>\d{1,9})(?:, in (?<name>[\w$.<>]+)$)?)`,
].map((source) => new RegExp(source, 'dgim'));

export function labelledFrames(view: View, isKnown: IsKnown): FoundFrame[] {
  if (!/line/i.test(view.text)) return [];
  return FORMS.flatMap((form) =>
    [...view.text.matchAll(form)].map((match) => {
      const field = (group: string): Field | undefined => {
        const [start, end] = match.indices!.groups![group] ?? [];
        return start === undefined ? undefined : { view, start, end: end! };
      };
      const end = field('rest')!.start;
      const base = Math.max(0, end - 2000);
      const file = { view, start: base + startOfLocation(view.text.slice(base, end), isKnown), end };
      return fieldFrame({ files: [file], line: field('line')!, column: field('column'), name: field('name') });
    }),
  );
}
