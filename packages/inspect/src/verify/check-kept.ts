// A file of an earlier release goes with that release's page, so only its bytes and whether it has a map are checked.
import { decodeText } from '@mapchain/core/internal';
import { KEPT_LIST, type KeptList } from '@mapchain/release';
import type { Build } from '../build/build.ts';
import { debugIdOfMap, sameId } from '../build/debug-id.ts';
import { findMap } from '../build/find-map.ts';
import { isScript, isStyleSheet } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import type { Inspection } from './inspection.ts';

/** Errors in old tabs cannot be traced if CI saves the store and loses the private maps. */
function checkMaps(inspection: Inspection, build: Build, kept: KeptList): void {
  const { files } = build.deploy;
  const remedy = 'Save and restore the maps folder together with the store, and name it with --maps.';
  // Each file is checked once, whichever of its compressed copies the list names.
  const originals = new Map(
    Array.from(kept, ([name, { hasPrivateMap }]) => [files.get(files.get(name)?.original ?? name), hasPrivateMap]),
  );
  const doubtful: BuildFile[] = [];
  let isAnyJudged = false;
  for (const [file, hasPrivateMap] of originals) {
    const bytes = file && (isScript(file.name) || isStyleSheet(file.name)) && inspection.read(file);
    if (!bytes) continue;
    const { map, debugId } = findMap(build, file, decodeText(bytes));
    const idOfMap = map && debugId && debugIdOfMap(map.file);
    const isFound = map !== undefined && (!idOfMap || sameId(idOfMap, debugId));
    const shouldHaveMap = hasPrivateMap || debugId !== undefined;
    isAnyJudged ||= isFound || shouldHaveMap;
    if (isFound) continue;
    const cause = 'It is kept from an earlier release, and its map is not in the given folders.';
    if (shouldHaveMap) inspection.report('fault-in-folder', { code: 'MISSING_MAP', file: file.name, cause, remedy });
    else if (isScript(file.name)) doubtful.push(file);
  }
  // A release from before the list named the files with private maps may have had no maps at all.
  if (isAnyJudged || doubtful.length === 0) return;
  const cause = 'Neither it nor any other file of an earlier release has a map in the given folders.';
  inspection.report('warning', { code: 'MISSING_MAP', file: doubtful[0]!.name, cause, remedy });
}

/** `build` is the whole folder, with the kept files. */
export function checkKeptFiles(inspection: Inspection, build: Build, kept: KeptList): void {
  const remedy = 'Deploy the output folder as the build wrote it.';
  for (const [name, { digest, isMap }] of kept) {
    const file = build.deploy.files.get(name);
    if (!file) {
      // A deploy may leave maps out.
      if (isMap) continue;
      const cause = `It lists ${name} for tabs on an earlier release, and that file is not in the deploy folder.`;
      inspection.report('fault', { code: 'BROKEN_REFERENCE', file: KEPT_LIST, target: name, cause, remedy });
      continue;
    }
    inspection.checked.files++;
    if (isMap) {
      if (build.maps.length === 0) continue;
      const cause = 'It is a map of an earlier release, and lies in the deploy folder.';
      inspection.report('fault', { code: 'LEAKED_MAP', file: name, cause, remedy: 'Build with sourcemaps({ dir }).' });
      continue;
    }
    inspection.checked.names++;
    const isListed = (form: BuildFile): boolean => (inspection.sha256Of(form) ?? digest) === digest;
    if ([file, ...(file.stored ?? [])].some(isListed)) continue;
    const cause = 'It is kept from an earlier release, and its bytes have changed since.';
    inspection.report('fault', { code: 'WRONG_HASH', file: name, cause, remedy });
  }
  if (build.maps.length > 0) checkMaps(inspection, build, kept);
}
