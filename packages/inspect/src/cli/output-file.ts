// A file that the user names with -o may be a symlink, a pipe, a device or an older result that must not be lost.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { futureRealPath } from '@mapchain/release';

const MOST_LINKS = 40;
const DESCRIPTORS = /^\/(?:dev|proc\/\d+)\/fd$/;
/** The folder is not ours to change, or the file is a mount point, or Windows has it open elsewhere. */
const CANNOT_REPLACE = new Set(['EACCES', 'EPERM', 'EROFS', 'EBUSY']);
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** With `bigint`, since a plain `stat` of a pipe makes Node 20 stop resolving symlinks for imports. */
function statsOf(file: string | number): fs.BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

const isDescriptor = (file: string): boolean => DESCRIPTORS.test(path.dirname(file));

/** Where a write to `file` lands, also through a symlink whose target does not exist yet. */
export function destinationOf(file: string): string {
  let current = path.resolve(file);
  for (let links = 0; links < MOST_LINKS; links++) {
    current = path.join(futureRealPath(path.dirname(current)), path.basename(current));
    if (isDescriptor(current)) break;
    try {
      current = path.resolve(path.dirname(current), fs.readlinkSync(current));
    } catch {
      break;
    }
  }
  return current;
}

/** Whether `file` is another name for standard output, as `/dev/stdout` is. */
export function isStandardOutput(file: string): boolean {
  const destination = destinationOf(file);
  if (isDescriptor(destination)) return path.basename(destination) === '1';
  const [named, output] = [statsOf(destination), statsOf(1)];
  return Boolean(named?.isFile() && named.ino === output?.ino && named.dev === output.dev);
}

function replace(file: string, content: Uint8Array, older: fs.BigIntStats | undefined): void {
  const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  const mode = older && Number(older.mode) & 0o777;
  try {
    // Quotas and network disks may refuse data only when it is flushed.
    fs.writeFileSync(temporary, content, { flag: 'wx', mode, flush: true });
    if (older) {
      const own = statsOf(temporary)!;
      if (own.uid !== older.uid || own.gid !== older.gid) fs.chownSync(temporary, Number(older.uid), Number(older.gid));
      if (own.mode !== older.mode) fs.chmodSync(temporary, mode!);
    }
    fs.renameSync(temporary, file);
  } finally {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

/** The file grows first, so that a lack of room shows before any of the older bytes is touched. */
function overwrite(file: string, content: Uint8Array, olderSize: number): void {
  try {
    fs.appendFileSync(file, content.subarray(olderSize), { flush: true });
  } catch (error) {
    fs.truncateSync(file, olderSize);
    throw error;
  }
  fs.writeFileSync(file, content.subarray(0, olderSize), { flag: 'r+' });
  fs.truncateSync(file, content.length);
}

function create(file: string, content: Uint8Array): void {
  const firstMade = fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    replace(file, content, undefined);
  } catch (error) {
    for (let folder = path.dirname(file); firstMade && folder.length >= firstMade.length;) {
      if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
      folder = path.dirname(folder);
    }
    throw error;
  }
}

function update(file: string, content: Uint8Array, older: fs.BigIntStats): void {
  fs.accessSync(file, fs.constants.W_OK);
  // A new file would leave the other hard links with the older content.
  if (older.nlink > 1n) return overwrite(file, content, Number(older.size));
  try {
    replace(file, content, older);
  } catch (error) {
    if (!CANNOT_REPLACE.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
    overwrite(file, content, Number(older.size));
  }
}

/** Writes all of `text`, or throws and leaves the disk as it was. An older file keeps its links, owner and mode. */
export function writeOutputFile(file: string, text: string): void {
  const destination = destinationOf(file);
  const older = isDescriptor(destination)
    ? undefined
    : fs.statSync(destination, { bigint: true, throwIfNoEntry: false });
  if (isDescriptor(destination) || (older && !older.isFile())) return fs.appendFileSync(destination, text);

  // A signal that has a listener waits for the event loop, so it cannot leave the temporary file behind.
  const hold = (): void => undefined;
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    if (older) update(destination, Buffer.from(text), older);
    else create(destination, Buffer.from(text));
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
  }
}
