import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { futureRealPath } from '@mapchain/pipeline';
import { realFolder } from '../build/list-folder.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import { report } from '../report/report.ts';
import type { ReportResult } from '../report/types.ts';
import type { Call } from './command.ts';
import { createProgress, paintFor, printable, printJson } from './terminal.ts';

const FAULTS_SHOWN = 5;

function write(out: string, html: string): void {
  try {
    fs.mkdirSync(path.dirname(out), { recursive: true });
    fs.writeFileSync(out, html);
  } catch (cause) {
    throw new InspectError('WRITE_FAILED', `Cannot write ${out}: ${causeOf(cause)}. Name another file with -o.`, {
      cause,
    });
  }
}

function summarise(out: string, { files, duplicates, verify: { faults } }: ReportResult): void {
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
  process.stdout.write(`Wrote ${paintFor(process.stdout)('cyan', printable(out))}: ${facts.join(', ')}.\n`);
}

export async function runReport({ dir, flags }: Call): Promise<number> {
  const out = (flags['out'] as string | undefined) ?? 'report.html';
  if (isInside(realFolder(dir), futureRealPath(path.resolve(out)))) {
    const message = `${out} is in the deploy folder, and the report holds your sources. Name a file elsewhere with -o.`;
    throw new InspectError('WRONG_CALL', message);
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
  write(out, html);
  if (flags['json']) printJson(facts);
  else summarise(out, result);
  return 0;
}
