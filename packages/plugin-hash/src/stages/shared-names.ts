// A server build names the assets that it refers to by the bytes that it sees. The client build, which writes them,
// may end up with other bytes: an image optimiser may run there alone. So each build notes its names, the server
// build takes the client's where it finds them, and the client build reports a server build that guessed wrong.
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isPlainObject } from '@mapchain/core/internal';
import type { Log } from '@mapchain/pipeline';
import {
  type DigestSettings,
  mainSlotOf,
  slotsIn,
  withCurrentStandIns,
  withHostHashes,
  writeAtomically,
} from '@mapchain/release';
import { finalName, fixedTarget, type Target } from '../graph/graph.ts';
import type { AppSide } from '../host/names.ts';

const VERSION = 1;

function fileOf({ folder }: AppSide, side: AppSide['side']): string {
  return path.join(folder, `${side}-names.json`);
}

function digestKey({ algorithm, encoding }: DigestSettings): string {
  return `${algorithm} ${encoding}`;
}

/** A missing, broken or foreign note counts as none. */
function readNote(app: AppSide, side: AppSide['side']): Record<string, unknown> | undefined {
  try {
    const note: unknown = JSON.parse(readFileSync(fileOf(app, side), 'utf8'));
    return isPlainObject(note) && note['version'] === VERSION ? note : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the last client build left its names to the host, if there was one. */
export function clientLeftNames(app: AppSide): boolean | undefined {
  const note = readNote(app, 'client');
  return note && note['left'] === true;
}

/** For a client build that leaves its names to the host. */
export async function noteLeftNames(app: AppSide, log: Log): Promise<void> {
  const [asset] = Object.keys(readNote(app, 'server')?.['hashes'] ?? {});
  if (asset)
    warnOfStaleServer(
      log,
      `The last server build has renamed ${withHostHashes(withCurrentStandIns(asset))}, which this build does not.`,
    );
  await writeAtomically(fileOf(app, 'client'), JSON.stringify({ version: VERSION, left: true })).catch(() => undefined);
}

function warnOfStaleServer(log: Log, fact: string): void {
  log.warn('SERVER_BUILD_STALE', `${fact} Build the server after the client, and it takes the client's names.`);
}

/** The names that the other build noted. */
export function readOtherSide(app: AppSide, settings: DigestSettings): Target[] {
  const note = readNote(app, app.side === 'client' ? 'server' : 'client');
  if (note?.['digest'] !== digestKey(settings)) return [];
  return Object.entries(isPlainObject(note['hashes']) ? note['hashes'] : {}).flatMap(([stored, value]) => {
    const name = withCurrentStandIns(stored);
    const slot = mainSlotOf(slotsIn(name));
    const isSound = slot && typeof value === 'string' && /^[\w-]+$/.test(value);
    return isSound ? fixedTarget({ name, hash: slot.standIn }, value) : [];
  });
}

/** Notes the names of `assets` for the other build. The note is a help, so a folder that refuses it is no error. */
export async function writeOwnSide(app: AppSide, settings: DigestSettings, assets: readonly Target[]): Promise<void> {
  const file = fileOf(app, app.side);
  const hashes = Object.fromEntries(assets.map(({ name, value }) => [name, value]));
  const text = JSON.stringify({ version: VERSION, digest: digestKey(settings), hashes });
  const before = await readFile(file, 'utf8').catch(() => undefined);
  if (before === undefined ? assets.length > 0 : before !== text)
    await writeAtomically(file, text).catch(() => undefined);
}

export function reportDisagreement(log: Log, assets: readonly Target[], server: readonly Target[]): void {
  const guesses = new Map(server.map((target) => [target.name, finalName(target)]));
  const wrong = assets.filter((target) => (guesses.get(target.name) ?? finalName(target)) !== finalName(target));
  const [first] = wrong;
  if (!first) return;
  const more = wrong.length > 1 ? ` (and ${wrong.length - 1} more)` : '';
  const fact = `The last server build refers to ${guesses.get(first.name)}, which this build names ${finalName(first)}${more}.`;
  warnOfStaleServer(log, fact);
}
