import { createHash, getHashes } from 'node:crypto';
import {
  checkOptions,
  type FilterPattern,
  is,
  MapchainError,
  nameFilter,
  type Rule,
  type Rules,
} from '@mapchain/pipeline';
import { type DigestSettings, maxHashLength } from '@mapchain/release';

export interface HashOptions {
  /**
   * The hash algorithm. It can be any that `node:crypto` has.
   * @default 'sha256'
   */
  algorithm?: string;
  /**
   * How the hash is written in a file name.
   * @default 'hex'
   */
  encoding?: 'hex' | 'base64url' | 'base36';
  /**
   * The number of characters of the hash in a file name. If a name pattern has several hashes, the shorter ones keep
   * their length.
   * @default the length in a pattern such as `[hash:8]`, or else 12
   */
  length?: number;
  /**
   * The output files to hash. If a file's name pattern has no `[hash]`, the hash is added before the extension.
   * @default the files whose name pattern has `[hash]`
   */
  include?: FilterPattern;
  /**
   * The output files that keep the name that the bundler gives them.
   * @default none
   */
  exclude?: FilterPattern;
  /**
   * How a linked source map is named. `'code'` uses the hash of the code that it maps, and `'own'` the hash of the map
   * itself. `'sibling'` names it `<file>.map`, as some uploaders require.
   * @default 'code'
   */
  maps?: 'code' | 'own' | 'sibling';
  /**
   * Makes chunks import each other through an import map. An edit then renames only the chunk that changed, so
   * returning users download less.
   * @default false
   */
  importMap?: boolean;
  /**
   * Writes a JSON list of the entries and files, for a server that renders its own pages. `true` names it
   * `mapchain-manifest.json`, and a string is another name in the output folder.
   * @default false
   */
  manifest?: boolean | string;
  /**
   * Adds the hashed files of earlier releases to the output, so that tabs that were opened before a deploy can still
   * load their lazy chunks.
   * @default false
   */
  keep?:
    | false
    | {
        /**
         * The folder of the release store, relative to the project root. It must be outside the output folder, and you
         * must preserve it between builds.
         */
        dir: string;
        /**
         * How many earlier releases are kept.
         * @default 3
         */
        count?: number;
        /**
         * Fails the build if the store has no release of this mode, for example because CI has lost the folder.
         * @default false
         */
        required?: boolean;
      };
}

export interface Settings extends DigestSettings {
  lengthFor(inPattern: number | undefined): number;
  isSelected(name: string): boolean;
  /** Whether the user chose the files, so that one without `[hash]` in its pattern can be among them. */
  hasInclude: boolean;
  maps: 'code' | 'own' | 'sibling';
  importMap: boolean;
  manifest: string | undefined;
  keep: { dir: string; count: number; required: boolean } | undefined;
}

const DEFAULT_LENGTH = 12;
const DEFAULT_KEPT_RELEASES = 3;

const algorithm: Rule = {
  expected: "an algorithm of node:crypto, such as 'sha256' or 'md5'",
  accepts(value) {
    try {
      return Boolean(createHash(value as string));
    } catch {
      return false;
    }
  },
  get choices() {
    return getHashes();
  },
};

const outputName: Rule = {
  expected: 'a file name inside the output folder',
  accepts: (value) => typeof value === 'string' && !/^[a-z]:|\\|(?:^|\/)\.{0,2}(?:\/|$)/i.test(value),
};

const RULES: Rules<HashOptions> = {
  algorithm,
  encoding: is.oneOf('hex', 'base64url', 'base36'),
  length: is.integer(1),
  include: is.pattern,
  exclude: is.pattern,
  maps: is.oneOf('code', 'own', 'sibling'),
  importMap: is.boolean,
  manifest: is.either(is.boolean, outputName),
  keep: is.either(is.oneOf(false), is.shape({ dir: is.string, count: is.integer(1), required: is.boolean })),
};

export function resolveOptions(options: HashOptions): Settings {
  checkOptions('hash', options, RULES);
  const { length, include, manifest, keep } = options;
  if (keep && !keep.dir) {
    const message = 'Option "keep" needs "dir": a folder outside the output, such as \'.cache/releases\'.';
    throw new MapchainError('hash', 'INVALID_OPTION', message);
  }
  const digest: DigestSettings = { algorithm: options.algorithm ?? 'sha256', encoding: options.encoding ?? 'hex' };
  const longest = maxHashLength(digest);
  if (length !== undefined && length > longest) {
    const reason = `a ${digest.algorithm} digest has ${longest} characters in ${digest.encoding}`;
    throw new MapchainError(
      'hash',
      'INVALID_OPTION',
      `Option "length" cannot be ${length}: ${reason}. Use ${longest} or less.`,
    );
  }
  return {
    ...digest,
    lengthFor: (inPattern) => length ?? Math.min(inPattern ?? DEFAULT_LENGTH, longest),
    isSelected: nameFilter(options),
    hasInclude: [include ?? []].flat().length > 0,
    maps: options.maps ?? 'code',
    importMap: options.importMap ?? false,
    manifest: manifest === true ? 'mapchain-manifest.json' : manifest || undefined,
    keep: keep
      ? { dir: keep.dir, count: keep.count ?? DEFAULT_KEPT_RELEASES, required: keep.required ?? false }
      : undefined,
  };
}
