// Nothing in a name says who made it. But a name that starts with the digest of its own bytes
// is no accident, and bundlers take their hashes from something else. One such name shows the algorithm, the
// encoding and the length, and the build's other names of that shape are then held to the same rule.
import { digestOf, type DigestSettings, expectedDigests, type HashEncoding } from '@mapchain/release';

export interface NamedBytes {
  name: string;
  content: Uint8Array;
}

export interface Naming extends DigestSettings {
  length: number;
}

const ALGORITHMS = ['sha256', 'md5', 'sha1', 'sha384', 'sha512'];
const ALPHABETS: Record<HashEncoding, string> = { hex: '[\\da-f]', base36: '[\\da-z]', base64url: '[\\w-]' };
/** A shorter hash could match by chance. */
const SHORTEST = 6;
const SAMPLE = 6;

/** The part of a name that has the shape of a hash. One that an extension follows comes before the others. */
export function hashIn(name: string, { encoding, length }: Naming): string | undefined {
  const shape = `(?<=^|[./_-])${ALPHABETS[encoding]}{${length}}`;
  const last = (end: string): string | undefined => name.match(new RegExp(`${shape}(?=${end})`, 'g'))?.at(-1);
  return last('\\.') ?? last('[/_-]|$');
}

function namingOf({ name, content }: NamedBytes): Naming | undefined {
  for (const algorithm of ALGORITHMS) {
    for (const encoding of Object.keys(ALPHABETS) as HashEncoding[]) {
      const digest = digestOf(content, { algorithm, encoding });
      if (!name.includes(digest.slice(0, SHORTEST))) continue;
      // Of several hashes in one name, the longest counts.
      for (let length = digest.length; length >= SHORTEST; length--) {
        if (new RegExp(`${digest.slice(0, length)}(?![a-zA-Z\\d])`).test(name)) return { algorithm, encoding, length };
      }
      return undefined;
    }
  }
  return undefined;
}

/** For a build in which every hashed file is in a cycle, so that none has its plain digest. */
function namingOfCycles(files: readonly NamedBytes[]): Naming | undefined {
  const hashes = files.flatMap(({ name }) => name.match(/(?<![a-z\d])[\da-f]{8,}(?![a-z\d])/gi) ?? []);
  for (const length of new Set(hashes.map((hash) => hash.length))) {
    for (const algorithm of ['sha256', 'md5']) {
      const naming: Naming = { algorithm, encoding: 'hex', length };
      const expected = expectedDigests(withHashes(files, naming), naming);
      if ([...expected].some(([{ hash }, { digest }]) => digest.startsWith(hash))) return naming;
    }
  }
  return undefined;
}

export function withHashes<File extends { name: string }>(
  files: readonly File[],
  naming: Naming,
): (File & { hash: string })[] {
  return files.flatMap((file) => {
    const hash = hashIn(file.name, naming);
    return hash === undefined ? [] : { ...file, hash };
  });
}

/** The ways of naming that some file of the build proves. */
export function inferNamings(files: readonly NamedBytes[]): Naming[] {
  // The smallest files of each kind are enough to tell, so a build by another tool costs little.
  const counts = new Map<string, number>();
  const sample = files
    .toSorted((a, b) => a.content.length - b.content.length)
    .filter(({ name, content }, index) => {
      const kind = name.replace(/[^/]*\./, '*.');
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return counts.get(kind)! <= SAMPLE && (content.length < 2 ** 18 || index < 3);
    });
  const namings = new Map(sample.flatMap((file) => namingOf(file) ?? []).map((each) => [JSON.stringify(each), each]));
  return namings.size > 0 ? [...namings.values()] : [namingOfCycles(files) ?? []].flat();
}
