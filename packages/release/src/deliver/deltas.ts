// A browser keeps a file as the dictionary for the URLs that match its pattern, and the pattern is the file's name with
// `*` for the hash. So the predecessors of a file are the kept files that have its pattern.
import { decodeDelta, encodeDelta, takesDictionary } from '../delivery/delta-codec.ts';
import { escapePattern } from '../delivery/headers.ts';
import { type Delta, DELTA_ENCODINGS, type DeltaEncoding } from '../delivery/table.ts';
import { sha256 } from '../naming/digest.ts';
import { spellName } from '../urls.ts';
import type { Run, Source } from './run.ts';

/** The URL pattern for a name that has `*` in the place of its hash. */
export function patternOf(unhashedName: string): string {
  // Browsers escape `^` and `|` in a path or not, as their version has it.
  return unhashedName
    .split(/[*^|]+/)
    .map((part) => escapePattern(spellName(part)))
    .join('*');
}

/** The first encoding that this version of Node can write. */
export async function deltaEncoding(run: Run): Promise<DeltaEncoding | undefined> {
  for (const encoding of DELTA_ENCODINGS) if (await takesDictionary(encoding)) return encoding;
  const message = `Node ${process.versions.node} cannot compress against a dictionary, so no deltas were written. Build with Node 24.15 or later, or set "deltas: false".`;
  return void run.tell('info', 'DELTAS_UNSUPPORTED', message);
}

function matcherOf(pattern: string): RegExp {
  const source = pattern.replace(/\\?[^\w*]|\\\*|\*/g, (text) => (text === '*' ? '.*' : `\\${text.at(-1)}`));
  return new RegExp(`^${source}$`);
}

/** Gives each of the release's `own` files its predecessors among the `kept` ones. Both maps lead from names to patterns. */
export function findPredecessors(
  own: ReadonlyMap<string, string>,
  kept: ReadonlyMap<string, string>,
): Map<string, string[]> {
  const heirs = new Map<string, string[]>();
  for (const [name, pattern] of own) heirs.set(pattern, [...(heirs.get(pattern) ?? []), name]);
  const predecessors = new Map<string, string[]>();
  for (const [name, pattern] of kept) {
    // No file has the pattern `index-*.js` once a second `index` has come and both have got a tag, but it matches them.
    const matcher = heirs.has(pattern) ? undefined : matcherOf(pattern);
    const matching = matcher ? [...own.keys()].filter((each) => matcher.test(spellName(each))) : heirs.get(pattern)!;
    // A browser has one dictionary for each pattern, so files that share one would mostly be offered the wrong one.
    if (!matcher && matching.length > 1) continue;
    for (const heir of matching) predecessors.set(heir, [...(predecessors.get(heir) ?? []), name]);
  }
  return predecessors;
}

/** Writes the deltas of a file that are smaller than `limit`. Each is decoded and compared with the file first. */
export async function deltasOf(
  run: Run,
  { name, content, digest }: Source,
  predecessors: readonly string[],
  encoding: DeltaEncoding,
  limit: number,
): Promise<Delta[]> {
  const deltas: Delta[] = [];
  for (const predecessor of predecessors.toSorted()) {
    const old = run.delivery.folder.bytesOf(predecessor);
    const dictionary = old && sha256(old);
    if (!dictionary || deltas.some((delta) => delta.dictionary === dictionary)) continue;
    const bytes = await run.cached([digest, encoding, dictionary], () => encodeDelta(content, old, encoding));
    if (bytes.length >= limit) continue;
    if ((await decodeDelta(bytes, old, encoding))?.equals(content)) {
      const file = `${name}.${dictionary.slice(0, 16)}.${encoding}`;
      await run.writeEncoded(file, bytes);
      deltas.push({ encoding, dictionary, file, size: bytes.length });
    } else {
      const message = `The delta from ${predecessor} to ${name} does not decode to that file, so it was left out. Browsers get the whole file. Clear the cache, and build again.`;
      run.tell('warn', 'DELTA_WRONG', message);
    }
  }
  return deltas;
}
