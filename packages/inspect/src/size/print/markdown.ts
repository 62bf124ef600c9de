// A pull-request comment: the verdict, its reasons and the pages. The other tables are folded away.
import { printable } from '@mapchain/core/internal';
import type { SizeResult } from '../types.ts';
import {
  describeExceeded,
  describeGaps,
  describeHeadline,
  describePackages,
  describeVerdict,
  type Finding,
} from '../sentences.ts';
import { type Table, tablesOf } from './tables.ts';

/** GitHub takes 65,536 characters. The rest is room for a heading or a marker of the user's own. */
const LONGEST_COMMENT = 60_000;
const LONGEST_NAME = 160;
/** How many lines each list shows in the open, and how many rows a folded table has. */
const MOST_OPEN = 8;
const MOST_FOLDED = 64;

/** As code, a name makes no link, mention or markup. Where backticks could not hold it, its punctuation is escaped. */
function code(name: string): string {
  const text = printable(name.length > LONGEST_NAME ? `…${name.slice(-LONGEST_NAME)}` : name);
  if (/^[^`|\\<]+$/.test(text)) return `\`${text}\``;
  return `<code>${text.replace(/[!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</code>`;
}

function cut<Item>(
  items: readonly Item[],
  most: number,
  show: (item: Item) => string,
  more: (text: string) => string,
): string[] {
  return [...items.slice(0, most).map(show), ...(items.length > most ? [more(`and ${items.length - most} more`)] : [])];
}

function list(findings: readonly Finding[], most: number): string[] {
  const item = ([sentence, ...details]: Finding): string =>
    [`- ${sentence}`, ...cut(details, most, String, String).map((detail) => `  - ${detail}`)].join('\n');
  return cut(findings, most, item, (text) => `- ${text}`);
}

function table({ head, rows }: Table, most: number): string {
  const row = (cells: string[]): string => `| ${cells.slice(0, 4).join(' | ')} |`;
  const body = cut(
    rows,
    most,
    ([name, ...cells]) => row([code(name!), ...cells]),
    (text) => row([text, '', '', '']),
  );
  return rows.length === 0 ? '' : [row(head), row([':--', '--:', '--:', '--:']), ...body].join('\n');
}

function comment(result: SizeResult, most: number): string {
  const open = Math.min(most, MOST_OPEN);
  const exceeded = result.budgets.filter(({ status }) => status === 'exceeded');
  const [verdict, headline] = [describeVerdict(result), describeHeadline(result, code)];
  const [pages, ...others] = tablesOf(result);
  const folded = others.map((each) => table(each, most)).filter(Boolean);
  const blocks = [
    `### ${verdict && `${result.ok ? '✅' : '❌'} ${verdict}: `}${headline}`,
    [
      ...list(
        exceeded.map((check) => [describeExceeded(check, code)]),
        open,
      ),
      ...list(describePackages(result, code), open),
    ].join('\n'),
    table(pages!, open),
    ...(folded.length > 0
      ? ['<details><summary>Lazy routes, packages and files</summary>', ...folded, '</details>']
      : []),
    ...describeGaps(result, code),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

export function formatMarkdown(result: SizeResult, most: number = MOST_FOLDED): string {
  const text = comment(result, most);
  return most > 1 && Buffer.byteLength(text) > LONGEST_COMMENT ? formatMarkdown(result, most / 2) : text;
}
