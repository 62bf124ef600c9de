import path from 'node:path';
import { writePage } from '@mapchain/report';
import type { Build } from '../build/build.ts';
import { withoutKeptFiles } from '../build/kept-files.ts';
import type { VerifyResult } from '../verify/types.ts';
import type { Analysis } from './graph/build-graph.ts';
import { measureBuild } from './measure/measure-build.ts';
import type { Measured } from './measure/measure-file.ts';
import { packCode } from './pack-code.ts';
import { codesOf, extrasOf } from './page-data.ts';
import type { ReportOptions, ReportResult, ShippedFile } from './types.ts';

function shippedFileOf(
  { file, bytes, gzip, node, parts }: Measured,
  { ofFile, ofCopy, ofAsset }: Analysis,
): ShippedFile {
  return {
    file,
    bytes,
    gzip,
    step: (node ? ofFile.get(node) : ofAsset.get(file)) ?? null,
    parts: parts.map(({ kind, source, copy, ...size }) => ({
      kind,
      source,
      package: copy?.module.owner?.name ?? null,
      ...size,
      step: copy ? ofCopy.get(copy)! : null,
    })),
  };
}

export async function reportBuild(whole: Build, options: ReportOptions, verify: VerifyResult): Promise<ReportResult> {
  const hasPage = options.page ?? true;
  const build = withoutKeptFiles(whole);
  const measured = await measureBuild(build, {
    onFile: (progress) => options.onProgress?.({ step: 'measure', ...progress }),
    packCode: hasPage ? packCode : undefined,
  });
  const { pages, routes, duplicates, analysis } = measured;
  const files = measured.files.map((each) => shippedFileOf(each, analysis));
  const facts = { files, pages, routes, steps: analysis.steps, duplicates };
  if (!hasPage) return { html: '', ...facts, verify };

  const title = path.basename(path.resolve(options.dir));
  const codes = await codesOf(build, measured, verify);
  const html = await writePage({ title, ...facts, ...extrasOf(measured, verify, codes) }, codes);
  return { html, ...facts, verify };
}
