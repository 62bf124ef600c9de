import { movedImportMap, pageKey, type PageModel } from './finish-record.ts';
import type { HashList } from './hash-list.ts';
import { baseNameAt, factsOf, type FileUse, type PageFolder, readPage, tagUsesOf } from './written-page.ts';

const isIn = (uses: FileUse[], name: string): boolean => uses.some(({ file }) => file === name);

/**
 * Finds the pages among `late` that no longer show what the build gave to its own page for the same script. `built` has
 * the content of the build's pages as it was when the build ended.
 */
export function modelsFor(
  folder: PageFolder,
  late: readonly string[],
  built: ReadonlyMap<string, Uint8Array>,
  list: HashList | undefined,
): PageModel[] {
  const originals = Array.from(built, ([name, content]) => {
    const page = readPage(name, content);
    const { scripts, values, map } = factsOf(folder, page);
    const model: PageModel = {
      pages: [],
      values: values.map(({ url, file, integrity }) => ({ url, file, integrity: integrity! })),
      ...(map && { importMap: movedImportMap(map.json, baseNameAt(page, map.tag), '_') }),
      csp: list?.hashes.has(name) ?? false,
    };
    // Without the record, only a listed page that still loads the script tells that its copies need hashes too.
    const now = folder.has(name) ? factsOf(folder, readPage(name, folder.read(name))).scripts : [];
    return { name, scripts, model, isIntact: scripts.every((file) => now.includes(file)) };
  });
  for (const name of late) {
    const page = readPage(name, folder.read(name));
    const { scripts, values, map } = factsOf(folder, page);
    const alike = originals.filter((each) => each.scripts.some((file) => scripts.includes(file)));
    const original = alike.find((each) => each.name === name) ?? alike[0];
    if (!original) continue;
    const { model, isIntact } = original;
    const hasLost =
      tagUsesOf(folder, page).some(({ file }) => isIn(model.values, file) && !isIn(values, file)) ||
      (model.importMap && !map);
    const hidesCsp = model.csp && !list?.hashes.has(name) && (!isIntact || values.length === 0);
    if (hasLost || hidesCsp) model.pages.push(pageKey(name));
  }
  return originals.map(({ model }) => model).filter(({ pages }) => pages.length > 0);
}
