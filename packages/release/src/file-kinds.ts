export type FileKind = 'js' | 'css' | 'html' | 'other';

export function kindOf(name: string): FileKind {
  if (/\.[cm]?js$/i.test(name)) return 'js';
  if (/\.css$/i.test(name)) return 'css';
  return /\.html?$/i.test(name) ? 'html' : 'other';
}

// Each list of extensions is written as the alternatives of a regular expression.

/** The usual suffixes of compressed copies. */
export const COPY_SUFFIXES: string = 'gz|gzip|br|brotli|zst|zstd|zz|deflate';
/** `json` stands in front of `js`, so that a search for the start of an extension finds the longer one. */
export const TEXT_EXTENSIONS: string = 'json|[cm]?js|css|html?|map|webmanifest|svg|xml|txt|ya?ml|toml';
const COMPRESSED_MEDIA = 'a?png|jpe?g|gif|webp|avif|jxl|woff2?|mp[34]|m4[av]|mov|webm|og[gv]|opus';
const PLAIN_MEDIA = 'bmp|ico|[ot]tf|eot|wav|pdf|glb';
const COMPRESSED_ARCHIVES = `zip|tgz|crx|xpi|${COPY_SUFFIXES}`;
const PLAIN_ARCHIVES = 'tar|wbn|wasm';
const OTHER_BINARIES = 'node|bin';
/** The formats that a site commonly has as files. */
export const ASSET_EXTENSIONS: string = [TEXT_EXTENSIONS, COMPRESSED_MEDIA, PLAIN_MEDIA, 'zip|wasm|bin'].join('|');

type NameTest = (name: string) => boolean;

function endsIn(...extensions: string[]): NameTest {
  const pattern = new RegExp(`\\.(?:${extensions.join('|')})$`, 'i');
  return (name) => pattern.test(name);
}

/** Whether the name is that of a text format that builds commonly write. */
export const isText: NameTest = endsIn(TEXT_EXTENSIONS);

/** Whether the name is that of a picture, a font, a recording or a document. */
export const isMedia: NameTest = endsIn(COMPRESSED_MEDIA, PLAIN_MEDIA);

/** Whether the name is that of a binary file which can hold code, such as an archive or a WebAssembly module. */
export const isArchive: NameTest = endsIn(COMPRESSED_ARCHIVES, PLAIN_ARCHIVES);

/** Whether the name is that of a format which is compressed already, so that a server sends the file as it is. */
export const isCompressed: NameTest = endsIn(COMPRESSED_MEDIA, COMPRESSED_ARCHIVES);

/** Whether the name is that of any binary format. Such a file is not text, even if its bytes happen to look like it. */
export const isBinary: NameTest = endsIn(
  COMPRESSED_MEDIA,
  PLAIN_MEDIA,
  COMPRESSED_ARCHIVES,
  PLAIN_ARCHIVES,
  OTHER_BINARIES,
);

const OTHER_LANGUAGE =
  /\.(?:[cm]?tsx?|jsx|flow|vue|svelte|astro|css|s[ac]ss|less|json[5c]?|map|html?|svg|xml|mdx?|txt|ya?ml)(?:[?#].*)?$/i;

/** Whether a chunk's name, or a pattern for it, allows for JavaScript. A command may have any extension, or none. */
export function mayBeScript(fileName: string): boolean {
  return !OTHER_LANGUAGE.test(fileName);
}
