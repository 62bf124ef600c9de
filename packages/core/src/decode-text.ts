/**
 * Detects a text's encoding. UTF-16 without a byte-order mark is recognised by the zero bytes of its first characters,
 * which are nearly always ASCII.
 */
export function encodingOf([a, b, c, d]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && !d)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && !c)) return 'utf-16be';
  return 'utf-8';
}

export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. Bytes that are no UTF-8 become U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return withoutBom(buffer.toString());
  const units = buffer.subarray(0, buffer.length - (buffer.length % 2));
  return withoutBom((encoding === 'utf-16be' ? Buffer.from(units).swap16() : units).toString('utf16le'));
}
