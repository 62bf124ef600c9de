import { decodeText } from './decode-text.ts';

/** A map's JSON as a URL that can stand in a comment. */
export function toDataUrl(json: string): string {
  return `data:application/json;charset=utf-8;base64,${Buffer.from(json).toString('base64')}`;
}

/** Decodes as browsers do: a `%` without two hex digits stays, and bytes that are not UTF-8 cause no error. */
function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text);
  if (!text.includes('%')) return bytes;
  const hex = (at: number): number => parseInt(String.fromCharCode(bytes[at] ?? 0), 16);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === 37 ? hex(at + 1) * 16 + hex(at + 2) : NaN;
    bytes[length++] = Number.isNaN(escaped) ? bytes[at]! : escaped;
    if (!Number.isNaN(escaped)) at += 2;
  }
  return bytes.subarray(0, length);
}

/** The text in a base64 or percent-encoded data URL, or `undefined` for any other URL. It never throws. */
export function fromDataUrl(url: string): string | undefined {
  const comma = /^data:/i.test(url) ? url.indexOf(',') : -1;
  if (comma === -1) return undefined;
  const data = url.slice(comma + 1);
  if (!/; ?base64$/i.test(url.slice(0, comma))) return decodeText(percentDecode(data));
  return decodeText(Buffer.from(data.includes('%') ? percentDecode(data).toString() : data, 'base64'));
}
