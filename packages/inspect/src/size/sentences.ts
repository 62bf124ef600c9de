// What a result means, in sentences. The terminal, the pull-request comment and the build's error all use these.
import { count, kilobytes } from '../verify/wording.ts';
import { packageId } from './sizes.ts';
import type { BudgetCheck, CopySize, PackageChange, SizeChange, SizeResult, SizeSnapshot } from './types.ts';

/** Marks a name from the build, so that it stays text wherever it is printed. */
export type Quote = (name: string) => string;

/** A sentence, and the lines that explain it. */
export type Finding = [sentence: string, ...details: string[]];

const LONGEST_CHAIN = 8;
/** A bundler writes no map for a chunk of its own helpers, and that is not worth a line in every comment. */
const SMALLEST_UNMAPPED = 2000;
const COMPRESSED = { gzip: 'gzipped', brotli: 'with Brotli', none: 'uncompressed' };

/** A difference of a few bytes must not read as none. */
const difference = (bytes: number): string => (bytes < 1000 ? `${bytes} B` : kilobytes(bytes));

export function signed(bytes: number): string {
  return bytes === 0 ? '0 B' : `${bytes < 0 ? '-' : '+'}${difference(Math.abs(bytes))}`;
}

/** The change of the gzipped size, with its percentage if that is not too small to show. */
export function growth({ old, new: next, change }: SizeChange): string {
  const percent = old?.gzip && next ? (change.gzip / old.gzip) * 100 : 0;
  return signed(change.gzip) + (Math.abs(percent) < 0.05 ? '' : ` (${percent > 0 ? '+' : ''}${percent.toFixed(1)}%)`);
}

export function describeExceeded({ budget, name, rule, actual, limit }: BudgetCheck, quote: Quote): string {
  if ('duplicates' in budget && rule === 'duplicates') {
    return `${count(actual!, 'package')} ${actual === 1 ? 'is' : 'are'} duplicated, and the budget allows ${limit || 'none'}: ${quote(name)}.`;
  }
  const compression = COMPRESSED[('compression' in budget && budget.compression) || 'gzip'];
  const verb = rule === 'maxGrowth' ? 'grew by' : 'page' in budget ? 'loads' : 'route' in budget ? 'adds' : 'has';
  const excess = `${difference(actual! - limit!)} over its budget of ${kilobytes(limit!)}`;
  return `${quote(name)} ${verb} ${kilobytes(actual!)} ${compression}, which is ${excess}.`;
}

function chainOf({ chain }: CopySize, quote: Quote): string {
  const half = LONGEST_CHAIN / 2;
  const shown = chain.length > LONGEST_CHAIN + 1 ? [...chain.slice(0, half), '…', ...chain.slice(-half)] : chain;
  return shown.map((step) => (step === '…' ? step : quote(step))).join(' → ');
}

function versionsOf(name: string, versions: readonly (string | null)[], quote: Quote): string {
  const ids = versions.slice(0, 5).map((version) => quote(packageId(name, version)));
  const rest = versions.length > ids.length ? [`${versions.length - ids.length} more`] : [];
  return new Intl.ListFormat('en-GB').format([...ids, ...rest]);
}

/** `shown` are the copies whose chains matter. */
export function describeDuplicate({ packages }: SizeSnapshot, name: string, quote: Quote, shown?: CopySize[]): Finding {
  const { copies } = packages.find((each) => each.name === name)!;
  const ids = versionsOf(
    name,
    copies.map(({ version }) => version),
    quote,
  );
  const files = copies[0]!.files.slice(0, 5).map(quote).join(', ');
  return [
    `Duplicated: ${copies.length > 1 ? ids : `${ids} is repeated in ${files}`}.`,
    ...(shown ?? copies).map((copy) => `${chainOf(copy, quote)} (${kilobytes(copy.gzip)})`),
  ];
}

function describePackage(result: SizeResult, each: PackageChange, quote: Quote): Finding[] {
  const { name, kind, addedCopies } = each;
  if (kind === 'resized') return [];
  if (kind === 'duplicated') return [describeDuplicate(result, name, quote, addedCopies[0] && addedCopies)];
  const [olds, news] = [each.oldVersions, each.newVersions].map((versions) => versionsOf(name, versions, quote));
  const sentence = {
    added: `Added: ${news}`,
    removed: `Removed: ${olds}`,
    deduplicated: `No longer duplicated: ${news}`,
    updated: `Updated: ${olds} to ${news}`,
  }[kind];
  return [[`${sentence} (${signed(each.change.gzip)}).`, ...addedCopies.map((copy) => chainOf(copy, quote))]];
}

/** What happened to packages, with new duplicates first. Older duplicates are left out unless they fail a budget. */
export function describePackages(result: SizeResult, quote: Quote): Finding[] {
  const changes = result.changes?.packages;
  const isNew = ({ kind }: PackageChange): boolean => kind === 'duplicated';
  const fresh = changes?.filter(isNew) ?? [];
  const matter = !changes || result.budgets.some(({ rule, status }) => rule === 'duplicates' && status === 'exceeded');
  const older = matter ? result.duplicates.filter((name) => !fresh.some((each) => each.name === name)) : [];
  return [
    ...fresh.flatMap((each) => describePackage(result, each, quote)),
    ...older.map((name) => describeDuplicate(result, name, quote)),
    ...(changes ?? []).flatMap((each) => (isNew(each) ? [] : describePackage(result, each, quote))),
  ];
}

/** What the result cannot tell. */
export function describeGaps({ budgets, changes, files, ...result }: SizeResult, quote: Quote): string[] {
  const small = new Set(files.filter(({ bytes }) => bytes < SMALLEST_UNMAPPED).map(({ file }) => file));
  const withoutMap = result.withoutMap.filter((file) => !small.has(file));
  const skipped = budgets.filter(({ status }) => status === 'skipped').map(({ name }) => name);
  const some = (names: string[]): string =>
    names.slice(0, 3).map(quote).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
  return [
    withoutMap.length > 0 && `No source map was found for ${some(withoutMap)}, so the packages there are not known.`,
    changes?.packages === null && 'Packages were not compared, because one of the builds has no source maps.',
    skipped.length > 0 &&
      `The growth of ${some(skipped)} was not checked, because there is no older size to compare with.`,
  ].filter((line) => line !== false);
}

/** It is empty if there are no budgets. An entry counts once, however many pages or files it limits. */
export function describeVerdict({ budgets }: Pick<SizeResult, 'budgets'>): string {
  const entries = (status: BudgetCheck['status']): number =>
    new Set(budgets.filter((check) => check.status === status).map(({ budget }) => budget)).size;
  const [exceeded, passed] = [entries('exceeded'), entries('passed')];
  if (exceeded > 0) return `${count(exceeded, 'size budget')} exceeded`;
  return passed > 0 ? `${count(passed, 'size budget')} met` : '';
}

/** The change of the page that changed most, or else of all files. */
export function describeHeadline({ changes, pages, total }: SizeResult, quote: Quote): string {
  if (!changes) {
    const [page] = pages;
    return `${page ? `${quote(page.name)} loads ${kilobytes(page.gzip)}` : `All files have ${kilobytes(total.gzip)}`} gzipped`;
  }
  const page = changes.pages.find((each) => each.old && each.new && each.change.gzip !== 0);
  if (!page && changes.files.length === 0) return 'No size has changed';
  return `${page ? `${quote(page.name)} ${growth(page)}, all files` : 'All files'} ${growth(changes.total)} gzipped`;
}
