import { isUtf8 } from 'node:buffer';
import { keyword, type Markup, type Tag, tagsNamed } from './markup.ts';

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

/** The encoding that a label in a `<meta>` tag stands for. A browser skips a label that it does not know. */
function encodingForLabel(label: string): string | undefined {
  if (label === 'x-user-defined') return 'windows-1252';
  try {
    // A tag that could be read as ASCII is not in UTF-16, so the standard has browsers take UTF-8 then.
    return new TextDecoder(label).encoding.replace(/^utf-16.*/, 'utf-8');
  } catch {
    return undefined;
  }
}

/** The `<meta>` tag that declares the page's encoding, and the standard's name of that encoding. */
export function declaredCharset(markup: Markup): { tag: Tag; name: string } | undefined {
  for (const tag of tagsNamed(markup, 'meta')) {
    const content = keyword(tag, 'http-equiv') === 'content-type' ? keyword(tag, 'content') : undefined;
    const label = keyword(tag, 'charset') ?? /charset\s*=\s*["']?([\w.:-]+)/.exec(content ?? '')?.[1];
    const name = label && encodingForLabel(label);
    if (name) return { tag, name };
  }
  return undefined;
}

/** The length of the byte-order mark at the start of a page's text. It is 3 in UTF-8 that is read as `'bytes'`. */
export function lengthOfMark(text: string): number {
  return /^(?:\uFEFF|\u00EF\u00BB\u00BF)?/.exec(text)![0].length;
}

/** The encoding that the page gives itself, by a byte-order mark or a tag. */
export function charsetOf(markup: Markup): string | undefined {
  return lengthOfMark(markup.text) > 0 ? 'utf-8' : declaredCharset(markup)?.name;
}

/**
 * Decodes a piece of a page's text as a browser does, given the encoding that the page declares. A UTF-8 page that
 * declares nothing has two results, because a browser falls back to windows-1252 if the server names no encoding
 * either.
 */
export function readingsOf(text: string, encoding: Encoding, declared: string | undefined): string[] {
  if (encoding.startsWith('utf-16') || !/[^\t-\r -~]/.test(text)) return [text];
  const bytes = Buffer.from(text, encoding === 'bytes' ? 'latin1' : 'utf8');
  // Decoded as a stream, since Node otherwise reads windows-1252 as Latin-1, which lacks `€` and the curly quotes.
  const read = new TextDecoder(declared ?? 'windows-1252').decode(bytes, { stream: true });
  return encoding === 'utf-8' && !declared && read !== text ? [text, read] : [read];
}
