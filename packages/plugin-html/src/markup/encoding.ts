import { isUtf8 } from 'node:buffer';

/**
 * How a template's bytes became text. `'bytes'` is one character for each byte: every legacy encoding of the web
 * spells markup in ASCII, so such a page can be edited without being understood, and no byte of it changes.
 */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'bytes';

export interface Decoded {
  /** With the byte-order mark, if there is one. */
  text: string;
  encoding: Encoding;
}

function detect(bytes: Buffer): Encoding {
  if (bytes.length >= 2 && bytes.length % 2 === 0) {
    // Without a byte-order mark, UTF-16 shows in the zero byte beside the first ASCII character.
    if (bytes.readUInt16LE() === 0xfeff || bytes[1] === 0) return 'utf-16le';
    if (bytes.readUInt16BE() === 0xfeff || bytes[0] === 0) return 'utf-16be';
  }
  return isUtf8(bytes) ? 'utf-8' : 'bytes';
}

export function decode(content: string | Uint8Array): Decoded {
  if (typeof content === 'string') return { text: content, encoding: 'utf-8' };
  const bytes = Buffer.from(content);
  const encoding = detect(bytes);
  if (encoding === 'utf-16be') return { text: bytes.swap16().toString('utf-16le'), encoding };
  return { text: bytes.toString(encoding === 'bytes' ? 'latin1' : encoding), encoding };
}

export function encode({ text, encoding }: Decoded): string | Uint8Array {
  if (encoding === 'utf-8') return text;
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf-16le').swap16();
  return Buffer.from(text, encoding === 'bytes' ? 'latin1' : encoding);
}

function decodeAs(bytes: Buffer, label: string): string | undefined {
  try {
    // As a stream, since Node otherwise reads windows-1252 as Latin-1, which lacks `€` and the curly quotes.
    return new TextDecoder(label).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/**
 * Decodes a piece of a page's text as a browser does, given the encoding that the page declares. A UTF-8 page that
 * declares nothing has two results, because a browser falls back to windows-1252 if the server names no encoding
 * either.
 */
export function readingsOf(text: string, encoding: Encoding, declared: string | undefined): string[] {
  if (encoding.startsWith('utf-16') || !/[^\t-~]/.test(text)) return [text];
  const bytes = Buffer.from(text, encoding === 'bytes' ? 'latin1' : 'utf8');
  const read = decodeAs(bytes, declared ?? 'windows-1252') ?? text;
  return encoding === 'utf-8' && !declared && read !== text ? [text, read] : [read];
}
