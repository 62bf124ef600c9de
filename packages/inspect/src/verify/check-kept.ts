// A file of an earlier release goes with that release's page and maps, so only its bytes can be checked here.
import { digestOf, type FileDigests, KEPT_LIST } from '@mapchain/release';
import type { Build } from '../build/build.ts';
import type { Inspection } from './inspection.ts';

/** `build` is the whole folder, with the kept files. */
export function checkKeptFiles(inspection: Inspection, build: Build, kept: FileDigests): void {
  const remedy = 'Deploy the output folder as the build wrote it.';
  for (const [name, digest] of kept) {
    const file = build.deploy.files.get(name);
    const isMap = name.endsWith('.map');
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
    if (!content || digestOf(content, { algorithm: 'sha256', encoding: 'hex' }) === digest) continue;
    const cause = 'It is kept from an earlier release, and its bytes have changed since.';
    inspection.report('fault', { code: 'WRONG_HASH', file: name, cause, remedy });
  }
}
