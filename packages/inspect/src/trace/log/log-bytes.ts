// A log need not be UTF-8, and one log may mix encodings. A byte that is not UTF-8 is read as the lone surrogate
// U+DC00 plus its value, as Python does with file names, so that writing the text gives the same bytes again.
import { isUtf8 } from 'node:buffer';

const SEQUENCE_OR_BYTE =
  /((?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf])|[\x80-\xff]/g;
const KEPT_BYTES = /([\udc80-\udcff]+)/u;
/** The characters of Windows-1252 from 0x80 to 0x9F. The others are those of Unicode. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function textOfBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(SEQUENCE_OR_BYTE, (byte, sequence?: string) =>
      sequence ? Buffer.from(sequence, 'latin1').toString() : String.fromCharCode(0xdc00 + byte.charCodeAt(0)),
    );
}

export function bytesOfText(text: string): Buffer {
  // Latin-1 takes the low byte of each character.
  return Buffer.concat(text.split(KEPT_BYTES).map((part, index) => Buffer.from(part, index % 2 ? 'latin1' : 'utf8')));
}

/** The text for those who take no bytes: what is not UTF-8 is read as Windows-1252. */
export function readable(text: string): string {
  return text.replace(/[\udc80-\udcff]/gu, (kept) => {
    const byte = kept.charCodeAt(0) - 0xdc00;
    return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  });
}
