import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { chmod, mkdir, readlink, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { realPath } from './real-path.ts';

/** In milliseconds. Windows refuses a rename while a virus scanner, an indexer or another reader has either file open. */
const RETRY_DELAYS = [10, 20, 40, 80, 150, 300, 600];

export async function renameWithRetries(from: string, to: string): Promise<void> {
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

/** The file that a write to `file` reaches. A symlink is followed, even if its target does not exist yet. */
async function targetOf(file: string, linksLeft = 40): Promise<string> {
  const link = linksLeft > 0 ? await readlink(file).catch(() => undefined) : undefined;
  if (link === undefined) return file;
  return targetOf(path.resolve(realPath(path.dirname(file)) ?? path.dirname(file), link), linksLeft - 1);
}

/**
 * Writes a file so that a reader, or a build that is killed, never leaves or sees half of it. As with a plain write, a
 * symlink at that path stays a symlink, and the file keeps its permissions.
 */
export async function writeAtomically(file: string, content: string | Uint8Array): Promise<void> {
  const target = await targetOf(file);
  const temporary = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  await mkdir(path.dirname(target), { recursive: true });
  try {
    await writeFile(temporary, content);
    const existing = await stat(target).catch(() => undefined);
    if (existing) await chmod(temporary, existing.mode);
    await renameWithRetries(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}

/**
 * Creates a folder that git ignores, and so do tools that scan what git does not, such as Tailwind. A folder that
 * already holds files is the user's, and stays as it is.
 */
export function createIgnoredFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
    if (fs.readdirSync(folder).length === 0) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n', { flag: 'wx' });
  } catch {
    // Another build was first, or the caller's own write is about to fail and will name its file.
  }
}
