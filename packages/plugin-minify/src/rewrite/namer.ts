import path from 'node:path';
import type { Output } from '@mapchain/pipeline';
import { readNameCache, writeNameCache } from './name-cache.ts';
import { chooseNames, type NameTable } from './name-table.ts';
import type { PropertyUse } from './properties.ts';

/** Keeps the short names of properties for all outputs of one use of the plugin. */
export class Namer {
  readonly #nameCache: string | undefined;
  #table: NameTable = new Map();
  /** Outputs may render at once, and each must start from the names of the one before. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(nameCache: string | undefined) {
    this.#nameCache = nameCache;
  }

  namesFor(output: Output, uses: readonly PropertyUse[]): Promise<Map<string, string>> {
    const names = this.#turn.then(async () => {
      const file = this.#nameCache && path.resolve(output.root, this.#nameCache);
      const stored = file ? readNameCache(file) : undefined;
      const table = (this.#table = new Map(stored ?? this.#table));
      const chosen = chooseNames(table, uses, output.log);
      const isStored = stored && [...table].every(([name, short]) => stored.get(name) === short);
      if (file && !isStored) await writeNameCache(file, table);
      return chosen;
    });
    this.#turn = names.catch(() => undefined);
    return names;
  }
}
