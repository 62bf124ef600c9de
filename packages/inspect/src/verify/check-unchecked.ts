// One file that loads without an integrity value undoes the values of all others. A page with no value for a file of
// the build has not asked for them, and is left alone.
import { readImports } from '@mapchain/release';
import { looksHashed } from '../build/names.ts';
import type { BuildFile } from '../build/types.ts';
import { groupBy } from '../group-by.ts';
import type { Inspection, Level } from './inspection.ts';
import { fromFolder, mayBeSame, ModuleUrls } from './module-urls.ts';
import { isScriptTag, type PageFile } from './read-pages.ts';
import type { CodeTag } from './scan-page.ts';
import { fileFor, parseUrl } from './urls.ts';

interface Hole {
  level: Level;
  file: BuildFile;
  cause: string;
}

/** A browser ignores a value in an algorithm that it does not know. */
const isValue = (integrity = ''): boolean => /(?:^|\s)sha(?:256|384|512)-/i.test(integrity);
const hasValue = ({ tag }: CodeTag): boolean => isValue(tag.attributes.get('integrity')?.value);

/** `importsOf` has the specifiers in each script. */
function holesOf(inspection: Inspection, page: PageFile, importsOf: ReadonlyMap<BuildFile, string[]>): Hole[] {
  const urls = new ModuleUrls(page.file.name, page.base, page.importMaps);
  const fileAt = (url: string): BuildFile | undefined => fileFor(inspection.build, fromFolder(url), '');
  const located = (url: string | undefined): { url: string; file: BuildFile } | [] => {
    const file = url && fileAt(url);
    return file ? { url, file } : [];
  };
  const keys = page.importMaps
    .flatMap(({ integrity }) => integrity)
    .flatMap(([key, value]) => (isValue(value) ? located(parseUrl(key, urls.page)) : []));
  const tags = page.tags.flatMap((tag) => {
    const file = page.fileOf(tag);
    return file ? { tag, file, url: parseUrl(tag.url!, urls.page) ?? '' } : [];
  });
  const checkedTags = tags.filter(({ tag }) => hasValue(tag));
  const keysOf = groupBy(keys, ({ file }) => file);
  const modulesOf = groupBy(
    [...keys, ...checkedTags.filter(({ tag }) => tag.role.startsWith('module'))],
    ({ file }) => file,
  );
  const isAmong = (own: typeof keys | undefined, url: string): boolean =>
    own?.some((each) => mayBeSame(each.url, url, each.file.name)) ?? false;

  // Beside hashed files, one without a hash was copied in, and a deploy may replace it.
  const isHashed = [...keys, ...checkedTags].some(({ file }) => looksHashed(file.name));
  const isBuilt = ({ name }: BuildFile): boolean => !isHashed || looksHashed(name);
  const holes = tags.flatMap(({ tag, file, url }): Hole | [] => {
    if (hasValue(tag) || !isBuilt(file) || (tag.role === 'module' && isAmong(keysOf.get(file), url))) return [];
    const kind = isScriptTag(tag) ? 'script tag' : `${tag.role} link`;
    return {
      level: 'warning',
      file,
      cause: `Its ${kind} for ${file.name} has no integrity hash, although other tags have one`,
    };
  });
  if (keys.length === 0) return checkedTags.length > 0 ? holes : [];

  const seen = new Set<string>();
  const pending = [
    ...tags.filter(({ tag }) => tag.role === 'module').map(({ url, file }) => ({ url, imports: importsOf.get(file) })),
    ...page.tags
      .flatMap(({ role, texts }) => (role === 'module' ? texts.slice(0, 1) : []))
      .map((text) => ({ url: urls.base, imports: readImports(text).imports.map(({ specifier }) => specifier) })),
  ];
  for (const { url: importer, imports = [] } of pending) {
    for (const specifier of imports) {
      const url = urls.resolve(specifier, importer);
      if (url === undefined || seen.has(url)) continue;
      seen.add(url);
      const file = fileAt(url);
      if (!file) continue;
      const key = keysOf.get(file)?.[0]!.url;
      if (isAmong(modulesOf.get(file), url)) pending.push({ url, imports: importsOf.get(file) });
      else if (key) {
        const cause = `Its import map has the integrity hash of ${file.name} under ${fromFolder(key)}, but that file is imported as ${fromFolder(url)}`;
        holes.push({ level: 'fault-in-folder', file, cause });
      } else if (isBuilt(file)) {
        holes.push({
          level: 'warning',
          file,
          cause: `Its import map has no integrity hash for ${file.name}, which is imported`,
        });
      }
    }
  }
  return holes;
}

/** Looks for scripts and style sheets that a page with integrity values loads without one. */
export function checkUnchecked(
  inspection: Inspection,
  page: PageFile,
  importsOf: ReadonlyMap<BuildFile, string[]>,
): void {
  const hasValues =
    page.references.some(({ integrity }) => integrity) || page.importMaps.some(({ integrity }) => integrity.length > 0);
  if (!hasValues) return;
  for (const holes of groupBy(holesOf(inspection, page, importsOf), ({ file }) => file).values()) {
    const { level, file, cause } = holes.find((hole) => hole.level !== 'warning') ?? holes[0]!;
    inspection.report(level, {
      code: 'MISSING_INTEGRITY',
      file: page.file.name,
      target: file.name,
      cause: `${cause}, so a browser may load it unchecked.`,
      remedy:
        level === 'warning'
          ? 'Add the integrity hashes after the last plugin that changes the page, as html({ integrity: true }) does.'
          : 'Spell the key as the URL is imported: a browser compares them as text.',
    });
  }
}
