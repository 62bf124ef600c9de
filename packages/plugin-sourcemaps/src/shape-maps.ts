import { inspect } from 'node:util';
import { ignoredSources, rootedSources, toPosix } from '@mapchain/core/internal';
import {
  type Bundle,
  type BundleFile,
  type FileMap,
  holdsOwnPath,
  hostSourceSettings,
  isScriptModule,
  mapFolder,
  type Output,
  pathFilter,
  publicFileOf,
  registerDebugId,
  type SourceSettings,
  withoutAssetReferences,
} from '@mapchain/pipeline';
import { withHostHashes } from '@mapchain/release';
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

function readSources(output: Output, bundle: Bundle, file: BundleFile, map: FileMap, packages: Packages): Sources {
  const folder = mapFolder(bundle, file);
  const root = toPosix(bundle.root);
  return rootedSources(map.data.fields).map((name) => {
    if (!name) return undefined;
    const located = locateSource(name, folder, root);
    const id = (located.isFile && publicFileOf(output, located.id)) || located.id;
    const source = new Source({ ...located, id }, root, packages);
    if (source.file) packages.note(source.file);
    return source;
  });
}

/**
 * Applies `exclude` and `columns`, drops the generated modules that would tie the map to this machine, and returns
 * the sources that are left. Only this decodes the mappings, and only if there is something to do.
 */
function thin(
  map: FileMap,
  sources: Sources,
  isExcluded: ((id: string) => boolean) | undefined,
  columns: boolean,
): Sources {
  const texts = map.data.fields.sourcesContent;
  const keeps = sources.map((source, index) => {
    if (holdsOwnPath(texts?.[index] ?? '')) return false;
    return !source || !(isExcluded?.(source.file ?? source.path) || isExcluded?.(source.plainFile ?? ''));
  });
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
    const sources = readSources(output, bundle, file, file.map, packages);
    Object.assign(file.map, place);
    return { file, map: file.map, sources };
  });

  for (const { file, map, sources: all } of placed) {
    const sources = thin(map, all, isExcluded, options.columns);
    const texts = map.data.fields.sourcesContent;
    describeSources(map, sources, options, host, policy);
    const sourceRoot = sourceRootOf(file, options.sourceRoot);
    const folder = sourceRoot ? bundle.root : host.folderOf(file);
    map.data.update({ sourceRoot, sources: nameSources(sources, texts, folder, options.sources) });
    if (options.debugIds && file.debugId === undefined) {
      const debugId = INJECTED_ID.exec(file.content as string)?.[1];
      file.debugId = debugId ?? true;
      map.sourcePaths = sources.map((source) => source?.path);
      if (debugId) map.data.update({ debugId });
    }
    if (options.debugIds === 'runtime') registerDebugId(file);
  }
}
