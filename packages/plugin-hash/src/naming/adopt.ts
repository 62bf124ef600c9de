// Adds a hash to files that `include` selects but whose name pattern has no `[hash]`. With no hash to recognise it by,
// a reference to such a file counts only if it is a whole path that leads to the file. The file and its references get
// a stand-in here, and from then on are treated like any other.
import path from 'node:path';
import { type Edit, pathToUrl, urlToPath } from '@mapchain/core/internal';
import type { Bundle, BundleFile } from '@mapchain/pipeline';
import { digestOf, searchableText, standInFor, wordFinder } from '@mapchain/release';
import { editText } from '../graph/edit-text.ts';
import type { Selection } from '../graph/graph.ts';
import { hashSlotOf } from '../host/name-patterns.ts';

interface Adoption {
  /** The text to insert into the name: a dash and the stand-in. */
  insert: string;
  /** The part of the name that follows the inserted text, such as `.js`. */
  tail: string;
}

function choose(files: readonly BundleFile[], selection: Selection): Map<string, Adoption> {
  const adoptions = new Map<string, Adoption>();
  const unhashed = files.filter((file) => file.kind !== 'html' && !hashSlotOf(file, selection));
  for (const { name, chunk } of unhashed.toSorted((a, b) => a.name.length - b.name.length)) {
    const stems = Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index));
    const owner = chunk ? undefined : stems.find((stem) => adoptions.has(stem));
    if (owner !== undefined) {
      const { insert, tail } = adoptions.get(owner)!;
      adoptions.set(name, { insert, tail: tail + name.slice(owner.length) });
    } else if (selection.isSelected(name)) {
      const unique = digestOf(name, { algorithm: 'sha256', encoding: 'base64url' }).slice(0, 8);
      adoptions.set(name, {
        insert: `-${standInFor(unique, selection.lengthFor(undefined))}`,
        tail: path.posix.extname(name),
      });
    }
  }
  return adoptions;
}

/** The names that a path in the file `from` can stand for. */
function meanings(written: string, from: string, base: string): string[] {
  const relative = path.posix.join(path.posix.dirname(from), written);
  if (/^\.\.?\//.test(written)) return [relative];
  if (written.startsWith(base)) return [written.slice(base.length)];
  return written.startsWith('/') ? [written.slice(1)] : [relative, written];
}

/** Gives a stand-in to each selected file that has none, and returns those. `base` is the URL of the output folder. */
export function adoptFiles({ files, format }: Bundle, selection: Selection, base: string): BundleFile[] {
  const adoptions = choose(files, selection);
  if (adoptions.size === 0) return [];
  // AMD leaves `.js` out.
  const endings = format === 'amd' || format === 'umd' ? ['', '.js'] : [''];
  const bases = [...adoptions.keys()].flatMap((name) => endings.map((ending) => path.posix.basename(name, ending)));
  const find = wordFinder(bases.flatMap((name) => [name, pathToUrl(name)]));

  for (const file of files) {
    const text = searchableText(file.name, file.content) ?? '';
    const edits = new Map<number, Edit>();
    for (const [start, word] of find(text)) {
      const end = start + word.length;
      if (/[^\s"'`)?#>,&]/.test(text.charAt(end))) continue;
      const written = urlToPath(/[^\s"'`(=,]*$/.exec(text.slice(Math.max(0, start - 512), start))![0] + word);
      for (const ending of written.startsWith('.') ? endings : ['']) {
        const adoption = meanings(written + ending, file.name, base)
          .map((name) => adoptions.get(name))
          .find(Boolean);
        if (!adoption) continue;
        const at = end + ending.length - adoption.tail.length;
        edits.set(at, { start: at, end: at, text: adoption.insert });
      }
    }
    editText(file, [...edits.values()]);
  }
  const adopted = files.filter(({ name }) => adoptions.has(name));
  for (const file of adopted) {
    const { insert, tail } = adoptions.get(file.name)!;
    file.name = file.name.slice(0, file.name.length - tail.length) + insert + tail;
  }
  return adopted;
}
