// Reads installed packages. What cannot be read tells nothing about a package, and is no error.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText, findMapComment, fromDataUrl, parseMap, type SourceMap } from '@mapchain/core/internal';
import { sha256 } from '@mapchain/release';

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const textAt = (file: string): string | undefined => attempt(() => decodeText(fs.readFileSync(file)));

export const entriesIn = (folder: string): fs.Dirent[] =>
  attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];

export const manifestIn = (folder: string): Record<string, unknown> =>
  attempt(() => JSON.parse(textAt(path.join(folder, 'package.json'))!)) ?? {};

/** Bundlers keep a script's text as it is, apart from what this leaves out. Other kinds of file may be compiled first. */
export function fingerprintOf(source: string, text: string | null | undefined): string | undefined {
  if (typeof text !== 'string' || !/\.[cm]?[jt]sx?$/.test(source)) return undefined;
  return sha256(text.replace(/\/\/[#@] sourceMappingURL=.*|\r/g, '').trim());
}

function filesIn(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return !entry.isDirectory() ? file : entry.name === 'node_modules' ? [] : filesIn(file);
  });
}

/** A package without map files may have its maps inline. */
function* mapsIn(folder: string): Generator<SourceMap> {
  const files = filesIn(folder);
  const maps = files.filter((file) => /\.[cm]?js\.map$/.test(file));
  for (const file of maps.length > 0 ? maps : files.filter((each) => /\.[cm]?js$/.test(each))) {
    const text = textAt(file) ?? '';
    const map = attempt(() => parseMap(maps.length > 0 ? text : fromDataUrl(findMapComment(text, 'js')!.url)));
    if (map) yield map;
  }
}

/**
 * Whether the package in `folder` has this code, as files or in its own maps: some of it, and no other text for any of
 * it. `sources` has the fingerprint for each path from that folder.
 */
export function hasCode(folder: string, sources: ReadonlyMap<string, string>): boolean {
  const open = new Map<string, string>();
  const differing = new Set<string>();
  for (const [file, fingerprint] of sources) {
    const found = fingerprintOf(file, textAt(path.join(folder, file)));
    if (found !== fingerprint) open.set(fingerprint, path.basename(file));
    if (found && found !== fingerprint) differing.add(path.basename(file));
  }
  const names = new Set(open.values());
  for (const map of open.size > 0 ? mapsIn(folder) : []) {
    for (const [at, source] of map.sources.entries()) {
      const name = path.basename(source ?? '');
      const found = names.has(name) && fingerprintOf(name, map.sourcesContent?.[at]);
      if (found && !open.delete(found)) differing.add(name);
    }
    if (open.size === 0) break;
  }
  return open.size < new Set(sources.values()).size && ![...open.values()].some((name) => differing.has(name));
}
