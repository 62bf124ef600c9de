// An import map may list files that nothing imports. A missing one is a fault only if the site can ask for it.
import path from 'node:path';
import { decodeText } from '@mapchain/core/internal';
import { namesFor, readImports } from '@mapchain/release';
import type { BuildFile } from '../build/types.ts';
import { groupBy } from '../group-by.ts';
import type { ReferenceChecker } from './check-references.ts';
import type { FoundMap } from './find-import-maps.ts';
import { isUrlLike } from './import-map.ts';
import { type ImportResolver, STABLE_ID } from './import-resolver.ts';
import type { Inspection } from './inspection.ts';
import type { PageFile } from './read-pages.ts';
import type { Reference } from './scan-code.ts';
import { fileFor } from './urls.ts';

export interface Imports {
  maps: readonly FoundMap[];
  resolver: ImportResolver;
  pages: readonly PageFile[];
  /** The specifiers in each script. */
  importsOf: ReadonlyMap<BuildFile, string[]>;
}

function inlineImportsOf({ tags }: PageFile): string[] {
  const texts = tags.flatMap(({ role, texts: [text] }) =>
    role !== 'importmap' && text?.includes('import') ? text : [],
  );
  return texts.flatMap((text) => readImports(text).imports.map(({ specifier }) => specifier));
}

/** Checks the files that import maps lead to, and their integrity values. */
export function checkImportMaps(inspection: Inspection, imports: Imports, checkReferences: ReferenceChecker): void {
  const { maps, resolver, pages, importsOf } = imports;
  if (maps.length === 0) return;
  const importers = [...importsOf, ...pages.map((page) => [page.file, inlineImportsOf(page)] as const)];
  const specifiers = new Set(importers.flatMap(([, own]) => own));
  const tagged = new Set(pages.flatMap(({ references }) => references.map(({ url }) => path.posix.basename(url))));
  // A list of files to preload names a key without importing it. Scripts are searched only for a file that is missing.
  const mentions = new Map<string, boolean>();
  const isMentioned = (word: string): boolean => {
    const holds = (file: BuildFile): boolean => decodeText(inspection.read(file) ?? new Uint8Array()).includes(word);
    if (!mentions.has(word)) mentions.set(word, tagged.has(word) || [...importsOf.keys()].some(holds));
    return mentions.get(word)!;
  };
  const isAskedFor = (key: string): boolean =>
    specifiers.has(key) || (isUrlLike(key) && isMentioned(path.posix.basename(key)));

  const inFolders = importers.flatMap(([{ name }, own]) => own.flatMap((each) => resolver.throughFolders(each, name)));
  const entriesOf = groupBy([...resolver.entries, ...inFolders], ({ found }) => found);
  for (const found of maps.filter(({ isInManifest }) => !isInManifest)) {
    // A stable name always leads to a file of this build, whichever site serves it.
    const entries = (entriesOf.get(found) ?? []).map(({ key, url }) => ({
      key,
      url: STABLE_ID.test(key) ? url.replace(/^(?:https?:)?\/\/[^/]*/, '') : url,
    }));
    const keysOf = groupBy(entries, ({ url }) => url);
    const references = [
      ...entries.map(({ url }): Reference => ({ url, kind: 'code' })),
      ...found.map.integrity.map(([url, integrity]): Reference => ({ url, kind: 'code', integrity })),
    ];
    const isUnused = ({ url }: Reference): boolean =>
      ![url, ...(keysOf.get(url) ?? []).map(({ key }) => key)].some(isAskedFor);
    checkReferences(found.holder, references, { from: found.from, isUnused, isResolved: true });
  }
}

/** Looks for a whole, static page that has no import map, though the modules that it loads need one. */
function checkPageHasMap(inspection: Inspection, page: PageFile, { resolver, importsOf }: Imports): void {
  const { text, blanked, tags } = page.markup;
  const isWhole = tags.some(({ name }) => name === '#doctype') && text === blanked && !page.hasBranches;
  if (!isWhole || text.includes('importmap')) return;
  const modules = new Set(page.tags.flatMap((tag) => (tag.role === 'module' && page.fileOf(tag)) || []));
  for (const file of modules) {
    for (const url of importsOf.get(file)?.filter(isUrlLike) ?? []) {
      const imported = fileFor(inspection.build, url, file.name);
      if (imported) modules.add(imported);
      const names = imported ? [] : namesFor(url, file.name);
      if (!names.some((name) => resolver.isMappedElsewhere(name)) && !resolver.hasKeyFor(url, names, file.name))
        continue;
      return inspection.report('fault-in-folder', {
        code: 'BROKEN_REFERENCE',
        file: page.file.name,
        target: names[0],
        cause: `It has no import map, but it loads ${file.name}, which needs one to resolve its import of ${url}.`,
        remedy: 'Put the import map into this page too, as html() does.',
      });
    }
  }
}

export function checkPagesHaveMaps(inspection: Inspection, imports: Imports): void {
  const { maps, pages, importsOf } = imports;
  const mayNeedMap = maps.length > 0 || [...importsOf.values()].flat().some((specifier) => STABLE_ID.test(specifier));
  if (mayNeedMap) for (const page of pages) checkPageHasMap(inspection, page, imports);
}
