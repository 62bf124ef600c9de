import { isInside, listOf } from '@mapchain/core/internal';
import { realFolder } from '../build/list-folder.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import { report } from '../report/report.ts';
import type { Duplicate, ReportResult } from '../report/types.ts';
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

function describeDuplicate({ package: name, copies, extraBytes }: Duplicate): string {
  const places = copies.map(({ version, folder }) => (version ? `${version} in ${folder}` : `in ${folder}`));
  const where = copies.length > 1 ? places.join(' and ') : `${places[0]}, repeated in ${listOf(copies[0]!.files, 3)}`;
  return `${name} ${where}: ${extraBytes.toLocaleString('en')} bytes more than one copy`;
}

function summarise(
  out: string | undefined,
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
  const lead = out === undefined ? 'Measured' : `Wrote ${paintFor(stream)('cyan', printable(out))}:`;
  stream.write(`${lead} ${facts.join(', ')}.\n`);
  for (const duplicate of duplicates) stream.write(`  ${printable(describeDuplicate(duplicate))}\n`);
}

/** Where the page goes, or `undefined` if there is to be none. */
function outputOf({ dir, flags }: Call): string | undefined {
  if (flags['no-page']) {
    if (flags['out'] === undefined) return undefined;
    throw new InspectError('WRONG_CALL', '--no-page writes no page, so it does not go with -o.');
  }
  const out = (flags['out'] as string | undefined) ?? 'report.html';
  if (isInside(realFolder(dir), destinationOf(out))) {
    const message = `${out} is in the deploy folder, and the report holds your sources. Name a file elsewhere with -o.`;
    throw new InspectError('WRONG_CALL', message);
  }
  if (isStandardOutput(out) && flags['json']) {
    throw new InspectError('WRONG_CALL', `${out} is standard output, which --json needs. Name another file with -o.`);
  }
  return out;
}

export async function runReport(call: Call): Promise<number> {
  const { dir, flags } = call;
  const out = outputOf(call);
  const isPrinted = out !== undefined && isStandardOutput(out);
  const progress = createProgress();
  const result = await report({
    dir,
    maps: flags['maps'] as string[] | undefined,
    ignore: flags['ignore'] as string[] | undefined,
    page: out !== undefined,
    onProgress: ({ step, file, done, total }) =>
      progress.show(`${step === 'verify' ? 'Checking' : 'Measuring'} ${done + 1} of ${total}: ${file}`),
  }).finally(progress.clear);
  const { html, ...facts } = result;
  if (isPrinted) await writeOut(html);
  else if (out !== undefined) write(out, html);
  if (flags['json']) printJson(facts);
  else summarise(out, result, isPrinted ? process.stderr : process.stdout);
  return 0;
}
