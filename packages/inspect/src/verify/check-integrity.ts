import { matchesIntegrity, strongestAlgorithm } from '@mapchain/release/edit';
import type { BuildFile } from '../build/types.ts';
import type { Inspection } from './inspection.ts';

/** As a browser does it: only the strongest algorithm counts, and any one of its values may match. */
export function checkIntegrity(inspection: Inspection, holder: BuildFile, target: BuildFile, integrity: string): void {
  const algorithm = strongestAlgorithm(integrity);
  const digest = algorithm && inspection.digestOf(target, algorithm);
  if (!digest) return;
  inspection.checked.integrity++;
  if (matchesIntegrity(integrity, algorithm, digest)) return;
  inspection.report('fault', {
    code: 'WRONG_INTEGRITY',
    file: holder.name,
    target: target.name,
    cause: `Its integrity hash for ${target.name} does not match that file, so a browser that checks it will refuse to load it.`,
    remedy:
      'The file changed after the hash was computed. Make that change during the build, or run `mapchain finish` after it.',
  });
}
