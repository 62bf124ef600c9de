import { isUtf8 } from 'node:buffer';
import { kindOf } from '../file-kinds.ts';

/** Maps quote sources and refer to no output. The others can happen to look like text. */
const NEVER_SEARCHED =
  /\.(?:map|a?png|jpe?g|gif|webp|avif|jxl|bmp|ico|woff2?|[ot]tf|eot|wasm|node|pdf|zip|tar|gz|br|zst|bin|glb|mp[34]|webm|ogg|wav)$/i;

// oxlint-disable-next-line no-control-regex -- no text in any encoding that extends ASCII has these
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;

/**
 * The text in which to look for references, or `undefined` for a binary file or a map. Bytes are read as Latin-1,
 * one character each, so that an edit gives back all other bytes whatever their encoding.
 */
export function searchableText(name: string, content: string | Uint8Array): string | undefined {
  if (NEVER_SEARCHED.test(name)) return undefined;
  const isCode = kindOf(name) !== 'other';
  if (typeof content === 'string') return isCode || !content.includes('\0') ? content : undefined;
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (!isCode && bytes.includes(0)) return undefined;
  const text = bytes.toString('latin1');
  return isCode || isUtf8(bytes) || !CONTROL_CHARACTER.test(text) ? text : undefined;
}
