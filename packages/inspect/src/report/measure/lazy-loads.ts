// What a bundler's own code fetches for an `import()`, which the imports between files do not show. Vite fetches a list
// of files along with the chunk, style sheets among them. webpack asks for chunks by their IDs, and not by their names.
import path from 'node:path';
import { groupBy } from '../../group-by.ts';
import type { Analysis } from '../graph/build-graph.ts';
import type { FileNode } from '../model/types.ts';

export interface LazyScan {
  /** For each `import()` that Vite has wrapped, its URL and then those of the files that are fetched with it. */
  preloads: string[][];
  /** For each `import()` that webpack has replaced, the IDs of the chunks. The imported module's own comes last. */
  requests: string[][];
  /** The IDs under which the file registers with webpack. */
  ids: string[];
}

/** One `import()`. `files` are fetched for it, and then whatever those import. */
export interface LazyLoad {
  chunk: FileNode;
  files: FileNode[];
}

const VITE_LIST = /\bm\.f\s*=\s*\[((?:\s*"(?:[^"\\]|\\.)*"\s*,?)*)\]/;
const VITE_CALL = /\bimport\(\s*(["'`])([^"'`]+)\1\s*\)|\b__vite__mapDeps\(\[([\d,]*)\]\)/g;
const WEBPACK_CALLS = /(?:\.e\((?:\/\*[^*]*\*\/\s*)?(?:[\de]+|"[^"]+")\)(?:,\s*[\w$]+(?=\.e\())?)+/g;
const WEBPACK_IDS = /(?:\.push\(\[|\b__webpack_(?:esm_)?ids__\s*=\s*)\[([^\]]*)\]/;

/** A minifier may write the ID 1000 as `1e3`. */
function idsIn(text: string): string[] {
  const ids = text.replace(/\/\*[^*]*\*\//g, '').matchAll(/"([^"]+)"|(?<![\w$])\d[\de]*/g);
  return Array.from(ids, ([number, name]) => name ?? String(Number(number)));
}

function preloadsIn(code: string): string[][] {
  const list = code.includes('__vite__mapDeps') ? VITE_LIST.exec(code)?.[1] : undefined;
  if (!list) return [];
  const urls = Array.from(list.matchAll(/"((?:[^"\\]|\\.)*)"/g), ([, url]) => url!);
  // The list is an argument of the helper that is called with the import, so it follows the import.
  return [...code.matchAll(VITE_CALL)].flatMap(({ 3: indexes }, at, calls) => {
    const imported = calls[at - 1]?.[2];
    return indexes && imported ? [[imported, ...indexes.split(',').flatMap((index) => urls[Number(index)] ?? [])]] : [];
  });
}

export function scanLazyLoads(code: string): LazyScan {
  return {
    preloads: preloadsIn(code),
    requests: Array.from(code.matchAll(WEBPACK_CALLS), ([calls]) => idsIn(calls)),
    ids: idsIn(WEBPACK_IDS.exec(code.slice(0, 2000))?.[1] ?? ''),
  };
}

/** webpack gives a chunk's script and its style sheet the same name, apart from the hash and the folder. */
const chunkNameOf = ({ name }: FileNode): string => path.posix.basename(name).replace(/(?:-[\da-f]{8,})?\..*/, '');

/** Gives the function that lists a file's `import()` calls. */
export function lazyLoadFinder(
  scans: ReadonlyMap<FileNode, LazyScan>,
  { files, resolve }: Analysis,
): (from: FileNode) => LazyLoad[] {
  const byId = new Map([...scans].flatMap(([file, { ids }]) => ids.map((id) => [id, file] as const)));
  const sheets = groupBy(
    files.filter(({ type }) => type === 'style'),
    chunkNameOf,
  );
  const loadsOf = (from: FileNode): LazyLoad[] => {
    const { preloads = [], requests = [] } = scans.get(from) ?? {};
    const preloaded = groupBy(preloads, ([url]) => resolve(from, url!));
    const imports = [...from.links.values()].filter(({ kind }) => kind === 'dynamic');
    return [
      ...imports.map(({ to }) => ({
        chunk: to,
        files: [to, ...(preloaded.get(to) ?? []).flat().flatMap((url) => resolve(from, url) ?? [])],
      })),
      ...requests.flatMap((ids) => {
        const chunks = ids.flatMap((id) => byId.get(id) ?? []);
        const styles = chunks.flatMap((chunk) => sheets.get(chunkNameOf(chunk)) ?? []);
        return chunks.length > 0 ? { chunk: chunks.at(-1)!, files: [...chunks, ...styles] } : [];
      }),
    ];
  };
  const loads = new Map(files.map((file) => [file, loadsOf(file)]));
  return (from) => loads.get(from)!;
}
