// A file of an earlier release goes with that release's page and maps, so only its bytes can be checked here.
import { digestOf, type FileDigests, KEPT_LIST, originalOf } from '@mapchain/release';
import type { Build } from '../build/build.ts';
import type { Inspection } from './inspection.ts';

const SETTINGS = { algorithm: 'sha256', encoding: 'hex' } as const;

/** `build` is the whole folder, with the kept files. */
export function checkKeptFiles(inspection: Inspection, build: Build, kept: FileDigests): void {
  const remedy = 'Deploy the output folder as the build wrote it.';
  for (const [name, digest] of kept) {
    const file = build.deploy.files.get(name);
    const isMap = (file?.original ?? originalOf(name) ?? name).endsWith('.map');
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
    const content = inspection.read(file);
    inspection.checked.names++;
    const isListed = (bytes?: Uint8Array): boolean => !bytes || digestOf(bytes, SETTINGS) === digest;
    if (isListed(content) || file.stored?.some((each) => isListed(inspection.read(each)))) continue;
    const cause = 'It is kept from an earlier release, and its bytes have changed since.';
    inspection.report('fault', { code: 'WRONG_HASH', file: name, cause, remedy });
  }
}
