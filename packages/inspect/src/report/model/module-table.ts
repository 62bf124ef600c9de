import { createHash } from 'node:crypto';
import path from 'node:path';
import { hasScheme, toPosix } from '@mapchain/core/internal';
import { scanSource } from '../scan/scan-source.ts';
import type { Copy, FileNode, Module } from './types.ts';

/** `path.posix.join`, which leaves a scheme and its host alone. */
export function joinPath(base: string, relative: string): string {
  const prefix = hasScheme(base) ? /^[^:]+:(?:\/\/(?:@[^/]+\/(?!\.))?[^/]*\/?)?/.exec(base)![0] : '';
  const joined = path.posix.join(base.slice(prefix.length), relative);
  return prefix + (prefix && joined === '.' ? '' : joined);
}

/** The folder of a module's path, with its last slash. */
export const folderOf = (file: string): string => file.slice(0, file.lastIndexOf('/') + 1);

function pathOf(source: string, mapFolder: string): string {
  const plain = toPosix(source).replace(/(?<=.)\?.*/s, '');
  return hasScheme(plain) || path.win32.isAbsolute(plain) ? joinPath(plain, '') : joinPath(mapFolder, plain);
}

export interface MapSource {
  /** As the map has it, with its `sourceRoot`. */
  name: string;
  label: string;
  text: string | undefined;
  isIgnored: boolean;
}

/** Collects the original sources of all maps. Each source's text is scanned for imports once, and is not kept. */
export class ModuleTable {
  readonly byPath: Map<string, Module> = new Map();
  readonly #scanned = new Set<string>();

  /**
   * Gives the copy of a source in a file. A map can list the blocks of a Vue or Svelte component as several sources
   * that differ only in their query, and those share one copy.
   */
  copyOf(file: FileNode, mapFolder: string, { name, label, text, isIgnored }: MapSource): Copy {
    const key = pathOf(name, mapFolder);
    let module = this.byPath.get(key);
    if (!module) {
      module = { path: key, owner: undefined, isIgnored, scan: undefined, copies: new Map() };
      this.byPath.set(key, module);
    }
    if (text !== undefined) this.#scan(module, text);
    let copy = module.copies.get(file);
    if (!copy) module.copies.set(file, (copy = { module, file, label, byLine: new Map() }));
    if (label.length < copy.label.length) copy.label = label;
    return copy;
  }

  #scan(module: Module, text: string): void {
    const key = createHash('sha1').update(module.path).update(text).digest('base64');
    if (this.#scanned.has(key)) return;
    this.#scanned.add(key);
    const scan = scanSource(module.path, text);
    const known = new Set(module.scan?.imports.map(({ specifier }) => specifier));
    if (module.scan) module.scan.imports.push(...scan.imports.filter(({ specifier }) => !known.has(specifier)));
    else module.scan = scan;
  }
}
