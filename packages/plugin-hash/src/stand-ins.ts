// A stand-in is ours wherever it stands, also where it is no part of a path, or where its file is gone.
import { applyEdits } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { type Reference, referenceFinder, slotsIn, STAND_IN_MARK } from '@mapchain/release';
import type { Target } from './graph.ts';

/** Like `referenceFinder`, but a stand-in that fits no name counts for the first target that has it. */
export function standInFinder(targets: readonly Target[]): (text: string, from: string) => Reference<Target>[] {
  const find = referenceFinder(targets);
  const owners = new Map(targets.toReversed().map((target) => [target.hash, target]));
  return (text, from) => {
    const found = find(text, from);
    const starts = new Set(found.map(({ start }) => start));
    const others = slotsIn(text).flatMap(({ standIn, start }) => {
      const target = owners.get(standIn);
      return target && !starts.has(start) ? { start, target } : [];
    });
    return others.length > 0 ? [...found, ...others].sort((a, b) => a.start - b.start) : found;
  };
}

/**
 * Takes stand-ins out of the maps of `files`, where they are in the text of generated modules. A map cannot wait for
 * the names of its own output, so for those it gets the host's hashes.
 */
export function clearMaps(files: readonly BundleFile[], targets: readonly Target[]): void {
  const values = new Map(targets.toReversed().map(({ hash, value }) => [hash, value]));
  const clear = (text: string): string => {
    const known = slotsIn(text).filter(({ standIn }) => values.has(standIn));
    return applyEdits(
      text,
      known.map(({ standIn, hostHash, start }) => ({
        start,
        end: start + standIn.length,
        text: values.get(standIn) ?? hostHash,
      })),
    );
  };
  for (const file of files) {
    if (file.name.endsWith('.map') && typeof file.content === 'string') file.content = clear(file.content);
    const texts = file.map?.data.fields.sourcesContent;
    const cleared = texts?.map((text) => (text?.includes(STAND_IN_MARK) ? clear(text) : text));
    if (cleared?.some((text, index) => text !== texts![index])) file.map!.data.update({ sourcesContent: cleared });
  }
}
