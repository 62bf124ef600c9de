import { integrityOf, matchesIntegrity, strongestAlgorithm } from '../edit/integrity.ts';
import { isOnOtherSite, isRelativeUrl, withoutQuery } from '../urls.ts';
import type { FileUse, PageFolder } from './written-page.ts';

/** What stands in front of the file's name in an absolute URL, such as `/shop` or `https://cdn.example`. */
function prefixOf({ url, file }: FileUse): string {
  return withoutQuery(url).split('/').slice(0, -file.split('/').length).join('/');
}

/**
 * The files that the build has given integrity values, as the folder's pages show. No other file gets one, because a
 * deploy may replace a file that was only copied in.
 */
export class CheckedFiles {
  /** The files that no longer had the content for which a page held a value. */
  readonly changed: Set<string> = new Set();
  readonly #folder: PageFolder;
  /** Each file's algorithm. */
  readonly #algorithms = new Map<string, string>();
  /** The places at which the folder is known to be served, because a true value stands beside such a URL. */
  readonly #prefixes = new Set(['']);
  readonly #values = new Map<string, string>();

  constructor(folder: PageFolder, values: readonly FileUse[]) {
    this.#folder = folder;
    for (const use of values) {
      if (!this.#isOwn(use) && this.#holds(use)) this.#prefixes.add(prefixOf(use));
    }
    for (const use of values) {
      const algorithm = strongestAlgorithm(use.integrity!);
      if (algorithm && this.#isOwn(use)) this.#algorithms.set(use.file, algorithm);
    }
  }

  /** The value that a tag or an import map must have, or `undefined` if the URL does not lead to a checked file. */
  valueFor(use: FileUse): string | undefined {
    const own = use.integrity && strongestAlgorithm(use.integrity);
    const algorithm = own || this.#algorithms.get(use.file);
    if (!algorithm || !this.#isOwn(use)) return undefined;
    if (own && this.#holds(use)) return use.integrity;
    if (own) this.changed.add(use.file);
    return this.#valueOf(use.file, algorithm);
  }

  /** Another site, or another app on this one, may well have a `main.js` of its own. */
  #isOwn(use: FileUse): boolean {
    if (isRelativeUrl(use.url) || this.#prefixes.has(prefixOf(use))) return true;
    return !isOnOtherSite(use.url) && this.#folder.isHashed(use.file);
  }

  #holds({ file, integrity }: FileUse): boolean {
    const algorithm = strongestAlgorithm(integrity!);
    if (!algorithm) return false;
    const digest = Buffer.from(this.#valueOf(file, algorithm).slice(algorithm.length + 1), 'base64');
    return matchesIntegrity(integrity!, algorithm, digest);
  }

  #valueOf(file: string, algorithm: string): string {
    const key = `${algorithm} ${file}`;
    if (!this.#values.has(key)) this.#values.set(key, integrityOf(this.#folder.read(file), algorithm));
    return this.#values.get(key)!;
  }
}
