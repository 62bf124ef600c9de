import fs from 'node:fs';
import { readFilledBuild } from '../build/build.ts';
import { InspectError } from '../inspect-error.ts';
import { checkBudgets } from './check-budgets.ts';
import { compare, withNames } from './compare.ts';
import { readBudgets } from './read-budgets.ts';
import { readJsonFile, readSnapshot } from './read-snapshot.ts';
import { takeSnapshot } from './take-snapshot.ts';
import type { SizeOptions, SizeResult, SizeSnapshot } from './types.ts';

async function olderBuild({ against, maps }: SizeOptions, near: string): Promise<SizeSnapshot | undefined> {
  if (against === undefined) return undefined;
  if (typeof against !== 'string') return readSnapshot(against, 'Option "against"');
  const stats = fs.statSync(against, { throwIfNoEntry: false });
  if (!stats) {
    const advice = 'Name the folder of an older build, or a file with what "mapchain size --json" printed for it';
    throw new InspectError('NO_FOLDER', `${against} does not exist. ${advice}.`);
  }
  if (stats.isDirectory()) return takeSnapshot(readFilledBuild({ dir: against, maps }), { near });
  return readSnapshot(readJsonFile(against, 'INVALID_SNAPSHOT'), against);
}

export async function sizeBuild(options: SizeOptions): Promise<SizeResult> {
  const build = readFilledBuild(options);
  const { budgets: given = [] } = options;
  const rules =
    typeof given === 'string'
      ? readBudgets(readJsonFile(given, 'INVALID_BUDGET'), given)
      : readBudgets(given, 'budgets');
  const older = await olderBuild(options, build.deploy.root);
  const newer = await takeSnapshot(build);
  const [old, snapshot] = older ? [withNames(older, newer), withNames(newer, older)] : [undefined, newer];
  const budgets = checkBudgets(rules, [{ snapshot, old }]);
  const ok = budgets.every(({ status }) => status !== 'exceeded');
  return { ...snapshot, ok, budgets, changes: old ? compare(old, snapshot) : null };
}
