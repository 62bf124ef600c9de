// A stand-in is ours wherever it stands, also where it is no part of a path, or where its file is gone.
import { applyEdits, type Edit } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { blankHash, type Reference, referenceFinder, shortSlotsOf, slotsIn, STAND_IN_MARK } from '@mapchain/release';
import type { Target } from './graph.ts';

/** A stand-in in a text. */
export interface Mention extends Reference<Target> {
  end: number;
  /** Present if it stands for a short hash, which gets only so many characters of the target's. */
  shortLength?: number;
}

/** Who a stand-in belongs to, if the text around it does not tell. */
interface Owner extends Pick<Mention, 'target' | 'shortLength'> {
  /** Whether it is a short hash that comes before the whole one in the name. */
  leads?: boolean;
}

/** The first target that has each stand-in. */
function ownersOf(targets: readonly Target[]): Map<string, Owner> {
  const owners = new Map<string, Owner>();
  for (const target of targets.toReversed()) {
    for (const { standIn, start, length } of shortSlotsOf(target)) {
      owners.set(standIn, { target, shortLength: length, leads: target.name.includes(target.hash, start) });
    }
    owners.set(target.hash, { target });
  }
  return owners;
}

/**
 * Like `referenceFinder`, but a stand-in that fits no name counts for the first target that has it. A short hash
 * belongs to the whole hash in its path.
 */
export function standInFinder(targets: readonly Target[]): (text: string, from: string) => Mention[] {
  const find = referenceFinder(targets);
  const owners = ownersOf(targets);
  return (text, from) => {
    const found = find(text, from).map(({ start, target }) => ({ start, end: start + target.hash.length, target }));
    const others: Mention[] = [];
    let next = 0;
    for (const { standIn, hostHash, start, end } of slotsIn(text)) {
      while (next < found.length && found[next]!.start < start) next++;
      const owner = owners.get(standIn);
      if (!owner || found[next]?.start === start) continue;
      const { target, shortLength, leads } = owner;
      const whole = shortLength ? found[leads ? next : next - 1]?.target : undefined;
      others.push({ start, end, shortLength, target: whole?.hash.includes(hostHash) ? whole : target });
    }
    return others.length > 0 ? [...found, ...others].sort((a, b) => a.start - b.start) : found;
  };
}

/** Puts the target's hash in the place of a mention, or zeros while the hash is not known. */
export function editFor({ start, end, shortLength, target: { value, length } }: Mention): Edit {
  return { start, end, text: (value ?? blankHash(length)).slice(0, shortLength) };
}

/**
 * Takes stand-ins out of the maps of `files`, where they are in the text of generated modules. A map cannot wait for
 * the names of its own output, so for those it gets the host's hashes.
 */
export function clearMaps(files: readonly BundleFile[], targets: readonly Target[]): void {
  const owners = ownersOf(targets);
  const clear = (text: string): string => {
    const edits = slotsIn(text).flatMap(({ standIn, hostHash, start, end }) => {
      const owner = owners.get(standIn);
      return owner ? { start, end, text: (owner.target.value ?? hostHash).slice(0, owner.shortLength) } : [];
    });
    return applyEdits(text, edits);
  };
  for (const file of files) {
    if (file.name.endsWith('.map') && typeof file.content === 'string') file.content = clear(file.content);
    const texts = file.map?.data.fields.sourcesContent;
    const cleared = texts?.map((text) => (text?.includes(STAND_IN_MARK) ? clear(text) : text));
    if (cleared?.some((text, index) => text !== texts![index])) file.map!.data.update({ sourcesContent: cleared });
  }
}
