import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { causeOf, MapchainError } from './messages.ts';
import { mapPath } from './model/map-location.ts';
import type { Bundle, OutsideFile } from './model/types.ts';

/** Writes a file so that a reader, or a build that is killed, never leaves or sees half of it. */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  await mkdir(path.dirname(file), { recursive: true });
  try {
    await writeFile(temporary, content);
    await rename(temporary, file);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}

/** Every file of the build that does not go into the output folder, private maps included. */
export function outsideFiles(bundle: Bundle): OutsideFile[] {
  const maps = bundle.files.flatMap((file) =>
    file.map?.dir && file.map.mode !== 'inline'
      ? { path: mapPath(bundle, file), content: file.map.data.toString() }
      : [],
  );
  return [...maps, ...bundle.outside];
}

export async function writeOutside(bundle: Bundle): Promise<void> {
  for (const file of outsideFiles(bundle)) {
    try {
      await writeAtomically(file.path, file.content);
    } catch (cause) {
      const message = `Cannot write ${file.path}: ${causeOf(cause)}. Check that the folder is writable and has room.`;
      throw new MapchainError(undefined, 'WRITE_FAILED', message, { cause });
    }
  }
}
