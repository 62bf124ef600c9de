import path from 'node:path';
import { type PageData, writePage } from '@mapchain/report';
import { readBuild } from '../build/build.ts';
import { withoutKeptFiles } from '../build/kept-files.ts';
import type { BuildFile, Folder } from '../build/types.ts';
import { groupBy } from '../group-by.ts';
import type { VerifyResult } from '../verify/types.ts';
import { findDuplicates } from './duplicates.ts';
import { type Analysis, BuildGraph } from './graph/build-graph.ts';
import { initialFiles } from './graph/file-steps.ts';
import { type Measured, measureFile } from './measure-file.ts';
import type { ReportOptions, ReportResult, ShippedFile } from './types.ts';

/** Visitors load no map, and load a precompressed copy only instead of its file. */
function shippedFiles({ files }: Folder): BuildFile[] {
  return [...files.values()].filter(({ name, original }) => !/\.map$/i.test(name) && original === undefined);
}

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
  const build = withoutKeptFiles(readBuild(options));
  const shipped = shippedFiles(build.deploy);
  const graph = new BuildGraph();
  const measured: Measured[] = [];
  for (const [done, file] of shipped.entries()) {
    options.onProgress?.({ step: 'measure', file: file.name, done, total: shipped.length });
    measured.push(await measureFile(build, graph, file));
  }
  const analysis = graph.analyse(build.deploy.root);
  const { duplicates, separate } = findDuplicates(analysis.files);
  measured.sort((a, b) => b.bytes - a.bytes);
  const facts = { files: measured.map((each) => shippedFileOf(each, analysis)), steps: analysis.steps, duplicates };
  const codes = await Promise.all(measured.map(async ({ code }) => code));
  const initial = initialFiles(analysis.files);
  const data: PageData = {
    title: path.basename(path.resolve(options.dir)),
    ...facts,
    separate,
    importers: analysis.importers,
    verify: checksOf(verify, analysis),
    isInitial: measured.map(({ node }) => node !== undefined && initial.has(node)),
    lacksText: measured.map(({ node }) => node?.copies.some(({ module }) => !module.scan) ?? false),
    hasCode: codes.map(Boolean),
    unshipped: measured.map(({ unshipped }) => unshipped),
  };
  return { html: await writePage(data, codes), ...facts, verify };
}
