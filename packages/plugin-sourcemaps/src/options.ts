import { nearest } from '@mapchain/core/internal';
import { checkOptions, type FilterPattern, is, MapchainError, type Rules } from '@mapchain/pipeline';
import type { SourceFunction } from './sources/source.ts';

/** `'both'` writes a map file and an inline map. */
export type SourcemapMode = 'linked' | 'hidden' | 'inline' | 'both' | 'none';

export interface SourcemapsOptions {
  /**
   * How maps are written, for the whole build or by the output file's name.
   * @default the host's setting if the user made one, else 'linked'
   */
  mode?: SourcemapMode | ((fileName: string) => SourcemapMode | undefined);
  /**
   * Writes the maps into this folder, in the output's own tree shape, and none into the output folder.
   * @default undefined
   */
  dir?: string;
  /**
   * Where the maps are served: a base URL, or a function from a map's name in the output to its link.
   * @default a relative link, or none with `dir`
   */
  url?: string | ((mapName: string) => string);
  /**
   * Whether maps hold the text of their sources.
   * @default true, but not in public maps if the build may have kept a part of a source from the client
   */
  sourcesContent?: boolean | SourceFunction<boolean>;
  /**
   * `false` keeps only the original lines, which makes maps much smaller.
   * @default true
   */
  columns?: boolean;
  /**
   * Sources that get neither mappings nor text. Relative globs start at the project root.
   * @default undefined
   */
  exclude?: FilterPattern;
  /**
   * Names the sources: a template of `[path]`, `[name]`, `[package]`, `[version]` and `[packagePath]`, or a function.
   * @default the path from the map to the source, or '[path]' with `sourceRoot`
   */
  sources?: string | SourceFunction<string | undefined>;
  /**
   * The maps' `sourceRoot`, or a function from the output file's name to it.
   * @default undefined
   */
  sourceRoot?: string | ((fileName: string) => string | undefined);
  /**
   * Which sources debuggers step over. `false` means none.
   * @default true: dependencies, or what the host's `sourcemapIgnoreList` selects
   */
  ignoreList?: boolean | SourceFunction<boolean>;
  /**
   * Puts the same `debugId` into each file and its map. With `'runtime'`, each script also registers its ID where
   * error trackers' SDKs look for it.
   * @default false
   */
  debugIds?: boolean | 'runtime';
  /**
   * Whether style sheets get maps.
   * @default true
   */
  css?: boolean;
  /**
   * Options for server builds, over the others.
   * @default the same options as the client
   */
  server?: ServerSourcemapsOptions;
}

export interface ServerSourcemapsOptions extends Omit<SourcemapsOptions, 'server' | 'dir' | 'url'> {
  /**
   * `false` keeps the maps beside the code.
   * @default the client's
   */
  dir?: string | false;
  /**
   * `false` links to the maps by relative paths.
   * @default the client's, or false with `dir: false`
   */
  url?: SourcemapsOptions['url'] | false;
}

type Defaulted = 'columns' | 'ignoreList' | 'debugIds' | 'css';

export type ResolvedOptions = Omit<SourcemapsOptions, Defaulted | 'server'> &
  Required<Pick<SourcemapsOptions, Defaulted>>;

export const MODES: readonly SourcemapMode[] = ['linked', 'hidden', 'inline', 'both', 'none'];

export const PLACEHOLDER: RegExp = /\[([\w-]+)\]/g;

const PLACEHOLDERS = ['path', 'name', 'package', 'version', 'packagePath'];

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
    ? `[${unknown}] is no placeholder. Did you mean [${nearest(unknown, PLACEHOLDERS)}]?`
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
