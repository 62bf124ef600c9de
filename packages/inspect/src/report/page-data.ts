// What the page needs besides the report's result.
import { decodeText } from '@mapchain/core/internal';
import type { FileDetails, InstalledPackage, PageData } from '@mapchain/report';
import type { Build } from '../build/build.ts';
import { looksHashed, sourceLabel } from '../build/names.ts';
import { groupBy } from '../group-by.ts';
import type { VerifyResult } from '../verify/types.ts';
import type { Analysis } from './graph/build-graph.ts';
import type { MeasuredBuild } from './measure/measure-build.ts';
import type { Owner } from './model/types.ts';
import { packCode } from './pack-code.ts';
import { unmappedSpans } from './spans/spans.ts';

/** A site may have thousands of pages, and the report would grow with each. */
const MOST_PAGES = 200;

type Extras = Pick<PageData, 'importers' | 'separate' | 'verify' | 'packages' | 'details'>;

/** `verify` knows a package by its path alone. The page counts a stray's probes where it counts its bytes. */
function checksOf(verify: VerifyResult, { renamed }: Analysis): PageData['verify'] {
  const groups = groupBy(verify.packages, (score) => renamed.get(score.package ?? '') ?? score.package);
  const packages = [...groups].map(([name, scores]) => {
    const total = (key: 'probes' | 'exact'): number => scores.reduce((all, score) => all + score[key], 0);
    return { package: name, probes: total('probes'), exact: total('exact') };
  });
  return { ...verify, packages };
}

/** The packed code of each file that has any. Of the pages, only those have it that a finding or a chain links to. */
export function codesOf(
  build: Build,
  { files, analysis }: MeasuredBuild,
  verify: VerifyResult,
): Promise<(string | undefined)[]> {
  const { steps } = analysis;
  const pages = new Set(files.flatMap(({ file, node }) => (node?.type === 'page' ? file : [])));
  const targets = new Set([
    ...[...verify.faults, ...verify.warnings].map(({ file }) => file),
    ...steps.flatMap(({ from }) => steps[from ?? -1]?.file ?? []),
  ]);
  const linked = new Set([...targets].filter((file) => pages.has(file)).slice(0, MOST_PAGES));
  return Promise.all(
    files.map(async ({ file, code }) =>
      linked.has(file) ? packCode(decodeText(build.deploy.files.get(file)!.read()), unmappedSpans(), []) : code,
    ),
  );
}

export function extrasOf(
  measured: MeasuredBuild,
  verify: VerifyResult,
  codes: readonly (string | undefined)[],
): Extras {
  const { files, duplicates, separate, analysis } = measured;
  const owners = new Set(files.flatMap(({ parts }) => parts.flatMap(({ copy }) => copy?.module.owner ?? [])));
  const indexes = new Map<Owner | undefined, number>([...owners].map((owner, index) => [owner, index]));
  const duplicateFolders = new Set(duplicates.flatMap(({ copies }) => copies.map(({ folder }) => folder)));
  const packages = [...owners].map((owner): InstalledPackage => ({
    name: owner.name,
    folder: duplicateFolders.has(owner.folder) ? owner.folder : sourceLabel(owner.folder),
    version: owner.version,
    importers: analysis.packageImporters.get(owner) ?? [],
  }));
  const details = files.map(({ file, node, parts, unshipped }, index): FileDetails => ({
    hasCode: codes[index] !== undefined,
    isHashed: looksHashed(file),
    packages: parts.map(({ copy }) => indexes.get(copy?.module.owner) ?? null),
    unshipped,
    lacksText: node?.copies.some(({ module }) => !module.scan) ?? false,
  }));
  return { importers: analysis.importers, separate, verify: checksOf(verify, analysis), packages, details };
}
