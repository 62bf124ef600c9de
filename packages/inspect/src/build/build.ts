import path from 'node:path';
import { InspectError } from '../inspect-error.ts';
import { throughCopies } from './copies.ts';
import { listFolder, realFolder } from './list-folder.ts';
import type { BuildFile, BuildOptions, Folder } from './types.ts';

/** A deploy folder and its maps folders. */
export class Build {
  readonly deploy: Folder;
  readonly maps: readonly Folder[];
  #byPath: Map<string, BuildFile> | undefined;
  #byBaseName: Map<string, BuildFile[]> | undefined;

  constructor(deploy: Folder, maps: readonly Folder[]) {
    this.deploy = deploy;
    this.maps = maps;
  }

  /** The files of all folders, the deployed ones first. */
  allFiles(): BuildFile[] {
    return [this.deploy, ...this.maps].flatMap((folder) => [...folder.files.values()]);
  }

  /** The listed file with this absolute path. */
  fileAt(file: string): BuildFile | undefined {
    this.#byPath ??= new Map(this.allFiles().map((each) => [each.path, each]));
    return this.#byPath.get(file);
  }

  /** The files of all folders whose name ends in this segment. */
  filesCalled(baseName: string): readonly BuildFile[] {
    if (!this.#byBaseName) {
      this.#byBaseName = new Map();
      for (const file of this.allFiles()) {
        const key = path.posix.basename(file.name);
        const alike = this.#byBaseName.get(key);
        if (alike) alike.push(file);
        else this.#byBaseName.set(key, [file]);
      }
    }
    return this.#byBaseName.get(baseName) ?? [];
  }

  isStale(): boolean {
    return [this.deploy, ...this.maps].some((folder) => folder.isStale());
  }
}

/** Lists a build's folders. Hardly any file is read yet. */
export function readBuild(options: BuildOptions): Build {
  const folders = [options?.dir, options?.maps ?? []].flat();
  if (!folders.every((folder) => typeof folder === 'string' && folder !== '')) {
    throw new InspectError('INVALID_OPTION', 'Option "dir" takes a path, and "maps" a path or an array of paths.');
  }
  const roots = folders.map((folder) => realFolder(folder));
  const [deploy, ...maps] = roots.map((root, index) =>
    throughCopies(listFolder(folders[index]!, root, index === 0, roots)),
  );
  return new Build(deploy!, maps);
}

/** For a command that would find nothing wrong with an empty folder. */
export function readFilledBuild(options: BuildOptions): Build {
  const build = readBuild(options);
  if (build.deploy.files.size > 0) return build;
  throw new InspectError('NO_FOLDER', `${options.dir} is empty. Build first, or name the folder that the build wrote.`);
}
