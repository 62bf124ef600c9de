// The kept files in one output folder, which several outputs of a build may share.
import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { writeAtomically, writeFailed } from '@mapchain/pipeline';
import { type FileDigests, formatKeptList, KEPT_LIST, parseKeptList, sha256 } from '@mapchain/release';

/** What one output has in the folder. */
export interface Share {
  own: ReadonlySet<string>;
  kept: FileDigests;
}

export class OutputFolder {
  readonly #dir: string;
  readonly #shares = new Map<string, Share>();

  constructor(dir: string) {
    this.#dir = dir;
  }

  /** Whether one of the outputs has written a file of this name itself. */
  owns(name: string): boolean {
    return [...this.#shares.values()].some(({ own }) => own.has(name));
  }

  setShare(series: string, share: Share): void {
    this.#shares.set(series, share);
  }

  async holds(name: string, digest: string): Promise<boolean> {
    const content = await readFile(path.join(this.#dir, name)).catch(() => undefined);
    return content !== undefined && sha256(content) === digest;
  }

  async write(name: string, content: string | Uint8Array): Promise<void> {
    const file = path.join(this.#dir, name);
    await writeAtomically(file, content).catch((cause: unknown) => {
      throw writeFailed(file, cause);
    });
  }

  /**
   * Lists the kept files. Not every host empties the folder, so this also removes the files that are no longer kept:
   * the `expired` ones and those of the last list, if their bytes are still ours.
   */
  async settle(expired: Iterable<[string, string]>): Promise<void> {
    const list = path.join(this.#dir, KEPT_LIST);
    const all = [...this.#shares.values()].flatMap(({ kept }) => [...kept]);
    const kept = new Map(all.filter(([name]) => !this.owns(name)));
    const before = parseKeptList(await readFile(list, 'utf8').catch(() => '')) ?? [];
    for (const [name, digest] of [...expired, ...before]) {
      if (kept.has(name) || this.owns(name) || !(await this.holds(name, digest))) continue;
      await rm(path.join(this.#dir, name), { force: true });
    }
    await (kept.size > 0 ? this.write(KEPT_LIST, formatKeptList(kept)) : rm(list, { force: true }));
  }
}
