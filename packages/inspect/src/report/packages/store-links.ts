// pnpm and similar package managers keep packages in a store, and link each to those that it may import. The paths in a
// map do not show these links, so they cannot tell which of two versions an import means, or what an alias stands for.
import fs from 'node:fs';
import path from 'node:path';
import { toPosix } from '@mapchain/core/internal';
import { realPath } from '@mapchain/release';
import { folderOf } from '../model/module-table.ts';
import type { Module, Owner } from '../model/types.ts';
import { packageInSpecifier, readInstallPath } from './install-path.ts';
import { foldersFrom, type Installed } from './installed.ts';

/** Sets `linked` on each module that imports a package of a store. */
export function followStoreLinks(modules: readonly Module[], installed: Installed): void {
  const stored = new Map<string | undefined, Owner>();
  for (const owner of installed.owners()) {
    const folder = installed.folderOf(owner);
    if (folder && readInstallPath(`${toPosix(folder)}/file`)?.isCertain) stored.set(folder, owner);
  }
  if (stored.size === 0) return;

  const targets = new Map<string, string | undefined>();
  const targetOf = (from: string, name: string): string | undefined => {
    const key = `${from}\0${name}`;
    if (!targets.has(key)) {
      const links = foldersFrom(from).map((folder) => path.join(folder, 'node_modules', name));
      const link = links.find((each) => fs.existsSync(each));
      targets.set(key, link && realPath(link));
    }
    return targets.get(key);
  };
  for (const module of modules) {
    const from = module.owner ? installed.folderOf(module.owner) : path.resolve(installed.root, folderOf(module.path));
    for (const { specifier } of module.scan?.imports ?? []) {
      const name = packageInSpecifier(specifier);
      const owner = from && name && stored.get(targetOf(from, name));
      if (owner) (module.linked ??= new Map()).set(name, owner);
    }
  }
}
