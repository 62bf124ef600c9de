import { InspectError } from '../inspect-error.ts';
import { formatMarkdown } from '../size/print/markdown.ts';
import {
  describeExceeded,
  describeGaps,
  describeHeadline,
  describePackages,
  describeVerdict,
} from '../size/sentences.ts';
import { tablesOf } from '../size/print/tables.ts';
import { size } from '../size/size.ts';
import type { SizeResult } from '../size/types.ts';
import type { Call } from './command.ts';
import { tableLines } from './table.ts';
import { type Paint, paintFor, printable, printJson } from './terminal.ts';

/** A terminal shows the end of the output, so what matters most comes last. */
function format(result: SizeResult, paint: Paint): string {
  const exceeded = result.budgets.filter(({ status }) => status === 'exceeded');
  const verdict = describeVerdict(result);
  return [
    ...tablesOf(result)
      .reverse()
      .flatMap(({ head, rows }) => tableLines([head, ...rows], paint)),
    ...describeGaps(result, printable).map((line) => paint('yellow', line)),
    ...describePackages(result, printable).map((finding) => finding.join('\n  ')),
    `${describeHeadline(result, printable)}.`,
    ...(verdict ? [paint(result.ok ? 'green' : 'red', verdict + (result.ok ? '.' : ':'))] : []),
    ...exceeded.map((check) => `  ${describeExceeded(check, printable)}`),
    '',
  ].join('\n');
}

export async function runSize({ dir, flags }: Call): Promise<number> {
  if (flags['json'] && flags['markdown']) throw new InspectError('WRONG_CALL', 'Use --json or --markdown, not both.');
  const result = await size({
    dir,
    maps: flags['maps'] as string[] | undefined,
    against: flags['against'] as string | undefined,
    budgets: flags['budgets'] as string | undefined,
  });
  if (flags['json']) printJson(result);
  else process.stdout.write(flags['markdown'] ? formatMarkdown(result) : format(result, paintFor(process.stdout)));
  return result.ok ? 0 : 1;
}
