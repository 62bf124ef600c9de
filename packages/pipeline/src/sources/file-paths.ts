// A bundler gives a file's real path, while the user knows the file by the path that imports it: through a symlink, or
// as `node_modules/<package>` where the package manager keeps it in a store. No bundler tells that second path, so it
// is worked out from the symlinks in the project.
import fs from 'node:fs';
import path from 'node:path';
import { isInside, toPosix } from '@mapchain/core/internal';
import { futureRealPath, realPath } from '@mapchain/release';
import { isDependency } from './module-id.ts';

/** The search for symlinks ends after this many folders, since a link may lead to a whole disk. */
const MOST_FOLDERS = 20_000;
/** How many symlinks one path may pass. Without a limit, two links to each other's folders give endless paths. */
const MOST_LINKS = 4;

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function ancestorsOf(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [file] : [file, ...ancestorsOf(parent)];
}

/** The paths of the symlinks in the project and of its linked packages, by the real path that each leads to. */
function findSymlinks(root: string): Map<string, string[]> {
  const links = new Map<string, string[]>();
  const folders = new Set([root, ...ancestorsOf(root).map((folder) => path.join(folder, 'node_modules'))]);
  for (const folder of folders) {
    const holdsPackages = /[/\\]node_modules(?:[/\\]@[^/\\]+)?$/.test(folder) && folder !== root;
    for (const entry of entriesOf(folder)) {
      if (!entry.isDirectory() && !entry.isSymbolicLink()) continue;
      const file = path.join(folder, entry.name);
      const target = entry.isSymbolicLink() ? realPath(file) : file;
      // A workspace links its own packages into node_modules, and that does not make the project a dependency.
      if (target === undefined || (holdsPackages && isInside(target, root))) continue;
      if (target !== file) links.set(target, [...(links.get(target) ?? []), file]);
      const isSearched = holdsPackages ? entry.name.startsWith('@') : !entry.name.startsWith('.');
      if (isSearched && folders.size < MOST_FOLDERS) folders.add(target);
    }
  }
  return links;
}

/** The paths that lead to each file of a project. It reads the project's folders once, when it is first asked. */
export class FilePaths {
  readonly #root: string;
  readonly #realRoot: string;
  #links: Map<string, string[]> | undefined;

  constructor(root: string) {
    this.#root = path.resolve(root);
    this.#realRoot = futureRealPath(this.#root);
  }

  /** An absolute path, its real path, and each path to it through symlinks. All have forward slashes. */
  linkedTo(file: string): string[] {
    const links = (this.#links ??= findSymlinks(this.#realRoot));
    let found = [futureRealPath(path.resolve(file))];
    const all = new Set([file, ...found]);
    for (let passed = 0; passed < MOST_LINKS && found.length > 0; passed++) {
      found = found
        .flatMap((each) =>
          ancestorsOf(each).flatMap(
            (target) => links.get(target)?.map((link) => link + each.slice(target.length)) ?? [],
          ),
        )
        .filter((each) => !all.has(each) && all.add(each));
    }
    const fromRoot = [...all].flatMap((each) =>
      isInside(this.#realRoot, each) ? path.join(this.#root, each.slice(this.#realRoot.length)) : [],
    );
    return [...new Set([...all, ...fromRoot].map(toPosix))];
  }

  /** Those paths, and for an installed file `node_modules/<package>/…` in the project, wherever the package lies. */
  of(file: string): string[] {
    const paths = this.linkedTo(file);
    if (!isDependency(file, this.#root)) return paths;
    return [...paths, toPosix(file).replace(/^.*(?=\/node_modules\/)/s, () => toPosix(this.#root))];
  }
}
