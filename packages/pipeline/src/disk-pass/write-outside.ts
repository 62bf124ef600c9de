import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { causeOf, MapchainError } from '../messages.ts';
import { mapPath } from '../model/map-location.ts';
import type { Bundle, OutsideFile } from '../model/types.ts';

/** In milliseconds. Windows refuses a rename while a virus scanner, an indexer or another reader has either file open. */
const RETRY_DELAYS = [10, 20, 40, 80, 150, 300, 600];

async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const delay of RETRY_DELAYS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await setTimeout(delay);
    }
  }
  return rename(from, to);
}

/** Writes a file so that a reader, or a build that is killed, never leaves or sees half of it. */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  await mkdir(path.dirname(file), { recursive: true });
  try {
    await writeFile(temporary, content);
    await renameWithRetries(temporary, file);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}

export function writeFailed(file: string, cause: unknown): MapchainError {
  const message = `Cannot write ${file}: ${causeOf(cause)}. Check that the folder is writable and has room.`;
  return new MapchainError(undefined, 'WRITE_FAILED', message, { cause });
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

interface OutsideHooks {
  writingOutside?(bundle: Bundle): void | Promise<void>;
}

async function writeInTurn(bundle: Bundle, hooks: OutsideHooks[]): Promise<void> {
  for (const each of hooks) await each.writingOutside?.(bundle);
  for (const file of outsideFiles(bundle)) {
    try {
      await writeAtomically(file.path, file.content);
    } catch (cause) {
      throw writeFailed(file.path, cause);
    }
  }
}

/** Outputs are written side by side, and two of them can have a private map of one name. So they take turns. */
let lastTurn: Promise<unknown> = Promise.resolve();

export function writeOutside(bundle: Bundle, hooks: OutsideHooks[]): Promise<void> {
  const turn = lastTurn.then(() => writeInTurn(bundle, hooks));
  lastTurn = turn.catch(() => undefined);
  return turn;
}
