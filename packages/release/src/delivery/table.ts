// `mapchain-delivery.json` says how each file of a built folder is served. The request handler reads it, and each
// server's config is derived from it. A static host serves the table too, so it holds nothing private.

export const DELIVERY_TABLE = 'mapchain-delivery.json';

/** The encodings of compressed copies, by their names in `Content-Encoding`. A server prefers the earlier ones. */
export const COPY_ENCODINGS = ['br', 'zstd', 'gzip'] as const;
export const DELTA_ENCODINGS = ['dcb', 'dcz'] as const;
export const SERVERS = ['nginx', 'cloudflare'] as const;

export type CopyEncoding = (typeof COPY_ENCODINGS)[number];
export type DeltaEncoding = (typeof DELTA_ENCODINGS)[number];
export type ServerName = (typeof SERVERS)[number];

/** What the name of a copy adds to that of its file. */
export const SUFFIXES: Record<CopyEncoding, string> = { br: '.br', zstd: '.zst', gzip: '.gz' };

/** A file on disk that a server sends in the place of another one. */
export interface EncodedFile {
  encoding: CopyEncoding | DeltaEncoding;
  /** From the top of the folder. */
  file: string;
  size: number;
}

export interface Copy extends EncodedFile {
  encoding: CopyEncoding;
}

export interface Delta extends EncodedFile {
  encoding: DeltaEncoding;
  /** The SHA-256 digest, in hex, of the earlier file that the browser must have. */
  dictionary: string;
}

export interface ServedFile {
  /** The value of `Content-Type`. */
  type: string;
  size: number;
  /** The SHA-256 digest of its bytes, in hex. */
  digest: string;
  /** Whether the name always means these bytes. Any other file is revalidated. */
  immutable: boolean;
  /** In the order of `COPY_ENCODINGS`. */
  copies: Copy[];
  /** At most one for each dictionary. */
  deltas: Delta[];
  /** The URL pattern, from the top of the folder, of the later files for which this one is a dictionary. */
  match?: string | undefined;
  /** The user's headers by their names in lower case. A page's policy has the hashes of that page. */
  headers: Record<string, string>;
}

/** The options of the build, with which the commands can make the table again. */
export interface DeliverySettings {
  compress: CopyEncoding[];
  deltas: boolean;
  /** The page that the option names, which a tool may write after the build. */
  fallback?: string | undefined;
  /** Pairs of a glob and its headers. A later pair wins. */
  headers: [glob: string, headers: Record<string, string>][];
  servers: ServerName[];
  /** The way from the output folder to the configs. It is left out unless both lie in the project. */
  configDir?: string | undefined;
}

export interface DeliveryTable {
  /** The URL path of the folder, percent-encoded. It starts and ends with a slash. */
  base: string;
  /** The page for a route that is no file. */
  fallback: string | null;
  /** All that is served, by name from the top of the folder. Each of these files is on disk under that name. */
  files: ReadonlyMap<string, ServedFile>;
  settings: DeliverySettings;
}

/** The files in which mapchain describes a build. None of them is served. */
export const OWN_RECORDS: readonly string[] = [
  DELIVERY_TABLE,
  'mapchain-csp.json',
  'mapchain-finish.json',
  'mapchain-kept.json',
  'mapchain-manifest.json',
];

/** These describe one response's bytes, so the user cannot set them. */
const SET_BY_SERVER = /^(?:content-(?:encoding|length|range)|transfer-encoding|etag|use-as-dictionary)$/i;

/** Says why a header of the user's cannot be sent, or gives `undefined` if it can. */
export function faultOfHeader(name: string, value: unknown): string | undefined {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return 'its name is not one that HTTP allows';
  if (SET_BY_SERVER.test(name)) return 'the server sets it for each response';
  if (typeof value !== 'string') return 'its value is not a string';
  return /^[\t -~]*$/.test(value) ? undefined : 'its value holds a line break or a character outside printable ASCII';
}

/** Whether the name is one that a delta gets. Use it only where there is no table to ask. */
export const isDeltaName = (name: string): boolean => /\.[\da-f]{16}\.dc[bz]$/.test(name);

/** Every copy and delta by its name on disk, with the name of the file that it stands for. */
export function encodedFilesOf({ files }: DeliveryTable): Map<string, (Copy | Delta) & { original: string }> {
  return new Map(
    [...files].flatMap(([original, { copies, deltas }]) =>
      [...copies, ...deltas].map((each) => [each.file, { ...each, original }] as const),
    ),
  );
}

/** Each file has one line, which keeps the table of a large site small, and a diff of two tables readable. */
export function formatDeliveryTable({ base, fallback, settings, files }: DeliveryTable): string {
  const lines = [...files.keys()].sort().map((name) => `${JSON.stringify(name)}:${JSON.stringify(files.get(name))}`);
  const head = JSON.stringify({ version: 1, base, fallback, settings }).slice(0, -1);
  return `${head},"files":{\n${lines.join(',\n')}\n}}\n`;
}
