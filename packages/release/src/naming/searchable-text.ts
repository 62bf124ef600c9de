import { isUtf8 } from 'node:buffer';
import { isBinary, kindOf } from '../file-kinds.ts';

// oxlint-disable-next-line no-control-regex -- no text in any encoding that extends ASCII has these
const CONTROL_CHARACTER = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;

/**
 * The text in which to look for references, or `undefined` for a binary file or a map. Bytes are read as Latin-1,
 * one character each, so that an edit gives back all other bytes whatever their encoding.
 */
export function searchableText(name: string, content: string | Uint8Array): string | undefined {
  // A map quotes the sources, and refers to no file of the output.
  if (/\.map$/i.test(name) || isBinary(name)) return undefined;
  const isCode = kindOf(name) !== 'other';
  if (typeof content === 'string') return isCode || !content.includes('\0') ? content : undefined;
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (!isCode && bytes.includes(0)) return undefined;
  const text = bytes.toString('latin1');
  return isCode || isUtf8(bytes) || !CONTROL_CHARACTER.test(text) ? text : undefined;
}
