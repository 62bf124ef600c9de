// The lines in which `trace` names the releases that a log's frames came from.
import { listOf, printable } from '@mapchain/core/internal';
import { segmentsOf } from '@mapchain/core/stacks';
import { readable } from '../trace/log/log-bytes.ts';
import type { Frame } from '../trace/types.ts';

/** A log may name any number of scripts. */
const MOST_SCRIPTS = 1000;

/** To the minute, as in `2025-03-14 09:26 UTC`. */
export function shortDate(date: string): string {
  return `${date.slice(0, 16).replace('T', ' ')} UTC`;
}

export class ReleaseLines {
  /** The names of the scripts, by the words for their release. */
  readonly #scripts = new Map<string, Set<string>>();

  add(frames: readonly Frame[]): void {
    for (const { release, generated } of frames) {
      if (!release) continue;
      const words = `Release ${release.label ?? 'without a label'} (${release.mode}, ${shortDate(release.date)})`;
      const files = this.#scripts.get(words) ?? new Set();
      this.#scripts.set(words, files.size < MOST_SCRIPTS ? files.add(generated.file) : files);
    }
  }

  /** Each line comes with a key that stays the same while scripts are added. */
  lines(): [key: string, line: string][] {
    return Array.from(this.#scripts, ([words, files]) => {
      const names = new Set(Array.from(files, (file) => segmentsOf(file).at(-1) ?? file));
      return [words, printable(readable(`${words}: ${listOf([...names], 3)}`))];
    });
  }
}
