import { writeAtomically } from '@mapchain/release';
import { causeOf, MapchainError } from '../messages.ts';
import { mapPath } from '../model/map-location.ts';
import type { Bundle, OutsideFile } from '../model/types.ts';
import { inTurn } from './turns.ts';

export function writeFailed(file: string, cause: unknown): MapchainError {
  const message = `Cannot write ${file}: ${causeOf(cause)}. Check that the folder is writable and has room.`;
  return new MapchainError(undefined, 'WRITE_FAILED', message, { cause });
}

export async function writeOrFail(file: string, content: string | Uint8Array): Promise<void> {
  await writeAtomically(file, content).catch((cause: unknown) => {
    throw writeFailed(file, cause);
  });
}

/** Every file of the build that does not go into the output folder, private maps included. */
export function outsideFiles(bundle: Bundle): OutsideFile[] {
  const maps = bundle.files.flatMap((file) =>
    file.map?.dir && file.map.mode !== 'inline'
      ? { path: mapPath(bundle, file), content: file.map.data.toBytes() }
      : [],
  );
  return [...maps, ...bundle.outside];
}

/** Writes them before the host writes the output, so that a release never ships without its private maps. */
export function writeOutside(bundle: Bundle, prepare: () => Promise<void>): Promise<void> {
  return inTurn(async () => {
    await prepare();
    for (const file of outsideFiles(bundle)) await writeOrFail(file.path, file.content);
  });
}
