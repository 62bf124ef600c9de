import path from 'node:path';
import { type PageData, writePage } from '@mapchain/report';
import { readBuild } from '../build/build.ts';
import { withoutKeptFiles } from '../build/kept-files.ts';
import { groupBy } from '../group-by.ts';
import type { VerifyResult } from '../verify/types.ts';
import type { Analysis } from './graph/build-graph.ts';
import { measureBuild } from './measure/measure-build.ts';
import type { Measured } from './measure/measure-file.ts';
import { packCode } from './pack-code.ts';
import type { ReportOptions, ReportResult, ShippedFile } from './types.ts';

function shippedFileOf({ file, bytes, gzip, node, parts }: Measured, { ofFile, ofCopy }: Analysis): ShippedFile {
  return {
    file,
    bytes,
    gzip,
    step: (node && ofFile.get(node)) ?? null,
    parts: parts.map(({ kind, source, copy, ...size }) => ({
      kind,
      source,
      package: copy?.module.owner?.name ?? null,
      ...size,
      step: copy ? ofCopy.get(copy)! : null,
    })),
  };
}

/** `verify` knows a package by its path alone. The page counts a stray's probes where it counts its bytes. */
function checksOf(verify: VerifyResult, { renamed }: Analysis): PageData['verify'] {
  const groups = groupBy(verify.packages, (score) => renamed.get(score.package ?? '') ?? score.package);
  const packages = [...groups].map(([name, scores]) => {
    const total = (key: 'probes' | 'exact'): number => scores.reduce((all, score) => all + score[key], 0);
    return { package: name, probes: total('probes'), exact: total('exact') };
  });
  return { ...verify, packages };
}

export async function reportBuild(options: ReportOptions, verify: VerifyResult): Promise<ReportResult> {
  const hasPage = options.page ?? true;
  const {
    files: measured,
    pages,
    routes,
    duplicates,
    separate,
    analysis,
  } = await measureBuild(withoutKeptFiles(readBuild(options)), {
    onFile: (progress) => options.onProgress?.({ step: 'measure', ...progress }),
    packCode: hasPage ? packCode : undefined,
  });
  const files = measured.map((each) => shippedFileOf(each, analysis));
  const facts = { files, pages, routes, steps: analysis.steps, duplicates };
  if (!hasPage) return { html: '', ...facts, verify };
  const codes = await Promise.all(measured.map(async ({ code }) => code));
  const initial = new Set(pages.flatMap((page) => page.files));
  const data: PageData = {
    title: path.basename(path.resolve(options.dir)),
    ...facts,
    separate,
    importers: analysis.importers,
    verify: checksOf(verify, analysis),
    isInitial: measured.map(({ file, node }) => node !== undefined && node.type !== 'page' && initial.has(file)),
    lacksText: measured.map(({ node }) => node?.copies.some(({ module }) => !module.scan) ?? false),
    hasCode: codes.map(Boolean),
    unshipped: measured.map(({ unshipped }) => unshipped),
  };
  return { html: await writePage(data, codes), ...facts, verify };
}
