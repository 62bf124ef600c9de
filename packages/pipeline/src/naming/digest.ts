import { createHash, subtle } from 'node:crypto';

export type HashEncoding = 'hex' | 'base64url' | 'base36';

export interface DigestSettings {
  /** Any algorithm of `node:crypto`. */
  algorithm: string;
  encoding: HashEncoding;
}

const WEB_ALGORITHMS: Record<string, string> = {
  sha1: 'SHA-1',
  sha256: 'SHA-256',
  sha384: 'SHA-384',
  sha512: 'SHA-512',
};

/** In bytes. Below this, handing work to another thread costs more than it saves. */
const WORTH_A_THREAD = 256 * 1024;

function base36Length(bytes: number): number {
  return Math.floor((bytes * 8) / Math.log2(36));
}

function encode(digest: Buffer, encoding: HashEncoding): string {
  if (encoding !== 'base36') return digest.toString(encoding);
  return BigInt(`0x${digest.toString('hex')}`)
    .toString(36)
    .padStart(base36Length(digest.length), '0');
}

/** The whole digest of `content`. The hash in a name is its start. */
export function digestOf(content: string | Uint8Array, { algorithm, encoding }: DigestSettings): string {
  return encode(createHash(algorithm).update(content).digest(), encoding);
}

/** The same as `digestOf`, but large contents are digested on another thread. */
export async function digestInBackground(content: Uint8Array, settings: DigestSettings): Promise<string> {
  const algorithm = WEB_ALGORITHMS[settings.algorithm];
  if (!algorithm || content.length < WORTH_A_THREAD) return digestOf(content, settings);
  return encode(Buffer.from(await subtle.digest(algorithm, content)), settings.encoding);
}

/** The longest hash that every digest can give. */
export function maxHashLength({ algorithm, encoding }: DigestSettings): number {
  const digest = createHash(algorithm).digest();
  return encoding === 'base36' ? base36Length(digest.length) : digest.toString(encoding).length;
}

/** What stands for a hash while the files of its own cycle are digested. */
export function blankHash(length: number): string {
  return '0'.repeat(length);
}
