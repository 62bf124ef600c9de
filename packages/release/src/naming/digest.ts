import { createHash } from 'node:crypto';

export type HashEncoding = 'hex' | 'base64url' | 'base36';

export interface DigestSettings {
  /** Any algorithm of `node:crypto`. */
  algorithm: string;
  encoding: HashEncoding;
}

function base36Length(bytes: number): number {
  return Math.floor((bytes * 8) / Math.log2(36));
}

export function encodeDigest(digest: Buffer, encoding: HashEncoding): string {
  if (encoding !== 'base36') return digest.toString(encoding);
  return BigInt(`0x${digest.toString('hex')}`)
    .toString(36)
    .padStart(base36Length(digest.length), '0');
}

/** The whole digest of `content`. The hash in a name is its start. */
export function digestOf(content: string | Uint8Array, { algorithm, encoding }: DigestSettings): string {
  return encodeDigest(createHash(algorithm).update(content).digest(), encoding);
}

/** What `sha256sum` prints for `content`, whatever the settings for names are. */
export function sha256(content: string | Uint8Array): string {
  return digestOf(content, { algorithm: 'sha256', encoding: 'hex' });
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
