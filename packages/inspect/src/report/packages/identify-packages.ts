// Gives each package its version, and its real name if it is installed under an alias. What is installed today may not
// be what an older build was made from, so a manifest on disk counts only if the package's code is that in the maps.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '@mapchain/core/internal';
import { sha256 } from '@mapchain/release';
import { groupBy } from '../../group-by.ts';
import type { Module, Owner } from '../model/types.ts';
import { Installed } from './installed.ts';

/** What a map, and the build's record of that map, tell of a source. */
export interface Clue {
  /** What `fingerprintOf` gives for its text. */
  fingerprint: string | undefined;
  /** Its package's `name@version`. */
  recorded: string | undefined;
}

type Identity = Pick<Owner, 'name' | 'version'>;

/** Bundlers keep a script's text as it is, apart from what this leaves out. Other kinds of file may be compiled first. */
export function fingerprintOf(source: string, text: string | null | undefined): string | undefined {
  if (typeof text !== 'string' || !/\.[cm]?[jt]sx?$/.test(source)) return undefined;
  return sha256(text.replace(/\/\/[#@] sourceMappingURL=.*|\r/g, '').trim());
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const textAt = (file: string): string | undefined => attempt(() => decodeText(fs.readFileSync(file)));
const jsonAt = (file: string): Record<string, unknown> => attempt(() => JSON.parse(textAt(file)!)) ?? {};

function mapsIn(folder: string): string[] {
  return (attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : mapsIn(file);
    return /\.[cm]?js\.map$/.test(file) ? file : [];
  });
}

/** Whether the package in `folder` has other code for one of these sources: as a file, or in one of its own maps. */
function hasOtherCode(folder: string, sources: ReadonlyMap<string, string>): boolean {
  const unconfirmed = new Map<string, { name: string; differs: boolean }>();
  for (const [file, fingerprint] of sources) {
    const found = fingerprintOf(file, textAt(path.join(folder, file)));
    if (found !== fingerprint) unconfirmed.set(fingerprint, { name: path.basename(file), differs: Boolean(found) });
  }
  for (const map of unconfirmed.size > 0 ? mapsIn(folder) : []) {
    if (unconfirmed.size === 0) break;
    const { sources: names, sourcesContent: texts } = jsonAt(map);
    if (!Array.isArray(names) || !Array.isArray(texts)) continue;
    for (const [at, name] of names.map(String).entries()) {
      const namesakes = [...unconfirmed.values()].filter((each) => each.name === path.basename(name));
      const found = namesakes.length > 0 ? fingerprintOf(name, texts[at]) : undefined;
      if (found && !unconfirmed.delete(found)) for (const each of namesakes) each.differs = true;
    }
  }
  return [...unconfirmed.values()].some(({ differs }) => differs);
}

function fromRecord(owner: Owner, clues: readonly [Module, Clue][]): Identity | undefined {
  const id = clues.find(([module, { recorded }]) => recorded && module.path.startsWith(`${owner.folder}/`))?.[1]
    .recorded;
  const at = id?.indexOf('@', 1);
  return id ? { name: id.slice(0, at), version: id.slice(at! + 1) } : undefined;
}

function fromDisk(owner: Owner, clues: readonly [Module, Clue][], installed: Installed): Identity | undefined {
  const sources = new Map<string, string>();
  for (const [module, { fingerprint }] of clues) {
    if (fingerprint) sources.set(path.posix.relative(`/${owner.folder}`, `/${module.path}`), fingerprint);
  }
  const folder = installed.foldersOf(owner.folder, owner.name).find((each) => !hasOtherCode(each, sources));
  const { name, version } = folder ? jsonAt(path.join(folder, 'package.json')) : {};
  return typeof name === 'string' && typeof version === 'string' ? { name, version } : undefined;
}

/** Completes the modules' owners. `renamed` gains the real name for each alias. */
export function identifyPackages(
  clues: ReadonlyMap<Module, Clue>,
  roots: readonly string[],
  renamed: Map<string, string>,
): void {
  const installed = new Installed(roots);
  for (const [owner, own] of groupBy(clues, ([module]) => module.owner)) {
    const identity = owner?.version === null && (fromRecord(owner, own) ?? fromDisk(owner, own, installed));
    if (!identity) continue;
    if (identity.name !== owner.name) renamed.set(owner.name, identity.name);
    Object.assign(owner, identity);
  }
}
