import { listOf } from '@mapchain/core/internal';
import { createFilter } from '@rollup/pluginutils';
import { findHashes } from '../diff/find-hashes.ts';
import { InspectError } from '../inspect-error.ts';
import { pairByName, pairFiles } from './compare.ts';
import type { Rule } from './read-budgets.ts';
import { distinctNames, sumOf } from './sizes.ts';
import { knowsPackages } from './take-snapshot.ts';
import type { BudgetCheck, FileSize, Sizes, SizeSnapshot } from './types.ts';

/** A folder's sizes, and those of its older build. */
export interface Measurement {
  snapshot: SizeSnapshot;
  old?: SizeSnapshot | undefined;
}

type Item = Sizes & { name: string } & Partial<FileSize>;

/** One thing to which the limits apply. */
interface Subject {
  name: string;
  sizes: Sizes;
  old: Sizes | undefined;
}

const LISTS = { page: 'pages', route: 'routes', files: 'files', package: 'packages' } as const;

/** A name such as `[id].js` matches itself, though it has the syntax of a glob. */
function matcherOf(globs: readonly string[]): (names: readonly string[]) => boolean {
  const anyOf = (list: string[]): ((name: string) => boolean) => {
    const plain = list.map((glob) => glob.replace(/^!?(?:\.\/)?/, ''));
    const matches = createFilter(plain, null, { resolve: false });
    return (name) => plain.length > 0 && (plain.includes(name) || matches(name));
  };
  const isExcluded = anyOf(globs.filter((glob) => glob.startsWith('!')));
  const included = globs.filter((glob) => !glob.startsWith('!'));
  const isIncluded = anyOf(included.length > 0 ? included : ['**']);
  return (names) => names.some(isIncluded) && !names.some(isExcluded);
}

function select({ kind, globs }: Rule, snapshot: SizeSnapshot): Item[] {
  const items: Item[] = snapshot[LISTS[kind as keyof typeof LISTS]];
  const matches = matcherOf(globs);
  const found = items.filter(({ name, file = name, source }) =>
    matches([name, file, (kind === 'route' && source) || name]),
  );
  if (found.length > 0 || kind === 'package') return found;
  // The hash of the file that is meant may read like a word by chance.
  const hashes = findHashes(
    snapshot.files.map(({ file }) => file),
    'any',
  );
  return items.filter(({ name, file = name }) => matches([hashes.get(file)?.plain ?? name, file]));
}

function subjectsOf(rule: Rule, { snapshot, old }: Measurement): Subject[] {
  const { kind, globs, each } = rule;
  const items = select(rule, snapshot);
  if (items.length === 0 && kind !== 'package') return [];
  const isComparable = old && (kind !== 'package' || knowsPackages(old));
  if (!each || items.length === 0) {
    return [{ name: globs.join(', '), sizes: sumOf(items), old: isComparable ? sumOf(select(rule, old)) : undefined }];
  }
  const list = LISTS[kind as keyof typeof LISTS];
  const pairs: (Item | undefined)[][] = !isComparable
    ? []
    : list === 'files' || list === 'routes'
      ? pairFiles(old[list], snapshot[list])
      : pairByName<Item>(old[list], snapshot[list]);
  const oldOf = new Map(pairs.map(([before, after]) => [after, before]));
  const names = distinctNames(items);
  // A new package grows from nothing, but a new page, route or file has no size that it should stay close to.
  const ofNew = isComparable && kind === 'package' ? sumOf([]) : undefined;
  return items.map((item, at) => ({ name: names[at]!, sizes: item, old: oldOf.get(item) ?? ofNew }));
}

function verdict(rule: Rule, name: string, key: BudgetCheck['rule'], actual: number, limit: number): BudgetCheck {
  return { budget: rule.budget, name, rule: key, status: actual > limit ? 'exceeded' : 'passed', actual, limit };
}

function checkSubject(rule: Rule, { name, sizes, old }: Subject): BudgetCheck[] {
  const { budget, measure, max, maxGrowth } = rule;
  const checks = max === undefined ? [] : [verdict(rule, name, 'max', sizes[measure], max)];
  if (!maxGrowth) return checks;
  if (!old) return [...checks, { budget, name, rule: 'maxGrowth', status: 'skipped', actual: null, limit: null }];
  return [...checks, verdict(rule, name, 'maxGrowth', sizes[measure] - old[measure], maxGrowth(old[measure]))];
}

function checkRule(rule: Rule, folders: readonly Measurement[]): BudgetCheck[] {
  const { kind, label } = rule;
  if ((kind === 'package' || kind === 'duplicates') && !folders.some(({ snapshot }) => knowsPackages(snapshot))) {
    const advice = 'Build with source maps, and give the folder of private maps to --maps';
    throw new InspectError(
      'BUDGET_NEEDS_MAPS',
      `${label} cannot be checked, because no script has a source map. ${advice}.`,
    );
  }
  if (kind === 'duplicates') {
    return folders.map(({ snapshot: { duplicates } }) =>
      verdict(rule, listOf(duplicates), kind, duplicates.length, rule.max!),
    );
  }
  const subjects = folders.flatMap((folder) => subjectsOf(rule, folder));
  if (subjects.length > 0) return subjects.flatMap((subject) => checkSubject(rule, subject));
  const names = folders.flatMap(({ snapshot }) => snapshot[LISTS[kind]].map(({ name }) => name));
  const known =
    names.length > 0
      ? `The build's ${LISTS[kind]} are ${listOf([...new Set(names)])}`
      : `The build has no ${LISTS[kind]}`;
  throw new InspectError('BUDGET_UNMATCHED', `${label} matches nothing. ${known}.`);
}

/** A build can write several folders. Each is held to the budgets that match something in it. */
export function checkBudgets(rules: readonly Rule[], folders: readonly Measurement[]): BudgetCheck[] {
  return rules.flatMap((rule) => checkRule(rule, folders));
}
