import { inspect } from 'node:util';
import { ignoredSources } from '@mapchain/core/internal';
import {
  type Bundle,
  type BundleFile,
  type FileMap,
  isScriptModule,
  mapFolder,
  type Output,
  registerDebugId,
  sentryIdOf,
} from '@mapchain/pipeline';
import { type SourcePackages, withHostHashes } from '@mapchain/release';
import { holdsOwnPath, withoutAssetReferences } from './host/generated-sources.ts';
import { hostSourceSettings, type SourceSettings } from './host/source-settings.ts';
import { nameSources } from './name-sources.ts';
import { invalidOption, type ResolvedOptions } from './options.ts';
import { placeOf } from './place-map.ts';
import type { SourceFilter } from './privacy/source-filter.ts';
import { Packages } from './sources/packages.ts';
import { readSources, type Sources } from './sources/read-sources.ts';
import type { Source, SourceFunction } from './sources/source.ts';
import { thinMap } from './sources/thin-map.ts';

function ask(option: boolean | SourceFunction<boolean>, source: Source | undefined): boolean {
  return typeof option === 'boolean' ? option : source !== undefined && Boolean(option(source.path, source));
}

/**
 * Applies `exclude` and `columns`, drops the generated modules that would tie the map to this machine, and returns
 * the sources that are left. Only this decodes the mappings, and only if there is something to do.
 */
function thin(map: FileMap, sources: Sources, filter: SourceFilter, columns: boolean): Sources {
  const texts = map.data.fields.sourcesContent;
  const keeps = sources.map((source, index) => !holdsOwnPath(texts?.[index] ?? '') && !filter.excludes(source));
  if (!columns || keeps.includes(false)) thinMap(map.data, keeps, columns);
  return sources.filter((_, index) => keeps[index]);
}

function describeSources(
  map: FileMap,
  sources: Sources,
  options: ResolvedOptions,
  host: SourceSettings,
  filter: SourceFilter,
): void {
  const { fields } = map.data;
  const allowed = host.dropsText ? [] : filter.textsOf(map.data, sources);
  const texts = sources.map((source, index) => {
    const text = allowed[index] ?? null;
    if (source) source.mustExist = text === null;
    return text === null || (source?.file && isScriptModule(source.name)) ? text : withoutAssetReferences(text);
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

/** Gives a function, since few builds need the packages and finding their versions reads files. */
function packagesAmong(sources: Sources): () => SourcePackages {
  return () => {
    const packages: SourcePackages = {};
    for (const [index, source] of sources.entries()) {
      if (source?.isDependency && source.version) (packages[`${source.package}@${source.version}`] ??= []).push(index);
    }
    return packages;
  };
}

/** Gives the maps of `files` their mode, their place and their sources' names. */
export function shapeMaps(
  output: Output,
  bundle: Bundle,
  files: BundleFile[],
  options: ResolvedOptions,
  filter: SourceFilter,
): void {
  const packages = new Packages(bundle.root);
  const host = hostSourceSettings(output, bundle);

  const placed = files.flatMap((file) => {
    const place = placeOf(output, bundle, file, options);
    if (!place) file.map = undefined;
    if (!file.map) return [];
    const sources = readSources(output, file.map.data, mapFolder(bundle, file), packages);
    Object.assign(file.map, place);
    return { file, map: file.map, sources };
  });

  for (const { file, map, sources: all } of placed) {
    const sources = thin(map, all, filter, options.columns);
    const texts = map.data.fields.sourcesContent;
    describeSources(map, sources, options, host, filter);
    map.packages = packagesAmong(sources);
    if (filter.policy.coversScripts) map.unpublishedTexts = texts;
    const sourceRoot = sourceRootOf(file, options.sourceRoot);
    const folder = sourceRoot ? bundle.root : host.folderOf(file);
    map.data.update({ sourceRoot, sources: nameSources(sources, texts, folder, options.sources) });
    if (options.debugIds && file.debugId === undefined) {
      const debugId = sentryIdOf(file.content as string);
      file.debugId = debugId ?? true;
      map.sourcePaths = sources.map((source) => source?.path);
      if (debugId) map.data.update({ debugId });
    }
    if (options.debugIds === 'runtime') registerDebugId(file);
  }
}
