import fs from 'node:fs';
import path from 'node:path';
import { isInside, rootedSources, STRIDE } from '@mapchain/core/internal';
import type { LoadedMap } from './load-map.ts';
import { foreignName, localPaths } from './locate.ts';
import type { FileRead } from './disk.ts';

/** One of a map's sources. */
export interface Original {
  /** As the map has it, for messages. */
  source: string;
  /** An absolute path if `isPath`, else the name to put into maps as it is. */
  name: string;
  isPath: boolean;
  text: string | undefined;
  /** Whether a file is there, but outside of what the map may read. */
  isRefused: boolean;
}

export interface Surroundings {
  /** The folders that the map may read from. */
  folders: readonly string[];
  /** The files that the chain has come through. What they hold now is compiled code, and no original. */
  chain: ReadonlySet<string>;
  read(paths: string[]): FileRead;
}

function findOriginal(loaded: LoadedMap, index: number, source: string, around: Surroundings): Original {
  const paths = localPaths(source, loaded.folder);
  const embedded = loaded.map.sourcesContent?.[index];
  let text = embedded?.replace(/^\uFEFF/, '');
  let file = paths[0];
  let isRefused = false;
  if (text === undefined) {
    // A `sourceRoot` often names the machine that built the package, or a server.
    const tries = loaded.map.sourceRoot ? [...paths, ...localPaths(loaded.map.sources[index]!, loaded.folder)] : paths;
    const found = tries.length > 0 ? around.read(tries) : undefined;
    if (found && 'text' in found && !around.chain.has(found.file)) ({ text, file } = found);
    isRefused = found !== undefined && 'refusal' in found && found.refusal === 'outside';
  } else if (source.includes('%') && !/[?#]/.test(source)) {
    file = paths.find((candidate) => fs.existsSync(candidate)) ?? file;
  }
  // An absolute path from the machine that built the package is kept as it is. Made relative, it would reveal how deep
  // this project lies on disk.
  const isAbsolute = path.isAbsolute(source) || /^file:/i.test(source);
  const isPath = file !== undefined && (!isAbsolute || around.folders.some((folder) => isInside(folder, file)));
  return { source, name: isPath ? file! : foreignName(source), isPath, text, isRefused };
}

function markUsed(segments: Int32Array, used: Uint8Array): void {
  let left = used.length;
  for (let at = 1; at < segments.length && left > 0; at += STRIDE) {
    const source = segments[at]!;
    if (source === -1 || used[source] === 1) continue;
    used[source] = 1;
    left--;
  }
}

/** Names the sources that the mappings use and finds their text. Unused and null sources are `undefined`. */
export function findOriginals(loaded: LoadedMap, around: Surroundings): (Original | undefined)[] {
  const sources = rootedSources(loaded.map);
  const used = new Uint8Array(sources.length);
  markUsed(loaded.table.segments, used);
  return sources.map((source, index) =>
    source && used[index] ? findOriginal(loaded, index, source, around) : undefined,
  );
}
