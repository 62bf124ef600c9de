import { DELIVERY_TABLE, type DeliveryTable, parseDeliveryTable } from '@mapchain/release/delivery';
import type { Size } from '@mapchain/report';
import type { Build } from '../build/build.ts';
import { withoutKeptFiles } from '../build/kept-files.ts';
import { transferSizes } from '../build/transfer-size.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf, InspectError } from '../inspect-error.ts';
import { changedSources } from './changed-sources.ts';
import { pairFiles } from './pair-files.ts';
import { Release } from './release.ts';
import type { ChangedFile, DiffResult, Download } from './types.ts';

type Explanation = Pick<ChangedFile, 'cause' | 'sources' | 'names'>;

function sum(sizes: readonly Size[]): Download {
  const total = (key: keyof Size): number => sizes.reduce((all, size) => all + size[key], 0);
  return { files: sizes.length, bytes: total('bytes'), gzip: total('gzip') };
}

function changeOf(old: Size | undefined, { bytes, gzip }: Size): Size {
  return { bytes: bytes - (old?.bytes ?? 0), gzip: gzip - (old?.gzip ?? 0) };
}

function explain(before: Release, old: BuildFile | undefined, after: Release, file: BuildFile): Explanation {
  if (!old) return { cause: 'added', sources: [], names: [] };
  const [a, b] = [before.contentOf(old), after.contentOf(file)];
  const fresh = [...b.hashes].filter((hash) => !a.hashes.has(hash)).map((hash) => after.ownerOf(hash));
  const names = [...new Set(fresh)].sort();
  if (a.own !== b.own) return { cause: 'code', sources: changedSources(before, old, after, file), names };
  if (a.withoutMap !== b.withoutMap) return { cause: 'names', sources: [], names };
  return { cause: before.digestOf(old) === after.digestOf(file) ? 'renamed' : 'map', sources: [], names };
}

async function measure(files: readonly BuildFile[]): Promise<Map<string, Size>> {
  const gzip = await transferSizes(files, 'gzip');
  return new Map(files.map((file) => [file.name, { bytes: file.size(), gzip: gzip.get(file.name)! }]));
}

function deliveryTableOf({ deploy }: Build): DeliveryTable | undefined {
  try {
    const file = deploy.files.get(DELIVERY_TABLE);
    return file && parseDeliveryTable(file.read());
  } catch (cause) {
    throw new InspectError('UNREADABLE', `Cannot tell the deltas in ${deploy.root}. ${causeOf(cause)}`, { cause });
  }
}

export async function diffBuilds(oldFolder: Build, newFolder: Build): Promise<DiffResult> {
  const [oldBuild, newBuild] = [withoutKeptFiles(oldFolder), withoutKeptFiles(newFolder)];
  const [before, after] = [new Release(oldBuild, newBuild), new Release(newBuild, oldBuild)];
  const isUnchanged = ({ name }: BuildFile): boolean => {
    const [old, file] = [before.files.get(name), after.files.get(name)];
    return old !== undefined && file !== undefined && before.digestOf(old) === after.digestOf(file);
  };
  const [olds, news] = [[...before.files.values()], [...after.files.values()]];
  const sizes = await measure(news);
  const replaced = await measure(olds.filter((old) => !isUnchanged(old)));
  const oldSizeOf = ({ name }: BuildFile): Size => replaced.get(name) ?? sizes.get(name)!;

  const changed = news.filter((file) => !isUnchanged(file));
  const pairs = pairFiles(before, after, changed);
  const table = deliveryTableOf(newFolder);
  // The build has chosen each file's predecessor by itself, so a delta against any file of the old release counts.
  const dictionaries = new Set(table ? olds.map((old) => before.digestOf(old)) : []);
  const files = changed.map((file): ChangedFile => {
    const old = pairs.get(file);
    const [size, oldSize] = [sizes.get(file.name)!, old && oldSizeOf(old)];
    return {
      name: after.plainName(file),
      old: old?.name ?? null,
      new: file.name,
      ...size,
      oldSize: oldSize ?? null,
      change: changeOf(oldSize, size),
      delta: table?.files.get(file.name)?.deltas.find(({ dictionary }) => dictionaries.has(dictionary))?.size ?? null,
      ...explain(before, old, after, file),
    };
  });
  const succeeded = new Set(pairs.values());
  const removed = olds.filter((old) => !after.files.has(old.name) && !succeeded.has(old));
  const [total, oldTotal] = [sum([...sizes.values()]), sum(olds.map(oldSizeOf))];
  const hasDeltas = files.some(({ delta }) => delta !== null);
  return {
    download: sum(files),
    downloadWithDeltas: hasDeltas ? files.reduce((all, { delta, gzip }) => all + (delta ?? gzip), 0) : null,
    total,
    oldTotal,
    change: changeOf(oldTotal, total),
    files: files.sort((a, b) => b.gzip - a.gzip),
    removed: removed.map((old) => before.plainName(old)),
    removedFiles: removed.map((old) => ({ name: before.plainName(old), old: old.name, oldSize: oldSizeOf(old) })),
  };
}
