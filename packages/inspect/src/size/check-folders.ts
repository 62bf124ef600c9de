// The `budgets` option of `mapchain()`: the checks of `mapchain size`, on the folders that a build has just written.
import { printable } from '@mapchain/core/internal';
import type { Build } from '../build/build.ts';
import { checkBudgets, type Measurement } from './check-budgets.ts';
import { describeDuplicate, describeExceeded, describeVerdict } from './sentences.ts';
import type { Rule } from './read-budgets.ts';
import { takeSnapshot } from './take-snapshot.ts';

const LISTED = 20;

/** The message tells what is exceeded, or else how many budgets are met. */
export async function checkFolders(
  rules: readonly Rule[],
  builds: readonly Build[],
): Promise<{ ok: boolean; message: string }> {
  const hasBrotli = rules.some(({ measure }) => measure === 'brotli');
  const folders: Measurement[] = [];
  for (const build of builds) folders.push({ snapshot: await takeSnapshot(build, { hasBrotli }) });
  const budgets = checkBudgets(rules, folders);
  const exceeded = budgets.filter(({ status }) => status === 'exceeded');
  if (exceeded.length === 0) {
    const hasGrowth = budgets.some(({ status }) => status === 'skipped');
    const skipped =
      hasGrowth && '"maxGrowth" was not checked, because it needs an older build: use "mapchain size --against"';
    return { ok: true, message: `${[describeVerdict({ budgets }), skipped].filter(Boolean).join('. ')}.` };
  }
  // A second copy of a package is a likely cause, whichever budget it has broken.
  const duplicates = folders.flatMap(({ snapshot }) =>
    snapshot.duplicates.map((name) => describeDuplicate(snapshot, name, printable)),
  );
  const lines = [
    ...exceeded.slice(0, LISTED).map((check) => describeExceeded(check, printable)),
    ...(exceeded.length > LISTED ? [`and ${exceeded.length - LISTED} more`] : []),
    ...duplicates.slice(0, LISTED).map((finding) => finding.join('\n    ')),
  ];
  return { ok: false, message: [`${describeVerdict({ budgets })}:`, ...lines].join('\n  ') };
}
