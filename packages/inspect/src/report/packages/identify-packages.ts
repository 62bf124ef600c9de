import type { Owner } from '../model/types.ts';
import type { Installed } from './installed.ts';
import { manifestIn } from './read-package.ts';

type Identity = Pick<Owner, 'name' | 'version'>;

function identityOf(owner: Owner, installed: Installed): Identity | undefined {
  const isInside = (file: string): boolean => file.startsWith(`${owner.folder}/`);
  const id = installed.cluesOf(owner).find(([module, { recorded }]) => recorded && isInside(module.path))?.[1].recorded;
  if (id) return { name: id.slice(0, id.indexOf('@', 1)), version: id.slice(id.indexOf('@', 1) + 1) };
  const folder = installed.folderOf(owner);
  const { name, version } = folder ? manifestIn(folder) : {};
  return typeof name === 'string' && typeof version === 'string' ? { name, version } : undefined;
}

/**
 * Gives each package its version, and its real name if it is installed under an alias, which `renamed` then gains.
 * Call it when the imports are resolved, since those use the alias.
 */
export function identifyPackages(installed: Installed, renamed: Map<string, string>): void {
  for (const owner of installed.owners()) {
    const identity = owner.version === null && identityOf(owner, installed);
    if (!identity) continue;
    if (identity.name !== owner.name) renamed.set(owner.name, identity.name);
    Object.assign(owner, identity);
  }
}
