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
