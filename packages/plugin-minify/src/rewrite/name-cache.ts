// Reads and writes the name cache, a file such as `{ "version": 1, "props": { "_total": "a$", "_quoted": false } }`.
// Unlike the cache of results, it decides what the code means, so a file that cannot be read or written is an error.
import { readFileSync } from 'node:fs';
import { isPlainObject } from '@mapchain/core/internal';
import { causeOf } from '@mapchain/pipeline';
import { writeAtomically } from '@mapchain/release';
import { fail } from '../fail.ts';
import type { NameTable } from './name-table.ts';

const FORMAT = 1;

function parse(text: string): NameTable {
  const { version, props } = Object(JSON.parse(text.replace(/^\uFEFF/, ''))) as Record<string, unknown>;
  if (version !== FORMAT) throw new Error(`its "version" is ${JSON.stringify(version)}, and not ${FORMAT}`);
  if (!isPlainObject(props)) throw new Error('it has no "props"');
  const used = new Set<unknown>();
  for (const [name, short] of Object.entries(props)) {
    if (short === false) continue;
    if (typeof short !== 'string' || !/^[a-z$_][\w$]*$/i.test(short) || short in Object.prototype) {
      throw new Error(`"${name}" cannot be named ${JSON.stringify(short)}`);
    }
    if (used.has(short)) throw new Error(`two properties are named "${short}"`);
    used.add(short);
  }
  return new Map(Object.entries(props)) as NameTable;
}

/** `undefined` if there is no such file yet. */
export function readNameCache(file: string): NameTable | undefined {
  try {
    return parse(readFileSync(file, 'utf8'));
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    const remedy = 'Restore the file, or delete it to have all short names chosen again.';
    return fail('INVALID_NAME_CACHE', `Cannot use the name cache ${file}: ${causeOf(cause)}. ${remedy}`, { cause });
  }
}

export async function writeNameCache(file: string, table: NameTable): Promise<void> {
  const props = Object.fromEntries([...table].sort(([a], [b]) => (a < b ? -1 : 1)));
  try {
    await writeAtomically(file, `${JSON.stringify({ version: FORMAT, props }, null, 2)}\n`);
  } catch (cause) {
    fail('WRITE_FAILED', `Cannot write the name cache ${file}: ${causeOf(cause)}.`, { cause });
  }
}
