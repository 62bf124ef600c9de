// Finds stand-ins in text. A stand-in carries our mark, so it is replaced wherever it occurs, even where it is not part
// of a path or where its file is gone.
import { applyEdits, type Edit } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { blankHash, type Reference, referenceFinder, shortSlotsOf, slotsIn, STAND_IN_MARK } from '@mapchain/release';
import type { Target } from './graph.ts';

/** A stand-in in a text. */
export interface Mention extends Reference<Target> {
  end: number;
  /** Present if the stand-in is for a short hash, which gets only this many characters of the target's hash. */
  shortLength?: number;
}

/** The target that a stand-in belongs to, for when the text around it does not tell. */
interface Owner extends Pick<Mention, 'target' | 'shortLength'> {
  /** Whether this is a short hash that comes before the full hash in the name, as in `[hash:2]/[hash].js`. */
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
 * Returns a function that finds every stand-in in a text. Unlike with `referenceFinder`, a stand-in that is not part of
 * a known name counts too, for the first target that has it. A short hash belongs to the full hash in the same path.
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
export function editFor({ start, end, shortLength, target: { value, length, tag = '' } }: Mention): Edit {
  return { start, end, text: (value ?? tag + blankHash(length)).slice(0, shortLength) };
}

/**
 * Replaces the stand-ins in the maps of `files`, which get there with the text of generated modules. A map may be
 * hashed before the files of its own output have names, so their stand-ins get the host's hashes.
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
