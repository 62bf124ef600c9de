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
    // Without a mark, the zero byte beside the first ASCII character tells.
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

/** A piece of a page's text as a browser reads it, given the encoding that the page declares. */
export function asBrowserReads(text: string, encoding: Encoding, declared: string | undefined): string {
  if (encoding !== 'bytes') return text;
  const bytes = Buffer.from(text, 'latin1');
  try {
    return new TextDecoder(declared ?? 'windows-1252').decode(bytes);
  } catch {
    return text;
  }
}
