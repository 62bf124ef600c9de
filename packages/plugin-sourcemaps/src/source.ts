import { relativePath } from '@mapchain/core/internal';
import type { Located } from './locate-source.ts';
import type { SourceDetails } from './options.ts';
import type { Packages } from './packages.ts';

/** One source of a map. A build has thousands, so whatever costs time is worked out only when it is asked for. */
export class Source implements SourceDetails {
  readonly #located: Located;
  readonly #root: string;
  readonly #packages: Packages;
  /** False when the map holds the source's text, so that nobody needs to open the file. */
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
    return /(?:^|[/:])node_modules\//.test(this.#located.id);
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

  pathFrom(folder: string): string {
    const { plainFile } = this;
    return plainFile ? relativePath(folder, plainFile) + this.#located.query : this.#located.id;
  }
}
