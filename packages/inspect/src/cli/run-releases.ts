import { listOf } from '@mapchain/core/internal';
import { InspectError } from '../inspect-error.ts';
import { dropRelease } from '../releases/drop.ts';
import { type ListedRelease, listReleases, nameOf } from '../releases/list.ts';
import { openStore } from '../releases/open-store.ts';
import { parseAge, planPruning, prune } from '../releases/prune.ts';
import { restoreKeptFiles } from '../releases/restore.ts';
import { count, kilobytes } from '../verify/wording.ts';
import type { Call } from './command.ts';
import { shortDate } from './release-lines.ts';
import { paintFor, printable, printJson } from './terminal.ts';

function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Gives the exit code. */
function reportProblems(problems: string[]): number {
  for (const problem of problems) process.stderr.write(`${paintFor(process.stderr)('yellow', printable(problem))}\n`);
  return problems.length > 0 ? 1 : 0;
}

function tableOf(releases: ListedRelease[]): string[] {
  const hasFormats = new Set(releases.map(({ format }) => format)).size > 1;
  const rows = [
    ['Label', 'Date', 'Mode', 'Files', 'Bytes'],
    ...releases.map((release) => [
      nameOf(release) + (hasFormats ? ` (${release.format})` : ''),
      release.date ? shortDate(release.date) : 'unknown',
      release.mode ?? 'any',
      ...[release.files, release.bytes].map((number) => number.toLocaleString('en')),
    ]),
  ];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const pad = (cell: string, column: number): string => cell[column < 3 ? 'padEnd' : 'padStart'](widths[column]!);
  return rows.map((row) => row.map(pad).join('  '));
}

export async function runList({ dir, flags }: Call): Promise<number> {
  const { releases, problems } = await listReleases(await openStore(dir));
  if (flags['json']) printJson({ releases, problems });
  else print(releases.length > 0 ? tableOf(releases) : [`The store ${dir} has no release.`]);
  return reportProblems(problems);
}

export async function runDrop({ dir, rest: [name], flags }: Call): Promise<number> {
  const { dropped, shared } = await dropRelease(await openStore(dir), name!, flags['mode'] as string | undefined);
  print([
    ...new Set(
      dropped.map((release) => `Dropped ${listOf(release.labels) || release.id} (${release.mode ?? 'any mode'}).`),
    ),
    ...(shared.length > 0 ? [`These files stay, because other releases have them too: ${listOf(shared, 10)}.`] : []),
    'The deployed site has its files until you build and deploy again.',
  ]);
  return 0;
}

export async function runRestore({ dir, rest: [target], flags }: Call): Promise<number> {
  const options = {
    mode: flags['mode'] as string | undefined,
    record: flags['record'] === true,
    configDir: flags['config-dir'] as string | undefined,
  };
  const { mode, added, releases, removed, problems } = await restoreKeptFiles(await openStore(dir), target!, options);
  print([
    `Added ${count(added, 'file')} to ${target}, from ${count(releases, 'release')} of the mode "${mode}".`,
    ...(removed.length > 0 ? [`Removed the files of dropped releases: ${listOf(removed, 10)}.`] : []),
  ]);
  return reportProblems(problems);
}

export async function runPrune({ dir, flags }: Call): Promise<number> {
  const [folders, olderThan] = [flags['maps'] as string[] | undefined, flags['older-than'] as string | undefined];
  if (!folders || olderThan === undefined) {
    const usage = 'mapchain releases prune <store> --maps <dir> --older-than 90d';
    throw new InspectError('WRONG_CALL', `${folders ? '--older-than' : '--maps'} is missing. Usage: ${usage}`);
  }
  const [age, open] = [parseAge(olderThan), await openStore(dir)];
  const plans = [...new Set(folders)].map((folder) => planPruning(open, folder, age));
  const maps = plans.flatMap((plan) => plan.maps);
  const undated = plans.reduce((sum, plan) => sum + plan.undated, 0);
  const linked = plans.reduce((sum, plan) => sum + plan.linked, 0);
  const size = kilobytes(maps.reduce((sum, { bytes }) => sum + bytes, 0));
  if (flags['dry-run']) print(maps.map(({ name }) => name));
  else plans.forEach(prune);
  print([
    `${flags['dry-run'] ? 'Would remove' : 'Removed'} ${count(maps.length, 'map')}, ${size}.`,
    ...(undated > 0 ? [`Left ${count(undated, 'map')} without a date.`] : []),
    ...(linked > 0 ? [`Left ${count(linked, 'map')} behind a symlink that leads out of the folder.`] : []),
  ]);
  return 0;
}
