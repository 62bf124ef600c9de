// The characters of a map's `mappings`.

export const COMMA: number = 64;
export const SEMICOLON: number = 65;
export const OTHER: number = 66;

/** The byte of each base64 digit, then those of the two separators. */
export const CHARACTERS: Uint8Array = new TextEncoder().encode(
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/,;',
);

/** For each byte, its index in `CHARACTERS`, or `OTHER`. */
export const DIGITS: Uint8Array = new Uint8Array(256).fill(OTHER);
for (const [digit, byte] of CHARACTERS.entries()) DIGITS[byte] = digit;
