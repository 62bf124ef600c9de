// A stable name of `hash({ importMap: true })` is no file. Only an import in a page that has the map resolves it.
import path from 'node:path';
import { decodeText } from '@mapchain/core/internal';
import { withoutQuery } from '@mapchain/release';
import type { BuildFile } from '../build/types.ts';
import type { Imports } from './check-import-maps.ts';
import { STABLE_ID } from './import-resolver.ts';
import type { Inspection } from './inspection.ts';

const lastPart = (url: string): string => path.posix.basename(withoutQuery(url));
const wordsOf = (code: string): string[] => code.split(/["'`/?#()]/);

/** Vite's helper asks the import map about the names in this list. */
const PRELOAD_LIST = /const __vite__mapDeps=.*?\]\)\)\)/;
/** The name in a call that starts a script outside the page. */
const STARTED = /(?:\bregister|Worker|\baddModule)\((?:new URL\()?["'`]([^"'`]+)/g;

/** Finds a stable name that a script holds more often than it imports it. */
function findUrlUse(
  code: string,
  specifiers: readonly string[],
  real: ReadonlyMap<string, string>,
): string | undefined {
  // plugin-legacy writes a chunk's name into an imported `data:` module, only to make that module unique.
  const imported = specifiers.flatMap((each) => (each.startsWith('data:') ? wordsOf(each) : lastPart(each)));
  return wordsOf(code.replace(PRELOAD_LIST, '')).find((word) => {
    if (!real.has(word)) return false;
    const index = imported.indexOf(word);
    return index === -1 || imported.splice(index, 1).length === 0;
  });
}

export function checkStableNames(inspection: Inspection, { maps, resolver, pages, importsOf }: Imports): void {
  const stable = resolver.entries.filter(({ key }) => STABLE_ID.test(key));
  const real = new Map(stable.map(({ key, url }) => [lastPart(key), lastPart(url)]));
  if (real.size === 0) return;
  const remedy = 'Build again with this version of mapchain, or turn "hash.importMap" off.';
  const started = new Set<string>();
  for (const [file, specifiers] of importsOf) {
    const code = decodeText(inspection.read(file) ?? new Uint8Array());
    for (const [, url] of code.matchAll(STARTED)) started.add(lastPart(url!));
    const target = STABLE_ID.test(code) ? findUrlUse(code, specifiers, real) : undefined;
    if (target === undefined) continue;
    const cause = `It uses the stable name ${target} outside an import, where no import map applies.`;
    inspection.report('warning', { code: 'BROKEN_REFERENCE', file: file.name, target, cause, remedy });
  }

  const byName = new Map([...importsOf.keys()].map((file) => [lastPart(file.name), file]));
  const filesOf = (urls: readonly string[] = []): BuildFile[] =>
    urls.flatMap((url) => byName.get(real.get(lastPart(url)) ?? lastPart(url)) ?? []);
  const imported = new Set(filesOf([...importsOf.values()].flat()));
  // A server that takes the map from a manifest or a layout may load any script.
  const isOnServer = maps.some(({ holder }) => !pages.some(({ file }) => file === holder));
  const mayBeInPage = (name: string): boolean => isOnServer || pages.some(({ markup }) => markup.text.includes(name));
  for (const [name, root] of byName) {
    if (!started.has(name) && (imported.has(root) || mayBeInPage(name))) continue;
    const modules = new Set([root]);
    for (const file of modules) for (const each of filesOf(importsOf.get(file))) modules.add(each);
    const target = [...modules].flatMap((file) => importsOf.get(file)!.map(lastPart)).find((each) => real.has(each));
    if (target === undefined) continue;
    const where = started.has(name)
      ? 'It runs as a worker, which has no import map'
      : 'No page with the import map loads it';
    inspection.report(started.has(name) ? 'fault' : 'warning', {
      code: 'BROKEN_REFERENCE',
      file: root.name,
      target,
      cause: `${where}, but it leads to an import of the stable name ${target}.`,
      remedy,
    });
  }
}
