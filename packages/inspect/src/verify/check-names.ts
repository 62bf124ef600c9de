import path from 'node:path';
import { listOf } from '@mapchain/core/internal';
import {
  digestOf,
  type DigestSettings,
  expectedDigests,
  type HashedFile,
  possibleShortHashes,
} from '@mapchain/release';
import { hashIn, inferNamings, type NamedBytes, type Naming, withHashes } from './infer-naming.ts';
import type { Inspection } from './inspection.ts';

const DEFAULT: Naming = { algorithm: 'sha256', encoding: 'hex', length: 12 };

/** Its last part has the shape of a hash. */
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;

interface Checked {
  confirmed: HashedFile[];
  /** Each list is one file, or the files of one cycle. */
  wrong: HashedFile[][];
}

function applyRule(inspection: Inspection, files: readonly HashedFile[], settings: DigestSettings): Checked {
  const confirmed: HashedFile[] = [];
  const wrong = new Set<HashedFile[]>();
  for (const [file, { digest, group }] of expectedDigests(files, settings)) {
    const fits = (bytes?: Uint8Array): boolean =>
      bytes !== undefined && digestOf(bytes, settings).startsWith(file.hash);
    // An app can import a file that is compressed already. Its name then comes from the compressed bytes.
    const { stored = [] } = inspection.build.deploy.files.get(file.name)!;
    if (digest.startsWith(file.hash) || fits(file.content) || stored.some((each) => fits(inspection.read(each))))
      confirmed.push(file);
    else wrong.add(group);
  }
  return { confirmed, wrong: [...wrong] };
}

function reportWrongName(
  inspection: Inspection,
  level: 'fault' | 'warning',
  group: HashedFile[],
  algorithm: string,
): void {
  const [first, ...others] = group.map(({ name }) => name).sort();
  const cause =
    others.length === 0
      ? `Its name does not match the ${algorithm} digest of its bytes`
      : `It is hashed in a cycle with ${listOf(others)}, and their names do not match their bytes`;
  inspection.report(level, {
    code: level === 'fault' ? 'WRONG_HASH' : 'UNCONFIRMED_HASH',
    file: first!,
    cause:
      level === 'fault' ? `${cause}, so caches may serve other content.` : `${cause}. Another tool may have named it.`,
    remedy:
      level === 'fault'
        ? 'Something changed the bytes after the naming. Make that change during the build, in generateBundle at the latest.'
        : 'If hash() named it, its bytes have changed since. Otherwise ignore UNCONFIRMED_HASH.',
  });
}

/** Words of the right length, such as `manifest`, fit the wider alphabets. */
function isRandom(hash: string, { encoding }: Naming): boolean {
  return encoding === 'hex' || /\d\D|[A-Z].*[A-Z].*[A-Z]/.test(hash);
}

/** The folder of the pattern that made a name. A part that may be a short hash gives one more answer. */
function foldersOf(file: HashedFile): string[] {
  const blanked = possibleShortHashes(file).map(
    ({ start, end }) => `${file.name.slice(0, start)}*${file.name.slice(end)}`,
  );
  return [file.name, ...blanked].map((name) => path.posix.dirname(name.replace(file.hash, '')));
}

function readNamed(inspection: Inspection, names: Iterable<string>): NamedBytes[] {
  return [...names].flatMap((name) => {
    const file = inspection.build.deploy.files.get(name);
    const content = file && inspection.read(file);
    return content ? { name, content } : [];
  });
}

/** Checks each name that has the shape of a proven way of naming. */
export function checkInferredNames(inspection: Inspection, names: readonly string[]): void {
  const mayHoldHash = (name: string): boolean => /[\w-]{6}/.test(name) && /[\dA-Z]|[a-z]{8}/.test(name);
  const files = readNamed(
    inspection,
    names.filter((name) => mayHoldHash(name) && !UUID.test(name)),
  );
  const namings = inferNamings(files);
  const results = namings.map((naming) => ({ naming, ...applyRule(inspection, withHashes(files, naming), naming) }));
  const settled = new Set(results.flatMap(({ confirmed }) => confirmed.map(({ name }) => name)));
  inspection.checked.names += settled.size;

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

  const unproven = namings.length === 0 ? files.find(({ name }) => hashIn(name, DEFAULT)) : undefined;
  if (unproven) reportWrongName(inspection, 'warning', withHashes([unproven], DEFAULT), DEFAULT.algorithm);
}
