// Brings the delivery table, and all that follows from it, up to date with a folder that has changed since its build.
import fs from 'node:fs';
import path from 'node:path';
import { listOf } from '@mapchain/core/internal';
import { type BuiltFolder, writeAtomically } from '@mapchain/release';
import type { Delivery } from '@mapchain/release/deliver';
import { DELIVERY_TABLE, type DeliveryTable, readTable } from '@mapchain/release/delivery';
import { causeOf, InspectError } from '../inspect-error.ts';
import type { FinishResult } from './types.ts';

function failToWrite(file: string, cause: unknown): never {
  throw new InspectError('WRITE_FAILED', `Cannot write ${file}: ${causeOf(cause)}.`, { cause });
}

function writeOrFail(file: string, content: string | Uint8Array): Promise<void> {
  return writeAtomically(file, content).catch((cause: unknown) => failToWrite(file, cause));
}

export function folderAt(root: string): Delivery['folder'] {
  const pathOf = (name: string): string => path.join(root, name);
  return {
    pathOf,
    bytesOf: (name) => (fs.existsSync(pathOf(name)) ? fs.readFileSync(pathOf(name)) : undefined),
    add: (name, bytes) => writeOrFail(pathOf(name), bytes),
    addSync(name, bytes) {
      try {
        fs.writeFileSync(pathOf(name), bytes);
      } catch (cause) {
        failToWrite(pathOf(name), cause);
      }
    },
    remove: (name) => fs.rmSync(pathOf(name), { force: true }),
  };
}

/** A folder has a table if it was built with deliver(). Call this before any change, since it throws for a damaged one. */
export function tableIn(folder: BuiltFolder): DeliveryTable | undefined {
  try {
    return readTable(folder);
  } catch (cause) {
    throw new InspectError('UNREADABLE', causeOf(cause), { cause });
  }
}

/** Without `configDir`, a config is only replaced where the build left it, since the folder may have been moved. */
export async function deliverAgain(
  folder: Delivery['folder'],
  table: DeliveryTable,
  configDir: string | undefined,
): Promise<Omit<FinishResult, 'pages'>> {
  const { base, settings } = table;
  const dir = configDir ?? (settings.configDir === undefined ? undefined : folder.pathOf(settings.configDir));
  const [configs, missing] = [[] as string[], [] as string[]];
  async function writeConfig(name: string, content: string | Uint8Array): Promise<void> {
    const file = dir === undefined ? undefined : path.resolve(dir, name);
    const before = file && fs.existsSync(file) ? fs.readFileSync(file) : undefined;
    if (!before && configDir === undefined) return void missing.push(name);
    if (before?.equals(Buffer.from(content))) return;
    await writeOrFail(file!, content);
    configs.push(file!);
  }
  const { deliverFolder } = await import('@mapchain/release/deliver');
  const { written, messages } = await deliverFolder({ folder, base, settings, writeConfig }, table).catch(
    (cause: unknown) => {
      throw cause instanceof InspectError
        ? cause
        : new InspectError('UNREADABLE', `Cannot update ${DELIVERY_TABLE}: ${causeOf(cause)}.`, { cause });
    },
  );
  const warnings = messages.flatMap(({ level, code, message }) =>
    level === 'warn' ? { code, file: DELIVERY_TABLE, message } : [],
  );
  if (missing.length > 0) {
    const message = `Could not find ${listOf(missing)} to update. The server's config must match the folder, so run the command again with --config-dir.`;
    warnings.push({ code: 'CONFIG_NOT_FOUND', file: missing[0]!, message });
  }
  return { written, configs, warnings };
}
