import { listOf } from '@mapchain/core/internal';
import { diff } from '../diff/diff.ts';
import type { ChangedFile, DiffResult } from '../diff/types.ts';
import { count } from '../verify/wording.ts';
import type { Call } from './command.ts';
import { kilobytes, type Paint, paintFor, printable, printJson } from './terminal.ts';

function reasonOf({ cause, sources, names }: ChangedFile): string {
  if (cause === 'added') return 'new file';
  if (cause === 'map') return 'only its map changed';
  if (cause === 'renamed') return 'same bytes, new name';
  if (cause === 'names') return `only names in it changed${names.length > 0 ? `: ${listOf(names, 3)}` : ''}`;
  if (sources === null) return 'its content changed';
  return sources.length > 0
    ? `its code changed: ${listOf(sources)}`
    : 'its code changed, though none of its sources did';
}

function format({ download, total, files, removed }: DiffResult, paint: Paint): string {
  const width = files.reduce((most, { name }) => Math.max(most, name.length), 'File'.length);
  const row = (name: string, size: string, reason: string): string =>
    printable(`${name.padEnd(width)}  ${size.padStart(10)}  ${reason}`);
  const rows = files.map((file) => row(file.name, kilobytes(file.gzip), reasonOf(file)));
  const indirect = files.filter(({ cause }) => cause !== 'added' && cause !== 'code');
  const indirectSize = kilobytes(indirect.reduce((all, { gzip }) => all + gzip, 0));
  return [
    ...(rows.length > 0 ? [paint('bold', row('File', 'gzipped', 'Why')), ...rows, ''] : []),
    ...(removed.length > 0 ? [printable(`Removed: ${listOf(removed, 10)}.`)] : []),
    `A returning user downloads ${download.files} of ${count(total.files, 'file')} again: ` +
      `${kilobytes(download.gzip)} of ${kilobytes(total.gzip)}, gzipped.`,
    ...(indirect.length > 0
      ? [
          `Of that, ${indirectSize} is for ${count(indirect.length, 'file')} with no change of ${indirect.length === 1 ? 'its' : 'their'} own.`,
        ]
      : []),
    '',
  ].join('\n');
}

export async function runDiff({ dir, rest, flags }: Call): Promise<number> {
  const result = await diff({ old: dir, new: rest[0]!, maps: flags['maps'] as string[] | undefined });
  if (flags['json']) printJson(result);
  else process.stdout.write(format(result, paintFor(process.stdout)));
  return 0;
}
