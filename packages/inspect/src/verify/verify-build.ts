import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { decodeText } from '@mapchain/core/internal';
import { namesFor } from '@mapchain/release';
import type { DeliveryTable } from '@mapchain/release/delivery';
import { scanStyleSheet } from '@mapchain/release/page';
import { Build } from '../build/build.ts';
import { mapInFile } from '../build/find-map.ts';
import { keptFilesOf, withoutKeptFiles } from '../build/kept-files.ts';
import { holdsTags, isScript, isStyleSheet, looksHashed } from '../build/names.ts';
import { isDerived } from '../build/roles.ts';
import type { BuildFile } from '../build/types.ts';
import { checkCopies } from './check-copies.ts';
import { checkDelivery, readTable } from './check-delivery.ts';
import { checkDuplicates } from './check-duplicates.ts';
import { checkFolder } from './check-folder.ts';
import { checkImportMaps, checkPagesHaveMaps } from './check-import-maps.ts';
import { checkKeptFiles } from './check-kept.ts';
import { checkLeaks, fingerprint } from './check-leaks.ts';
import { checkManifests } from './check-manifests.ts';
import { checkMap, checkValidity } from './check-map.ts';
import { checkInferredNames } from './check-names.ts';
import { checkPlaceholders } from './check-placeholders.ts';
import { checkPolicies } from './check-policy.ts';
import { referenceChecker } from './check-references.ts';
import { checkStableNames } from './check-stable-names.ts';
import { checkUnchecked } from './check-unchecked.ts';
import { findImportMaps } from './find-import-maps.ts';
import { ImportResolver } from './import-resolver.ts';
import { Inspection, type InspectionOptions } from './inspection.ts';
import { isScriptTag, readPages } from './read-pages.ts';
import { type Reference, type Scan, scanScript } from './scan-code.ts';
import type { VerifyOptions, VerifyResult } from './types.ts';

type Options = InspectionOptions & Pick<VerifyOptions, 'onProgress'>;

export interface Inspected {
  inspection: Inspection;
  /** With the kept files. */
  build: Build;
  table: DeliveryTable | undefined;
}

const baseNameOf = (url: string): string | undefined => namesFor(url).at(-1);

/** Runs every check on a build. Only one file's map is in memory at a time. */
export async function inspectBuild(whole: Build, options: Options): Promise<Inspected> {
  const kept = keptFilesOf(whole);
  const released = [...withoutKeptFiles(whole, kept).deploy.files].filter(([name]) => !isDerived(name));
  const build = new Build({ ...whole.deploy, files: new Map(released) }, whole.maps);
  const inspection = new Inspection(build, options);
  checkKeptFiles(inspection, whole, kept);
  checkFolder(inspection, build.deploy);
  checkCopies(inspection, whole.deploy);
  const files = [...build.deploy.files.values()].filter(({ original }) => original === undefined);
  const hasPrivateMaps = build.maps.length > 0;
  // Pages come first, since their import maps decide what the scripts' imports mean.
  const pages = readPages(inspection);
  const maps = findImportMaps(inspection, pages);
  const resolver = new ImportResolver(maps, [...build.deploy.files.keys()]);
  const checkReferences = referenceChecker(inspection, resolver);
  for (const { file, references } of pages) checkReferences(file, references, { isResolved: true });
  const entries = new Set(pages.flatMap(({ tags, fileOf }) => tags.filter(isScriptTag).map(fileOf)));
  const importsOf = new Map<BuildFile, string[]>();
  const mapped = new Set<BuildFile>();
  const usedMaps = new Set<BuildFile>();
  const originals = new Map<string, string>();
  const referencesOf = new Map<BuildFile, Reference[]>();
  const hasPages = pages.length > 0 || maps.some(({ holder }) => holdsTags(holder.name));
  /** A server's files name those of the client, which lie in another folder. */
  let isServer = false;

  const codeFiles = files.filter(({ name }) => isScript(name) || isStyleSheet(name));
  for (const [done, file] of codeFiles.entries()) {
    options.onProgress?.({ file: file.name, done, total: codeFiles.length });
    await setImmediate();
    const bytes = inspection.read(file);
    if (!bytes) continue;
    const code = decodeText(bytes);
    const scan: Scan = isScript(file.name) ? scanScript(code) : scanStyleSheet(code);
    const { probes, references, imports = [], importsPackages } = scan;
    importsOf.set(file, imports);
    referencesOf.set(file, references);
    isServer ||= Boolean(importsPackages) && !hasPages;
    const { found, map } = checkMap(inspection, file, code, probes, entries.has(file));
    if (!found) continue;
    mapped.add(file);
    usedMaps.add(found.file);
    for (const { label, text, isDependency } of (hasPrivateMaps && map?.sources) || []) {
      if (text?.trim() && !isDependency && !/\.(?:json|svg|html)$|\?/.test(label))
        originals.set(fingerprint(text), label);
    }
  }

  const urls = [...pages.map(({ references }) => references), ...referencesOf.values(), resolver.entries]
    .flat()
    .map(({ url }) => url);
  const named = new Set([...new Set(urls)].map(baseNameOf));
  for (const [file, references] of referencesOf) {
    const own = references.filter(({ url, kind }) => !isServer || (kind !== 'mention' && url.startsWith('.')));
    // A tool may copy in scripts of its own that no page loads.
    const isUnused =
      hasPages && !mapped.has(file) && !looksHashed(file.name) && !named.has(path.posix.basename(file.name));
    checkReferences(file, own, { isUnused: () => isUnused });
  }
  const imports = { maps, resolver, pages, importsOf };
  checkImportMaps(inspection, imports, checkReferences);
  checkPagesHaveMaps(inspection, imports);
  checkStableNames(inspection, imports);
  for (const page of pages) {
    checkDuplicates(inspection, page);
    checkPlaceholders(inspection, page);
    checkUnchecked(inspection, page, importsOf);
  }
  checkPolicies(inspection, pages);
  for (const file of files) {
    const isMap = /\.(?:[cm]?[jt]s|css)\.map$/i.test(file.name);
    if (isMap && !usedMaps.has(file)) checkValidity(inspection, mapInFile(file, 'name'));
  }
  checkManifests(inspection, isServer);
  checkInferredNames(
    inspection,
    files.map(({ name }) => name),
  );
  if (hasPrivateMaps) checkLeaks(inspection, originals, mapped);
  if (hasPrivateMaps && codeFiles.length > 0 && mapped.size === 0) {
    const cause = 'Neither it nor any other file has a map in the given folders.';
    const remedy = "Give --maps the folder with this release's private maps.";
    inspection.report('warning', { code: 'MISSING_MAP', file: codeFiles[0]!.name, cause, remedy });
  }
  const table = readTable(inspection, whole.deploy);
  if (table) await checkDelivery(inspection, whole.deploy, table);
  return { inspection, build: whole, table };
}

export async function verifyBuild(build: Build, options: Options): Promise<VerifyResult> {
  return (await inspectBuild(build, options)).inspection.result();
}
