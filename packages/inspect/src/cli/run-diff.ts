import { listOf } from '@mapchain/core/internal';
import { diff } from '../diff/diff.ts';
import type { ChangedFile, DiffResult } from '../diff/types.ts';
import { signed } from '../size/sentences.ts';
import { count, kilobytes } from '../verify/wording.ts';
import type { Call } from './command.ts';
import { tableLines } from './table.ts';
import { type Paint, paintFor, printJson } from './terminal.ts';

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

function tableOf({ files, removedFiles, downloadWithDeltas }: DiffResult, paint: Paint): string[] {
  const sizeOf = (bytes: number | null | undefined): string => (typeof bytes === 'number' ? kilobytes(bytes) : '-');
  const rows = [
    ['File', 'old gzip', 'new gzip', 'change', 'delta', 'Why'],
    ...files.map((file) => {
      const { name, oldSize, gzip, change, delta } = file;
      return [name, sizeOf(oldSize?.gzip), kilobytes(gzip), signed(change.gzip), sizeOf(delta), reasonOf(file)];
    }),
    ...removedFiles.map(({ name, oldSize: { gzip } }) => [name, kilobytes(gzip), '-', signed(-gzip), '-', 'removed']),
  ];
  const shown = downloadWithDeltas === null ? rows.map((row) => row.toSpliced(4, 1)) : rows;
  return tableLines(shown, paint, [0, shown[0]!.length - 1]);
}

function format(result: DiffResult, paint: Paint): string {
  const { download, downloadWithDeltas, total, oldTotal, change, files } = result;
  const indirect = files.filter(({ cause }) => cause !== 'added' && cause !== 'code');
  const indirectSize = kilobytes(indirect.reduce((all, { gzip }) => all + gzip, 0));
  return [
    ...tableOf(result, paint),
    `All files: ${kilobytes(oldTotal.gzip)} before and ${kilobytes(total.gzip)} now (${signed(change.gzip)}), gzipped.`,
    `A returning user downloads ${download.files} of ${count(total.files, 'file')} again: ` +
      `${kilobytes(download.gzip)} of ${kilobytes(total.gzip)}, gzipped.`,
    ...(indirect.length > 0
      ? [
          `Of that, ${indirectSize} is for ${count(indirect.length, 'file')} with no change of ${indirect.length === 1 ? 'its' : 'their'} own.`,
        ]
      : []),
    ...(downloadWithDeltas === null ? [] : [`A browser that takes deltas downloads ${kilobytes(downloadWithDeltas)}.`]),
    '',
  ].join('\n');
}

export async function runDiff({ dir, rest, flags }: Call): Promise<number> {
  const result = await diff({ old: dir, new: rest[0]!, maps: flags['maps'] as string[] | undefined });
  if (flags['json']) printJson(result);
  else process.stdout.write(format(result, paintFor(process.stdout)));
  return 0;
}
