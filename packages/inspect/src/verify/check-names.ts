import path from 'node:path';
import { listOf } from '@mapchain/core/internal';
import { encodeDigest, expectedDigests, findCompanions, type HashedName, possibleShortHashes } from '@mapchain/release';
import { isOpaque } from '../build/content.ts';
import type { BuildFile } from '../build/types.ts';
import { hashIn, inferNamings, type NamedBytes, type Naming, withHashes } from './infer-naming.ts';
import type { Inspection } from './inspection.ts';

const DEFAULT: Naming = { algorithm: 'sha256', encoding: 'hex', length: 12 };

/** Its last part has the shape of a hash. */
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;

/** Binary files from this size on are not held in memory. */
const STREAMED_FROM = 2 ** 20;

interface Named {
  read: NamedBytes[];
  streamed: { name: string }[];
}

interface Checked {
  confirmed: HashedName[];
  /** Each list is one file, or the files of one cycle. */
  wrong: HashedName[][];
}

/** A streamed file refers to no other, so its name comes from its own bytes alone. */
function applyRule(inspection: Inspection, { read, streamed }: Named, naming: Naming): Checked {
  const confirmed: HashedName[] = [];
  const wrong = new Set<HashedName[]>();
  const expected = new Map<HashedName, { digest?: string; group: HashedName[] }>(
    expectedDigests(withHashes(read, naming), naming),
  );
  const large = withHashes(streamed, naming);
  const companions = findCompanions([...expected.keys(), ...large]);
  for (const file of large) if (!companions.has(file)) expected.set(file, { group: [file] });
  for (const [named, { digest, group }] of expected) {
    const fits = (form: BuildFile): boolean => {
      const own = inspection.digestOf(form, naming.algorithm);
      return own !== undefined && encodeDigest(own, naming.encoding).startsWith(named.hash);
    };
    // An app can import a file that is compressed already. Its name then comes from the compressed bytes.
    const file = inspection.build.deploy.files.get(named.name)!;
    if (digest?.startsWith(named.hash) || [file, ...(file.stored ?? [])].some(fits)) confirmed.push(named);
    else wrong.add(group);
  }
  return { confirmed, wrong: [...wrong] };
}

function reportWrongName(
  inspection: Inspection,
  level: 'fault' | 'warning',
  group: HashedName[],
  algorithm: string,
): void {
  const [first, ...others] = group.map(({ name }) => name).sort();
  const cause =
    others.length === 0
      ? `Its name does not match the ${algorithm} hash of its bytes`
      : `It is hashed in a cycle with ${listOf(others)}, and their names do not match their bytes`;
  inspection.report(level, {
    code: level === 'fault' ? 'WRONG_HASH' : 'UNCONFIRMED_HASH',
    file: first!,
    cause:
      level === 'fault' ? `${cause}, so caches may serve other content.` : `${cause}. Another tool may have named it.`,
    remedy:
      level === 'fault'
        ? 'Something changed the file after it was named. Make that change during the build, in generateBundle at the latest.'
        : 'If hash() named it, its bytes have changed since. Otherwise ignore UNCONFIRMED_HASH.',
  });
}

/** Words of the right length, such as `manifest`, fit the wider alphabets. */
function isRandom(hash: string, { encoding }: Naming): boolean {
  return encoding === 'hex' || /\d\D|[A-Z].*[A-Z].*[A-Z]/.test(hash);
}

/** The folder of the pattern that made a name. A part that may be a short hash gives one more answer. */
function foldersOf(file: HashedName): string[] {
  const blanked = possibleShortHashes(file).map(
    ({ start, end }) => `${file.name.slice(0, start)}*${file.name.slice(end)}`,
  );
  return [file.name, ...blanked].map((name) => path.posix.dirname(name.replace(file.hash, '')));
}

function readNamed(inspection: Inspection, names: Iterable<string>): Named {
  const named: Named = { read: [], streamed: [] };
  for (const name of names) {
    const file = inspection.build.deploy.files.get(name)!;
    inspection.attempt(file, () => {
      if (isOpaque(file) && file.size() >= STREAMED_FROM) named.streamed.push({ name });
      else named.read.push({ name, content: file.read() });
    });
  }
  return named;
}

/** Checks each name that has the shape of a proven way of naming. */
export function checkInferredNames(inspection: Inspection, names: readonly string[]): void {
  const mayHoldHash = (name: string): boolean => /[\w-]{6}/.test(name) && /[\dA-Z]|[a-z]{8}/.test(name);
  const files = readNamed(
    inspection,
    names.filter((name) => mayHoldHash(name) && !UUID.test(name)),
  );
  const namings = inferNamings(files.read);
  const results = namings.map((naming) => ({ naming, ...applyRule(inspection, files, naming) }));
  const settled = new Set(results.flatMap(({ confirmed }) => confirmed.map(({ name }) => name)));
  inspection.checked.names += settled.size;
  for (const name of settled) inspection.hashed.add(name);

  for (const { naming, confirmed, wrong } of results) {
    const folders = new Set(confirmed.flatMap(foldersOf));
    // webpack can name images by their digest and scripts by something else, and hosts write eight characters too.
    const isDefault = naming.algorithm === 'sha256' && naming.encoding === 'hex' && naming.length === DEFAULT.length;
    const isProven = isDefault || confirmed.some(({ name }) => /\.(?:[cm]?js|map)$/.test(name));
    const isHostShape = naming.encoding === 'base64url' && naming.length === 8;
    for (const group of wrong) {
      const { name } = group[0]!;
      if (settled.has(name) || !group.some((each) => isRandom(each.hash, naming))) continue;
      settled.add(name);
      const isOurs = isProven && !isHostShape && foldersOf(group[0]!).some((folder) => folders.has(folder));
      if (isOurs) inspection.checked.names += group.length;
      reportWrongName(inspection, isOurs ? 'fault' : 'warning', group, naming.algorithm);
    }
  }

  const unproven = namings.length === 0 ? files.read.find(({ name }) => hashIn(name, DEFAULT)) : undefined;
  if (unproven) reportWrongName(inspection, 'warning', withHashes([unproven], DEFAULT), DEFAULT.algorithm);
}
