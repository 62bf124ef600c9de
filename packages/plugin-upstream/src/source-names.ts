import { createHash } from 'node:crypto';
import { splitId } from '@mapchain/pipeline';

/** Debuggers know a source by its name alone, across all maps. So a second text under a name needs another name. */
export class SourceNames {
  readonly #texts = new Map<string, string | null>();

  /** What to put behind `name`, which is a URL or an absolute path: nothing for the first text that asks. */
  suffixFor(name: string, text: string | null): string {
    const first = this.#texts.get(name);
    if (first == null) this.#texts.set(name, text);
    if (first == null || text === null || first === text) return '';
    return `${splitId(name).query ? '&' : '?'}${createHash('sha256').update(text).digest('hex').slice(0, 8)}`;
  }
}
