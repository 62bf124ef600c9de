import { createHash } from 'node:crypto';
import { hasRel, keyword, type Tag } from '../page/markup.ts';

export function integrityOf(content: string | Uint8Array, algorithm: string): string {
  return `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`;
}

/** The tags whose `integrity` browsers check. On a preload of a font or an image, it would only waste the preload. */
export function loadsCode(tag: Tag): boolean {
  if (tag.name === 'script' || hasRel(tag, 'stylesheet', 'modulepreload')) return true;
  return hasRel(tag, 'preload') && ['script', 'style'].includes(keyword(tag, 'as') ?? '');
}

const STRONGEST_FIRST = ['sha512', 'sha384', 'sha256'];

/** The algorithm that a browser uses of those in an `integrity` attribute. It ignores any that it does not know. */
export function strongestAlgorithm(integrity: string): string | undefined {
  const values = integrity.split(/\s+/);
  return STRONGEST_FIRST.find((name) => values.some((value) => value.startsWith(`${name}-`)));
}

/** Whether any one of the attribute's values in this algorithm is the `digest`. */
export function matchesIntegrity(integrity: string, algorithm: string, digest: Buffer): boolean {
  const values = integrity.split(/\s+/).filter((value) => value.startsWith(`${algorithm}-`));
  return values.some((value) =>
    digest.equals(Buffer.from(value.slice(algorithm.length + 1).replace(/\?.*/, ''), 'base64')),
  );
}
