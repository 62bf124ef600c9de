import { isInside } from '@mapchain/core/internal';
import { realFolder } from '../build/list-folder.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import { report } from '../report/report.ts';
import type { ReportResult } from '../report/types.ts';
import type { Call } from './command.ts';
import { destinationOf, isStandardOutput, writeOutputFile } from './output-file.ts';
import { writeOut } from './output.ts';
import { createProgress, paintFor, printable, printJson } from './terminal.ts';

const FAULTS_SHOWN = 5;

function write(out: string, html: string): void {
  try {
    writeOutputFile(out, html);
  } catch (cause) {
    // The system's message ends in the name of a temporary file.
    const reason = causeOf(cause).replace(/, \w+ '.*\.tmp'.*/, '');
    const remedy = /^(?:ENOSPC|EDQUOT|EFBIG)/.test(reason) ? 'Make room, or name' : 'Name';
    throw new InspectError('WRITE_FAILED', `Cannot write ${out}: ${reason}. ${remedy} another file with -o.`, {
      cause,
    });
  }
}

function summarise(
  out: string,
  { files, duplicates, verify: { faults } }: ReportResult,
  stream: NodeJS.WriteStream,
): void {
  const paint = paintFor(process.stderr);
  for (const { file, cause, code } of faults.slice(0, FAULTS_SHOWN)) {
    process.stderr.write(`${paint('red', 'fault')} ${printable(`${file}: ${cause}`)} [${code}]\n`);
  }
  const count = (number: number, noun: string): string => `${number || 'no'} ${noun}${number === 1 ? '' : 's'}`;
  const total = (key: 'bytes' | 'gzip'): string => files.reduce((all, file) => all + file[key], 0).toLocaleString('en');
  const facts = [
    `${count(files.length, 'file')} of ${total('bytes')} bytes (${total('gzip')} gzipped)`,
    count(duplicates.length, 'duplicated package'),
    count(faults.length, 'fault'),
  ];
  stream.write(`Wrote ${paintFor(stream)('cyan', printable(out))}: ${facts.join(', ')}.\n`);
}

export async function runReport({ dir, flags }: Call): Promise<number> {
  const out = (flags['out'] as string | undefined) ?? 'report.html';
  if (isInside(realFolder(dir), destinationOf(out))) {
    const message = `${out} is in the deploy folder, and the report holds your sources. Name a file elsewhere with -o.`;
    throw new InspectError('WRONG_CALL', message);
  }
  const isPrinted = isStandardOutput(out);
  if (isPrinted && flags['json']) {
    throw new InspectError('WRONG_CALL', `${out} is standard output, which --json needs. Name another file with -o.`);
  }
  const progress = createProgress();
  const result = await report({
    dir,
    maps: flags['maps'] as string[] | undefined,
    ignore: flags['ignore'] as string[] | undefined,
    onProgress: ({ step, file, done, total }) =>
      progress.show(`${step === 'verify' ? 'Checking' : 'Measuring'} ${done + 1} of ${total}: ${file}`),
  }).finally(progress.clear);
  const { html, ...facts } = result;
  if (isPrinted) await writeOut(html);
  else write(out, html);
  if (flags['json']) printJson(facts);
  else summarise(out, result, isPrinted ? process.stderr : process.stdout);
  return 0;
}
