import { nearest } from '@mapchain/core/internal';
import { checkOptions, type FilterPattern, is, MapchainError, type Rules } from '@mapchain/pipeline';
import type { SourceFunction } from './sources/source.ts';

/**
 * `'linked'` writes a map file and a `sourceMappingURL` comment, and `'hidden'` only the file. `'inline'` puts the map
 * into the comment, and `'both'` writes a map file as well.
 */
export type SourcemapMode = 'linked' | 'hidden' | 'inline' | 'both' | 'none';

export interface SourcemapsOptions {
  /**
   * How source maps are written. A function chooses the mode for each output file.
   * @default the bundler's setting if you made one, or else 'linked'
   */
  mode?: SourcemapMode | ((fileName: string) => SourcemapMode | undefined);
  /**
   * Keeps the maps private by writing them to this folder instead of the output folder. They get the same subfolders
   * there.
   * @default undefined
   */
  dir?: string;
  /**
   * The URL for the `sourceMappingURL` comments, if the maps are served from another place. Give a base URL, or a
   * function that turns a map's file name into its URL.
   * @default a relative URL, or no comment if `dir` is set
   */
  url?: string | ((mapName: string) => string);
  /**
   * Whether maps contain the source code. A function decides for each source.
   * @default true, except in public maps of a build that may have removed server code from a source
   */
  sourcesContent?: boolean | SourceFunction<boolean>;
  /**
   * With `false`, maps record only lines and no columns, which makes them much smaller.
   * @default true
   */
  columns?: boolean;
  /**
   * Leaves these sources out of the maps: both their code and their positions. Globs are relative to the project root.
   * @default undefined
   */
  exclude?: FilterPattern;
  /**
   * How sources are named in maps. Give a function, or a template with `[path]`, `[name]`, `[package]`, `[version]` and
   * `[packagePath]`.
   * @default the path from the map to the source, or '[path]' if `sourceRoot` is set
   */
  sources?: string | SourceFunction<string | undefined>;
  /**
   * The `sourceRoot` field of the maps. A function gets the name of the output file.
   * @default undefined
   */
  sourceRoot?: string | ((fileName: string) => string | undefined);
  /**
   * Selects the sources that debuggers step over and hide in stack traces. With `false`, there are none.
   * @default true, which means dependencies, or what the bundler's `sourcemapIgnoreList` selects
   */
  ignoreList?: boolean | SourceFunction<boolean>;
  /**
   * Puts the same debug ID into each file and its map, so that an error tracker can pair them. With `'runtime'`, each
   * script also registers its ID for the tracker's SDK.
   * @default false
   */
  debugIds?: boolean | 'runtime';
  /**
   * Whether style sheets get maps.
   * @default true
   */
  css?: boolean;
  /**
   * Options that override the others in server builds.
   * @default the same options as for the client
   */
  server?: ServerSourcemapsOptions;
}

export interface ServerSourcemapsOptions extends Omit<SourcemapsOptions, 'server' | 'dir' | 'url'> {
  /**
   * With `false`, the server's maps stay beside its code.
   * @default the same as for the client
   */
  dir?: string | false;
  /**
   * With `false`, the server's code links to its maps by relative paths.
   * @default the same as for the client, or false if `dir` is false
   */
  url?: SourcemapsOptions['url'] | false;
}

type Defaulted = 'columns' | 'ignoreList' | 'debugIds' | 'css';

export type ResolvedOptions = Omit<SourcemapsOptions, Defaulted | 'server'> &
  Required<Pick<SourcemapsOptions, Defaulted>>;

export const MODES: readonly SourcemapMode[] = ['linked', 'hidden', 'inline', 'both', 'none'];

export const PLACEHOLDER: RegExp = /\[([\w-]+)\]/g;

const PLACEHOLDERS = ['path', 'name', 'package', 'version', 'packagePath'];

const FROM_WEBPACK = new Map([
  ['namespace', 'package'],
  ['resource-path', 'packagePath'],
]);

const COMMON_RULES: Rules<Omit<SourcemapsOptions, 'server'>> = {
  mode: is.either(is.oneOf(...MODES), is.function),
  dir: { expected: "a folder's path", accepts: (value) => typeof value === 'string' && value !== '' },
  url: is.either(is.string, is.function),
  sourcesContent: is.either(is.boolean, is.function),
  columns: is.boolean,
  exclude: is.pattern,
  sources: is.either(is.string, is.function),
  sourceRoot: is.either(is.string, is.function),
  ignoreList: is.either(is.boolean, is.function),
  debugIds: is.either(is.boolean, is.oneOf('runtime')),
  css: is.boolean,
};

const RULES: Rules<SourcemapsOptions> = {
  ...COMMON_RULES,
  server: is.shape({
    ...COMMON_RULES,
    dir: is.either(COMMON_RULES.dir, is.oneOf(false)),
    url: is.either(COMMON_RULES.url, is.oneOf(false)),
  }),
};

export function invalidOption(message: string): MapchainError {
  return new MapchainError('sourcemaps', 'INVALID_OPTION', message);
}

function checkTemplate(template: string): void {
  const words = [...template.matchAll(PLACEHOLDER)].map((match) => match[1]!);
  const unknown = words.find((word) => !PLACEHOLDERS.includes(word));
  if (words.length > 0 && unknown === undefined) return;
  const hint = unknown
    ? `[${unknown}] is not a placeholder. Did you mean [${FROM_WEBPACK.get(unknown) ?? nearest(unknown, PLACEHOLDERS)}]?`
    : 'it gives every source the same name. Add [path].';
  throw invalidOption(`Option "sources" cannot be '${template}': ${hint}`);
}

function resolveSide(options: Omit<SourcemapsOptions, 'server'>, prefix: string): ResolvedOptions {
  const { columns = true, ignoreList = true, debugIds = false, css = true } = options;
  if (typeof options.sources === 'string') checkTemplate(options.sources);
  if (options.dir !== undefined && (options.mode === 'inline' || options.mode === 'both')) {
    const advice = `Use 'linked' or 'hidden'${prefix && ', or set "server.dir" to false'}.`;
    throw invalidOption(
      `Option "${prefix}mode" cannot be '${options.mode}' with "dir": an inline map would ship with its file. ${advice}`,
    );
  }
  return { ...options, columns, ignoreList, debugIds, css };
}

export function resolveOptions(options: SourcemapsOptions): Record<'client' | 'server', ResolvedOptions> {
  checkOptions('sourcemaps', options, RULES);
  const { server = {}, ...client } = options;
  const given = Object.fromEntries(Object.entries(server).filter(([, value]) => value !== undefined));
  // The client's `url` is where its `dir` is served.
  const { dir, url, ...rest }: ServerSourcemapsOptions = {
    ...client,
    ...(server.dir === false && { url: false }),
    ...given,
  };
  return {
    client: resolveSide(client, ''),
    server: resolveSide({ ...rest, dir: dir || undefined, url: url === false ? undefined : url }, 'server.'),
  };
}
