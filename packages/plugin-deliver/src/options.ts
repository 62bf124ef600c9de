import { checkOptions, is, MapchainError, type Rules } from '@mapchain/pipeline';
import { COPY_ENCODINGS, faultOfHeader, SERVERS } from '@mapchain/release';

export interface DeliverOptions {
  /**
   * The compressed copies to write beside each file that they make smaller. Use `[]` for none.
   * @default ['br', 'gzip']
   */
  compress?: readonly ('br' | 'gzip' | 'zstd')[];
  /**
   * Writes each changed script and style sheet as a delta against its version in each kept release, so that a
   * returning browser downloads only the difference.
   * @default true where `hash.keep` is on
   */
  deltas?: boolean;
  /**
   * The page for a route that is no file, such as `'index.html'`. A missing asset is still a 404.
   * @default false
   */
  fallback?: string | false;
  /**
   * Your own headers, by a glob for the names of output files. A `Content-Security-Policy` gets the hashes of each page.
   * @default {}
   */
  headers?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /**
   * The servers for which to write a config.
   * @default []
   */
  servers?: readonly ('nginx' | 'cloudflare')[];
  /**
   * The folder for configs that must not be public, from the project's root.
   * @default 'deploy'
   */
  configDir?: string;
  /**
   * The URL at which the output folder is served, such as `'/app/'`.
   * @default Vite's `base`, else '/'
   */
  base?: string;
  /**
   * Keeps compressed copies between builds, so that a rebuild compresses only what has changed. A string names the folder.
   * @default true, which is 'node_modules/.cache/mapchain'
   */
  cache?: boolean | string;
}

/** The defaults of `deltas` and `base` depend on the build. */
export type ResolvedOptions = DeliverOptions & Required<Omit<DeliverOptions, 'deltas' | 'base'>>;

const RULES: Rules<DeliverOptions> = {
  compress: is.arrayOf(is.oneOf(...COPY_ENCODINGS)),
  deltas: is.boolean,
  fallback: is.either(is.string, is.oneOf(false)),
  headers: is.object,
  servers: is.arrayOf(is.oneOf(...SERVERS)),
  configDir: is.string,
  base: {
    expected: "a path such as '/app/', or a URL",
    accepts: (value) =>
      typeof value === 'string' && /^(?:\/|https?:)/.test(value) && URL.canParse(value, 'http://localhost'),
  },
  cache: is.either(is.boolean, is.string),
};

function checkHeaders(glob: string, headers: unknown): void {
  const refuse = (problem: string): never => {
    throw new MapchainError('deliver', 'INVALID_OPTION', `Option "headers" ${problem}.`);
  };
  if (glob === '' || !is.object.accepts(headers)) {
    refuse(`takes a glob and then its headers, as in { '**': { 'X-Frame-Options': 'DENY' } }. Check the key "${glob}"`);
  }
  for (const [name, value] of Object.entries(headers as object)) {
    const fault = faultOfHeader(name, value);
    if (fault) refuse(`cannot set ${JSON.stringify(name)} for "${glob}": ${fault}`);
  }
}

export function resolveOptions(options: DeliverOptions): ResolvedOptions {
  checkOptions('deliver', options, RULES);
  const {
    compress = ['br', 'gzip'],
    fallback = false,
    headers = {},
    servers = [],
    configDir = 'deploy',
    cache = true,
  } = options;
  for (const [glob, each] of Object.entries(headers)) checkHeaders(glob, each);
  return { ...options, compress, fallback, headers, servers, configDir, cache };
}
