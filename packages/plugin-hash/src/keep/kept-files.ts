// The kept files in one output folder, which several outputs may share, even of different builds.
import { WrittenFolder } from '@mapchain/pipeline';
import { type FileDigests, formatKeptList, KEPT_LIST, parseKeptList, sha256 } from '@mapchain/release';

/** What one output has in the folder. */
export interface KeptShare {
  own: ReadonlySet<string>;
  kept: FileDigests;
}

export function holds(folder: WrittenFolder, name: string, digest: string): boolean {
  const bytes = folder.bytesOf(name);
  return bytes !== undefined && sha256(bytes) === digest;
}

export class KeptFiles {
  readonly #shares = new Map<string, KeptShare>();

  /** Whether one of the outputs has written a file of this name itself. */
  owns(name: string): boolean {
    return [...this.#shares.values()].some(({ own }) => own.has(name));
  }

  setShare(series: string, share: KeptShare): void {
    this.#shares.set(series, share);
  }

  /**
   * Lists the kept files. Not every host empties the folder, so this also removes the files that are no longer kept:
   * the `expired` ones and those of the last list, if their bytes are still ours.
   */
  async settle(folder: WrittenFolder, expired: Iterable<[string, string]>): Promise<void> {
    const all = [...this.#shares.values()].flatMap(({ kept }) => [...kept]);
    const kept = new Map(all.filter(([name]) => !this.owns(name)));
    const before = parseKeptList(folder.bytesOf(KEPT_LIST)?.toString() ?? '') ?? [];
    for (const [name, digest] of [...expired, ...before]) {
      if (!kept.has(name) && !this.owns(name) && holds(folder, name, digest)) folder.remove(name);
    }
    if (kept.size > 0) await folder.add(KEPT_LIST, formatKeptList(kept));
    else folder.remove(KEPT_LIST);
  }
}
