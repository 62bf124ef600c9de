// Under Yarn's Plug'n'Play, a package lies in a zip file, by default in a cache in the user's home folder. One with
// peer dependencies is reached through a virtual folder, whose name says how far up the real path starts.
import path from 'node:path';

const VIRTUAL = /^(.*?)\/(?:__virtual__|\$\$virtual)\/[^/]+\/(\d+)\/(.*)$/s;
const ARCHIVED = /^.*\/([^/]+?)(?:-[\da-f]+)?\.zip\/node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/;

export interface ArchivedPackage {
  /** The package's folder inside the archive. */
  folder: string;
  name: string;
  /** Tells it from other versions, such as `preact-npm-10.26.4-5f1c2a9b3e`. It leaves out the cache's own suffix. */
  locator: string;
}

export function withoutVirtualFolder(file: string): string {
  const [, base, depth, rest] = file.includes('virtual') ? (VIRTUAL.exec(file) ?? []) : [];
  return base === undefined ? file : path.posix.join(base, '../'.repeat(Number(depth)), rest!);
}

export function archivedPackageOf(file: string): ArchivedPackage | undefined {
  const [folder, locator, name] = file.includes('.zip/') ? (ARCHIVED.exec(file) ?? []) : [];
  return folder === undefined ? undefined : { folder, name: name!, locator: locator! };
}
