import { gzipSync } from 'node:zlib';
import type { Build } from '../build/build.ts';
import { withoutKeptFiles } from '../build/kept-files.ts';
import type { BuildFile } from '../build/types.ts';
import { changedSources } from './changed-sources.ts';
import { pairFiles } from './pair-files.ts';
import { readBytes, Release } from './release.ts';
import type { ChangedFile, DiffResult, Download } from './types.ts';

type Size = Pick<ChangedFile, 'bytes' | 'gzip'>;
type Explanation = Pick<ChangedFile, 'cause' | 'sources' | 'names'>;

function sum(sizes: readonly Size[]): Download {
  const total = (key: keyof Size): number => sizes.reduce((all, size) => all + size[key], 0);
  return { files: sizes.length, bytes: total('bytes'), gzip: total('gzip') };
}

function explain(before: Release, old: BuildFile | undefined, after: Release, file: BuildFile): Explanation {
  if (!old) return { cause: 'added', sources: [], names: [] };
  const [a, b] = [before.contentOf(old), after.contentOf(file)];
  const fresh = [...b.hashes].filter((hash) => !a.hashes.has(hash)).map((hash) => after.ownerOf(hash));
  const names = [...new Set(fresh)].sort();
  if (a.own !== b.own) return { cause: 'code', sources: changedSources(before, old, after, file), names };
  if (a.withoutMap !== b.withoutMap) return { cause: 'names', sources: [], names };
  return { cause: readBytes(old).equals(readBytes(file)) ? 'renamed' : 'map', sources: [], names };
}

export function diffBuilds(oldFolder: Build, newFolder: Build): DiffResult {
  const [oldBuild, newBuild] = [withoutKeptFiles(oldFolder), withoutKeptFiles(newFolder)];
  const [before, after] = [new Release(oldBuild, newBuild), new Release(newBuild, oldBuild)];
  const sizes = new Map<BuildFile, Size>();
  const changed: BuildFile[] = [];
  for (const file of after.files.values()) {
    const content = readBytes(file);
    sizes.set(file, { bytes: content.length, gzip: gzipSync(content).length });
    const old = before.files.get(file.name);
    if (!old || !readBytes(old).equals(content)) changed.push(file);
  }

  const pairs = pairFiles(before, after, changed);
  const files = changed.map((file): ChangedFile => {
    const old = pairs.get(file);
    const names = { name: after.plainName(file), old: old?.name ?? null, new: file.name };
    return { ...names, ...sizes.get(file)!, ...explain(before, old, after, file) };
  });
  const succeeded = new Set(pairs.values());
  const removed = [...before.files.values()].filter((old) => !after.files.has(old.name) && !succeeded.has(old));
  return {
    download: sum(files),
    total: sum([...sizes.values()]),
    files: files.sort((a, b) => b.gzip - a.gzip),
    removed: removed.map((old) => before.plainName(old)),
  };
}
