// Decides which file of the build a frame's URL means. Where two releases could be meant, it chooses neither.
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { closestToUrl, compareWithUrl, type Namesake, segmentsOf } from '@mapchain/core/stacks';
import type { Build } from '../build/build.ts';
import { areIdentical } from '../build/find-map.ts';
import { looksHashed } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import type { Reason } from './types.ts';

/** The script itself or, for a release whose scripts are gone, its map. */
export type Located = { script: BuildFile } | { map: BuildFile } | { reason: Reason };

interface Candidate extends Namesake {
  file: BuildFile;
  isMap: boolean;
}

function candidatesFor(build: Build, segments: string[]): Candidate[] {
  const baseName = segments.at(-1) ?? '';
  return [...build.filesCalled(baseName), ...build.filesCalled(`${baseName}.map`)].map((file) => {
    const isMap = path.posix.basename(file.name) !== baseName;
    return { file, isMap, ...compareWithUrl(isMap ? file.name.slice(0, -'.map'.length) : file.name, segments) };
  });
}

/** On a server, `node_modules/x/index.js` is not the build's `index.js`, unless the build is that package. */
function isInOtherPackage(build: Build, segments: string[], shared: number): boolean {
  if (!segments.slice(0, -shared).includes('node_modules')) return false;
  return !isInside(build.deploy.root, path.resolve(segments.join('/').replace(/^(?![a-z]:)/i, '/')));
}

function ambiguous(candidates: Candidate[], cause: string): Located {
  const names = candidates.slice(0, 3).map(({ file }) => file.name);
  const list = `${names.join(', ')}${candidates.length > 3 ? ', …' : ''}`;
  const message = `${cause} (${list}). Name the folder of the right release, or give the script's debug ID.`;
  return { reason: { code: 'AMBIGUOUS', message } };
}

export function locate(build: Build, url: string): Located {
  const segments = segmentsOf(url);
  const isHashed = looksHashed(segments.at(-1) ?? '');
  const all = candidatesFor(build, segments).filter(
    ({ shared }) => isHashed || !isInOtherPackage(build, segments, shared),
  );
  if (all.length === 0) {
    const message = 'No script or map of this name is in the given folders. It is of another release, or not yours.';
    return { reason: { code: 'UNKNOWN_FILE', message } };
  }

  const best = closestToUrl(all, isHashed);
  if (best.length === 0)
    return ambiguous(all, 'The name holds no hash, and files of that name lie only in other sub-folders');
  const scripts = best.filter(({ isMap }) => !isMap);
  const rivals = scripts.length > 0 ? scripts : best;
  if (!areIdentical(rivals.map(({ file }) => file))) return ambiguous(rivals, 'Several different files fit');
  const { file, isMap } = rivals[0]!;
  return isMap ? { map: file } : { script: file };
}
