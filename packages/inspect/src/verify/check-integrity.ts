import type { BuildFile } from '../build/types.ts';
import type { Inspection } from './inspection.ts';

const STRONGEST_FIRST = ['sha512', 'sha384', 'sha256'];

/** As a browser does it: only the strongest algorithm counts, and any one of its values may match. */
export function checkIntegrity(inspection: Inspection, holder: BuildFile, target: BuildFile, integrity: string): void {
  const values = integrity.split(/\s+/).map((value) => value.replace(/\?.*/, ''));
  const algorithm = STRONGEST_FIRST.find((name) => values.some((value) => value.startsWith(`${name}-`)));
  const digest = algorithm && inspection.digestOf(target, algorithm);
  if (!digest) return;
  inspection.checked.integrity++;
  const matches = (value: string): boolean =>
    value.startsWith(`${algorithm}-`) && digest.equals(Buffer.from(value.slice(algorithm.length + 1), 'base64'));
  if (values.some(matches)) return;
  inspection.report('fault', {
    code: 'WRONG_INTEGRITY',
    file: holder.name,
    target: target.name,
    cause: `Its integrity value for ${target.name} does not match that file, so a browser that checks it will refuse to load it.`,
    remedy: 'The file changed after the value was taken. Make that change during the build, or take the value last.',
  });
}
