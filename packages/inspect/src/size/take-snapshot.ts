// Turns the model that the report shares into plain data, and adds the sizes with Brotli.
import type { Build } from '../build/build.ts';
import { withoutKeptFiles } from '../build/kept-files.ts';
import { isScript, sourceLabel } from '../build/names.ts';
import { shippedFiles } from '../build/roles.ts';
import { transferSizes } from '../build/transfer-size.ts';
import { findHashes } from '../diff/find-hashes.ts';
import { groupBy } from '../group-by.ts';
import { mainSourceOf, measureBuild, type MeasuredBuild } from '../report/measure/measure-build.ts';
import { UNKNOWN_PACKAGE } from '../report/packages/assign-owners.ts';
import { chainFinder } from './import-chain.ts';
import { largestFirst, sumOf } from './sizes.ts';
import type { CopySize, FileSize, PackageSize, Sizes, SizeSnapshot } from './types.ts';

export interface SnapshotOptions {
  near?: string;
  /** Brotli takes most of the time. Without it, each of its sizes is 0. */
  hasBrotli?: boolean;
}

function packagesOf({ files, analysis }: MeasuredBuild, brotliOf: ReadonlyMap<string, number>): PackageSize[] {
  const shares = files.flatMap(({ file, gzip: whole, parts }) =>
    parts.flatMap(({ copy, bytes, gzip }) => {
      const owner = copy?.module.owner;
      if (!owner || owner.name === UNKNOWN_PACKAGE) return [];
      // A part is taken to have the same share of its file with Brotli as with gzip.
      return { owner, copy, file, bytes, gzip, brotli: (gzip / whole) * (brotliOf.get(file) ?? 0) };
    }),
  );
  const chainOf = chainFinder(analysis);
  const packages = Array.from(
    groupBy(shares, ({ owner }) => owner.name),
    ([name, ofPackage]): PackageSize => {
      const copies = Array.from(
        groupBy(ofPackage, ({ owner }) => owner),
        ([{ version, folder }, own]): CopySize => ({
          version,
          folder: sourceLabel(folder),
          ...sumOf(own),
          brotli: Math.round(sumOf(own).brotli),
          files: [...new Set(own.map(({ file }) => file))],
          chain: chainOf(own.map(({ copy }) => copy)),
        }),
      );
      return { name, ...sumOf(copies), copies: largestFirst(copies) };
    },
  );
  return largestFirst(packages);
}

export async function takeSnapshot(
  folder: Build,
  { near, hasBrotli = true }: SnapshotOptions = {},
): Promise<SizeSnapshot> {
  const build = withoutKeptFiles(folder);
  const [measured, brotliOf] = await Promise.all([
    measureBuild(build, { near }),
    transferSizes(hasBrotli ? shippedFiles(build) : [], 'brotli'),
  ]);
  const names = measured.files.map(({ file }) => file);
  const hashes = findHashes(names, new Set(names));
  const files = new Map(
    measured.files.map(({ file, bytes, gzip, node }): [string, FileSize] => {
      const source = node ? mainSourceOf(node) : null;
      return [file, { name: hashes.get(file)!.plain, file, source, bytes, gzip, brotli: brotliOf.get(file) ?? 0 }];
    }),
  );
  const sizesOf = (loaded: readonly string[]): Sizes => sumOf(loaded.map((file) => files.get(file)!));
  return {
    version: 1,
    total: sizesOf(names),
    pages: measured.pages.map((page) => ({ name: page.file, ...sizesOf(page.files), files: page.files })),
    routes: measured.routes.map((route) => ({
      ...files.get(route.file)!,
      ...sizesOf(route.files),
      files: route.files,
    })),
    files: largestFirst([...files.values()]),
    packages: packagesOf(measured, brotliOf),
    duplicates: measured.duplicates.map((duplicate) => duplicate.package),
    withoutMap: measured.files.flatMap(({ file, node, parts }) => (node?.type === 'script' && !parts[0] ? file : [])),
  };
}

/** Whether any script has a map. Otherwise a build that seems to have no packages may well have some. */
export function knowsPackages({ files, withoutMap }: SizeSnapshot): boolean {
  return withoutMap.length === 0 || withoutMap.length < files.filter(({ file }) => isScript(file)).length;
}
