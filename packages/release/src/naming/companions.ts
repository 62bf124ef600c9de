import path from 'node:path';
import type { HashedName } from './references.ts';

/**
 * Finds the files that are named after another, such as `<file>.map` and `<file>.gz`, and gives that other file for
 * each. Their hash is the other file's, not their own.
 */
export function findCompanions<File extends HashedName>(files: Iterable<File>): Map<File, File> {
  const owners = new Map<string, File[]>();
  const companions = new Map<File, File>();
  const based = Array.from(files, (file) => ({ file, base: path.posix.basename(file.name) }));
  for (const { file, base } of based.sort((a, b) => a.base.length - b.base.length)) {
    if (!owners.has(file.hash)) owners.set(file.hash, []);
    const others = owners.get(file.hash)!;
    const owner = others.find(({ name }) => base.startsWith(`${path.posix.basename(name)}.`));
    if (owner) companions.set(file, owner);
    else others.push(file);
  }
  return companions;
}
