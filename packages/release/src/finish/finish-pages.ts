// Makes import maps, integrity values and policy hashes true for the pages of a folder whose build has ended.
//
// The options of that build are gone, so each page is given only what it is known to have asked for. It shows that
// itself, by its own values and its import map, or `mapchain-csp.json` or the build's record says so. A page that has
// asked for nothing stays as it is. Nothing is written here: the command writes the result, and the build warns of it.
import type { Edit } from '@mapchain/core/internal';
import { hasEarlyCharset, keepCharsetEarly } from '../edit/charset.ts';
import { edited } from '../edit/edit-tags.ts';
import {
  hashEdits,
  importMapHashEdits,
  inlineHashes,
  needsFileHashes,
  styleHashEdits,
  styleHashes,
} from '../edit/policy-hashes.ts';
import { encode } from '../page/encoding.ts';
import { CheckedFiles } from './checked-files.ts';
import { pageKey, type PageModel } from './finish-record.ts';
import { type HashList, scriptSourcesOf } from './hash-list.ts';
import { addImportMap, moveImportMap, setIntegrity, spreadNonce } from './repair-page.ts';
import {
  factsOf,
  type PageFacts,
  type PageFolder,
  readPage,
  scriptFileHashes,
  type WrittenPage,
} from './written-page.ts';

export interface FinishedPages {
  /** The new content of each page that must change. */
  contents: Map<string, string | Uint8Array>;
  /** The new hashes of each page whose entry in `mapchain-csp.json` must change. */
  hashes: Map<string, string[]>;
  /** The same for the hashes of styles. */
  styles: Map<string, string[]>;
  /** The files that had changed since their integrity values were taken. */
  changedFiles: string[];
}

interface Needs {
  integrity: boolean;
  csp: boolean;
  /** Whether the server's policy allows scripts by the hashes of their files. */
  hasFileHashes: boolean;
  importMap: PageModel['importMap'];
}

/** Returns the repaired page, and its hashes if it needs them. */
function finishPage(
  folder: PageFolder,
  given: WrittenPage,
  needs: Needs,
  checked: CheckedFiles,
): [WrittenPage, string[]] {
  const page = { ...given, hadEarlyCharset: hasEarlyCharset(given) };
  const edit = (edits: Edit[]): void => void (page.markup = edited(page.markup, edits));
  if (needs.importMap) edit(addImportMap(folder, page, needs.importMap));
  edit(moveImportMap(folder, page));
  if (needs.integrity) edit(setIntegrity(folder, page, checked));
  edit(spreadNonce(folder, page));
  const { values, map } = factsOf(folder, page);
  let hashes: string[] = [];
  if (needs.csp) {
    const ofFiles = needs.hasFileHashes || needsFileHashes(page.markup) ? scriptFileHashes(values) : [];
    const inline = inlineHashes(page);
    edit(hashEdits(page.markup, inline, ofFiles));
    edit(styleHashEdits(page));
    hashes = [...new Set([...inline, ...ofFiles])];
  } else if (map) edit(importMapHashEdits(page));
  keepCharsetEarly(page);
  return [page, hashes];
}

export function finishPages(
  folder: PageFolder,
  list: HashList | undefined,
  models: readonly PageModel[],
): FinishedPages {
  // A site can have many thousands of pages, so each is parsed twice and none is held in between.
  const open = (name: string): WrittenPage => readPage(name, folder.read(name));
  const facts = new Map(folder.pages.map((name): [string, PageFacts] => [name, factsOf(folder, open(name))]));
  const values = [...facts.values(), ...models].flatMap((each) => each.values.filter(({ file }) => folder.has(file)));
  const checked = new CheckedFiles(folder, values);
  const modelOf = new Map(models.flatMap((model) => model.pages.map((key) => [key, model])));
  const sources = new Set(list && scriptSourcesOf(list));
  const listedScripts = new Set([...(list?.hashes.keys() ?? [])].flatMap((name) => facts.get(name)?.scripts ?? []));

  const result: FinishedPages = { contents: new Map(), hashes: new Map(), styles: new Map(), changedFiles: [] };
  for (const [name, { scripts, values: own, map }] of facts) {
    const model = modelOf.get(pageKey(name));
    const listed = list?.hashes.get(name);
    // A page in Vite's `public` folder can load an entry too, but only by a name without a hash.
    const isLikeListed = scripts.some((file) => listedScripts.has(file) && (own.length > 0 || folder.isHashed(file)));
    const all = [...own, ...(model?.values ?? [])];
    const needs: Needs = {
      integrity: all.length > 0,
      csp:
        list !== undefined && (listed !== undefined || (!list.unlisted.includes(name) && (model?.csp ?? isLikeListed))),
      hasFileHashes: all.some(({ integrity }) => sources.has(`'${integrity}'`)),
      importMap: model?.importMap,
    };
    if (!needs.integrity && !needs.csp && !needs.importMap && !map && !scripts.some((file) => folder.isHashed(file)))
      continue;
    const before = open(name);
    const [{ markup, encoding }, hashes] = finishPage(folder, before, needs, checked);
    if (markup.text !== before.markup.text) result.contents.set(name, encode({ text: markup.text, encoding }));
    if (needs.csp && !(listed && hashes.every((hash) => listed.includes(hash)))) result.hashes.set(name, hashes);
    const styles = needs.csp ? styleHashes({ markup, encoding }) : [];
    if (styles.some((hash) => !list!.styles.get(name)?.includes(hash))) result.styles.set(name, styles);
  }
  return { ...result, changedFiles: [...checked.changed].sort() };
}
