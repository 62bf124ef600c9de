import { relativePath } from '@mapchain/core/internal';
import { isDependency } from '@mapchain/pipeline';
import type { Located } from './locate-source.ts';
import type { Packages } from './packages.ts';

/** What is known of one source. `package` and `version` are read from disk only when asked for. */
export interface SourceDetails {
  /** From the project root, with forward slashes: `src/cart.ts`, `node_modules/rxjs/src/index.ts`. */
  readonly path: string;
  /** The last part of `path`. */
  readonly name: string;
  /** The absolute path, or `undefined` for a virtual module or a URL. */
  readonly file: string | undefined;
  /** Whether it lies in a `node_modules` folder. */
  readonly isDependency: boolean;
  /** The name of the package that holds it, or an empty string. */
  readonly package: string;
  /** That package's version, or an empty string. */
  readonly version: string;
  /** From that package's folder: `src/index.ts`. */
  readonly packagePath: string;
}

/** Gets the source's path from the project root, and all that is known of it. */
export type SourceFunction<Result> = (source: string, details: SourceDetails) => Result;

/** One source of a map. A build has thousands, so whatever costs time is worked out only when it is asked for. */
export class Source implements SourceDetails {
  readonly #located: Located;
  readonly #root: string;
  readonly #packages: Packages;
  /** Whether a debugger has to open the file by its name, because the map does not hold its text. */
  mustExist = false;

  constructor(located: Located, root: string, packages: Packages) {
    this.#located = located;
    this.#root = root;
    this.#packages = packages;
  }

  get file(): string | undefined {
    return this.#located.isFile ? this.#located.id : undefined;
  }

  /** `file`, by its package's plain name in place of the package manager's store. */
  get plainFile(): string | undefined {
    return this.file && this.#packages.plainPath(this.file, this.mustExist);
  }

  get path(): string {
    return this.pathFrom(this.#root);
  }

  get name(): string {
    const { id, query } = this.#located;
    return id.slice(id.lastIndexOf('/') + 1) + query;
  }

  get isDependency(): boolean {
    return isDependency(this.#located.id, this.#root);
  }

  get package(): string {
    return (this.file && this.#packages.of(this.file)?.name) ?? '';
  }

  get version(): string {
    return (this.file && this.#packages.of(this.file)?.version) ?? '';
  }

  get packagePath(): string {
    const folder = this.file && this.#packages.of(this.file)?.folder;
    return folder ? relativePath(folder, this.#located.id) + this.#located.query : this.path;
  }

  /** The same source, by another path to its file. */
  at(file: string): Source {
    return new Source({ ...this.#located, id: file }, this.#root, this.#packages);
  }

  pathFrom(folder: string): string {
    const { plainFile } = this;
    return plainFile ? relativePath(folder, plainFile) + this.#located.query : this.#located.id;
  }
}
