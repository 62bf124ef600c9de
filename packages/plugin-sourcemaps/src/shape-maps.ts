import { inspect } from 'node:util';
import { ignoredSources, rootedSources, toPosix } from '@mapchain/core/internal';
import {
  type Bundle,
  type BundleFile,
  type FileMap,
  hostSourceSettings,
  mapFolder,
  type Output,
  pathFilter,
  registerDebugId,
  type SourceSettings,
  withHostHashes,
} from '@mapchain/pipeline';
import { locateSource } from './locate-source.ts';
import { nameSources } from './name-sources.ts';
import { invalidOption, type ResolvedOptions, type SourceFunction } from './options.ts';
import { Packages } from './packages.ts';
import { placeOf } from './place-map.ts';
import type { TextPolicy } from './server-code/text-policy.ts';
import { Source } from './source.ts';
import { thinMap } from './thin-map.ts';

/** A map's sources. One without a name is `undefined`. */
type Sources = (Source | undefined)[];

/** Sentry's bundler plugins put their ID into the code in this form, and add the comment only when they upload. */
const INJECTED_ID = /sentry-dbid-([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})/;

function ask(option: boolean | SourceFunction<boolean>, source: Source | undefined): boolean {
  return typeof option === 'boolean' ? option : source !== undefined && Boolean(option(source.path, source));
}

function readSources(bundle: Bundle, file: BundleFile, map: FileMap, packages: Packages): Sources {
  const folder = mapFolder(bundle, file);
  const root = toPosix(bundle.root);
  return rootedSources(map.data.fields).map((name) => {
    if (!name) return undefined;
    const source = new Source(locateSource(name, folder, root), root, packages);
    if (source.file) packages.note(source.file);
    return source;
  });
}

/** Applies `exclude` and `columns`, and returns the sources that are left. Only this decodes the mappings. */
function thin(map: FileMap, sources: Sources, isExcluded: (id: string) => boolean, columns: boolean): Sources {
  const keeps = sources.map(
    (source) => !source || !(isExcluded(source.file ?? source.path) || isExcluded(source.plainFile ?? '')),
  );
  if (!columns || keeps.includes(false)) thinMap(map.data, keeps, columns);
  return sources.filter((_, index) => keeps[index]);
}

function describeSources(
  map: FileMap,
  sources: Sources,
  options: ResolvedOptions,
  host: SourceSettings,
  policy?: TextPolicy,
): void {
  const { fields } = map.data;
  const texts = sources.map((source, index) => {
    const isWithheld = policy && (policy.files?.has(source?.file ?? '') ?? true);
    const text =
      !isWithheld && ask(options.sourcesContent ?? true, source) ? (fields.sourcesContent?.[index] ?? null) : null;
    if (source) source.mustExist = text === null || host.dropsText;
    return text;
  });
  const already = ignoredSources(fields);
  const isIgnored = (source: Source | undefined, index: number): boolean =>
    options.ignoreList === true
      ? already.has(index) || (!host.hasIgnoreList && source?.isDependency === true)
      : ask(options.ignoreList, source);
  const ignored = sources.flatMap((source, index) => (isIgnored(source, index) ? index : []));
  const ignoreList = ignored.length > 0 ? ignored : undefined;
  map.data.update({
    sourcesContent: texts.some((text) => text !== null) ? texts : undefined,
    ignoreList,
    x_google_ignoreList: ignoreList,
  });
}

function sourceRootOf({ name }: BundleFile, option: ResolvedOptions['sourceRoot']): string | undefined {
  const root: unknown = typeof option === 'function' ? option(withHostHashes(name)) : option;
  if (root === undefined || typeof root === 'string') return root || undefined;
  throw invalidOption(
    `Option "sourceRoot" returned ${inspect(root)} for ${withHostHashes(name)}: return a string or undefined.`,
  );
}

/** Gives the maps of `files` their mode, their place and their sources' names. */
export function shapeMaps(
  output: Output,
  bundle: Bundle,
  files: BundleFile[],
  options: ResolvedOptions,
  policy?: TextPolicy,
): void {
  const packages = new Packages(bundle.root);
  const host = hostSourceSettings(output, bundle);
  const excludes = [options.exclude ?? []].flat();
  const isExcluded = excludes.length > 0 ? pathFilter({ include: excludes }, bundle.root) : undefined;

  const placed = files.flatMap((file) => {
    const place = placeOf(output, bundle, file, options);
    if (!place) file.map = undefined;
    if (!file.map) return [];
    const sources = readSources(bundle, file, file.map, packages);
    Object.assign(file.map, place);
    return { file, map: file.map, sources };
  });

  for (const { file, map, sources: all } of placed) {
    const sources = isExcluded || !options.columns ? thin(map, all, isExcluded ?? (() => false), options.columns) : all;
    const texts = map.data.fields.sourcesContent;
    describeSources(map, sources, options, host, policy);
    const sourceRoot = sourceRootOf(file, options.sourceRoot);
    const folder = sourceRoot ? bundle.root : host.folderOf(file);
    map.data.update({ sourceRoot, sources: nameSources(sources, texts, folder, options.sources) });
    if (options.debugIds && file.debugId === undefined) {
      const debugId = INJECTED_ID.exec(file.content as string)?.[1];
      file.debugId = debugId ?? true;
      if (debugId) map.data.update({ debugId });
    }
    if (options.debugIds === 'runtime') registerDebugId(file);
  }
}
