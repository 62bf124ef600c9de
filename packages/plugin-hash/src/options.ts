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
   * Any algorithm of `node:crypto`.
   * @default 'sha256'
   */
  algorithm?: string;
  /**
   * How the digest is written in a name.
   * @default 'hex'
   */
  encoding?: 'hex' | 'base64url' | 'base36';
  /**
   * How many characters of the digest a name gets. Where a pattern has several hashes, a shorter one keeps its size.
   * @default the size in a pattern's `[hash:8]`, else 12
   */
  length?: number;
  /**
   * The files to hash, by output name. One whose pattern has no `[hash]` gets it before its extension.
   * @default the files whose name pattern has `[hash]`
   */
  include?: FilterPattern;
  /**
   * Files that keep the name that the host gives them.
   * @default none
   */
  exclude?: FilterPattern;
  /**
   * What names a linked map: `'code'` its file's bytes without the link, `'own'` its own bytes. `'sibling'` names it
   * `<file>.map`.
   * @default 'code'
   */
  maps?: 'code' | 'own' | 'sibling';
  /**
   * Chunks import each other by stable names that an import map resolves, so an edit renames one chunk only.
   * @default false
   */
  importMap?: boolean;
  /**
   * Writes a list of the entries and files: to `mapchain-manifest.json`, or to this name in the output folder.
   * @default false
   */
  manifest?: boolean | string;
  /**
   * The output also gets the hashed files of earlier releases, so that a tab that is still open on one goes on working.
   * @default false
   */
  keep?:
    | false
    | {
        /** The folder that stores them, from the project root. It must lie outside the output, and outlast the build. */
        dir: string;
        /**
         * How many releases before this one are kept.
         * @default 3
         */
        count?: number;
        /**
         * Fails the build if the store has no release of this mode, as after CI has lost the folder.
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
