import path from 'node:path';
import { readBuild } from '../build/build.ts';
import { withoutKeptFiles } from '../build/kept-files.ts';
import type { BuildFile, Folder } from '../build/types.ts';
import type { VerifyResult } from '../verify/types.ts';
import { findDuplicates } from './duplicates.ts';
import { type Measured, measureFile } from './measure-file.ts';
import type { ReportOptions, ReportResult } from './types.ts';
import { writePage } from '@mapchain/report';

/** Visitors load no map, and load a precompressed copy only instead of its file. */
function shippedFiles({ files }: Folder): BuildFile[] {
  return [...files.values()].filter(({ name }) => {
    const plain = name.replace(/\.(?:gz|br|zst)$/i, '');
    return !/\.map$/i.test(plain) && (plain === name || !files.has(plain));
  });
}

export async function reportBuild(options: ReportOptions, verify: VerifyResult): Promise<ReportResult> {
  const build = withoutKeptFiles(readBuild(options));
  const shipped = shippedFiles(build.deploy);
  const measured: Measured[] = [];
  for (const [done, file] of shipped.entries()) {
    options.onProgress?.({ step: 'measure', file: file.name, done, total: shipped.length });
    measured.push(await measureFile(build, file));
  }
  const duplicates = findDuplicates(measured.flatMap(({ occurrences }) => occurrences));
  measured.sort((a, b) => b.shipped.bytes - a.shipped.bytes);
  const facts = { files: measured.map((each) => each.shipped), duplicates, verify };
  const codes = await Promise.all(measured.map(async ({ code }) => code));
  const title = path.basename(path.resolve(options.dir));
  return { html: await writePage({ title, hasCode: codes.map(Boolean), ...facts }, codes), ...facts };
}
