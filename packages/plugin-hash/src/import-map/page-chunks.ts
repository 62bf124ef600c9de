// A stable name is no file, so it works only in a page that has the import map. This finds the chunks that are known to
// run in such pages and nowhere else. All others keep real names, which always work.
import path from 'node:path';
import type { Bundle, BundleFile, Output } from '@mapchain/pipeline';
import { findEntries } from '@mapchain/pipeline/entries';
import { slotsIn } from '@mapchain/release';
import type { FileNode } from '../graph/graph.ts';
import type { Mention } from '../graph/stand-ins.ts';
import { publicTexts } from '../host/import-map.ts';
import { isInUrlCall, selfStartingChunks } from './own-url.ts';

/** The chunks that pages with the import map load through their tags. */
export type PageEntries = ReadonlySet<BundleFile>;

const hasHash = ({ name }: BundleFile): boolean => slotsIn(name).length > 0;
const baseNameOf = ({ name }: BundleFile): string => path.posix.basename(name);

/** The inputs that a server is taken to load by the manifest. It would not give a fixed name to only some of those. */
function entriesOfManifest(output: Output, bundle: Bundle): BundleFile[] {
  const inputs = findEntries(output, bundle).flatMap(({ file, isInput }) => (isInput && file.chunk ? file : []));
  return inputs.some(hasHash) ? inputs.filter(hasHash) : inputs;
}

/** Call it while names still hold their stand-ins. */
export async function findPageEntries(output: Output, bundle: Bundle, hasManifest: boolean): Promise<PageEntries> {
  const entries = new Set([
    ...((await bundle.entriesOfPages?.()) ?? []),
    ...(hasManifest ? entriesOfManifest(output, bundle) : []),
  ]);
  // Anything can ask for an entry by a fixed name, as `register('/sw.js')` does. A hashed name is traced by its stand-in.
  const fixed = [...entries].filter((file) => !hasHash(file));
  const texts = fixed.length > 0 ? publicTexts(output) : [];
  for (const entry of fixed) {
    const name = baseNameOf(entry);
    const scripts = bundle.files.filter(
      ({ kind, chunk }) =>
        kind === 'js' && ![chunk?.imports, chunk?.dynamicImports].some((all) => all?.includes(entry)),
    );
    const namesIt = (text: string): boolean => text.split(/["'`/?#=> ]/).includes(name);
    const codeOf = ({ content }: BundleFile): string =>
      String(content).replace(/^const __vite__mapDeps=.*?\]\)\)\)/m, '');
    if (texts.some(namesIt) || scripts.some((file) => namesIt(codeOf(file)))) entries.delete(entry);
  }
  return entries;
}

function withImports(roots: Iterable<BundleFile>): Set<BundleFile> {
  const found = new Set(roots);
  for (const { chunk } of found) {
    for (const imported of chunk ? [...chunk.imports, ...chunk.dynamicImports] : []) found.add(imported);
  }
  return found;
}

/** The chunks that a script uses by their URL, and that may therefore run as a worker or a worklet. */
function usedByUrl({ file, references }: FileNode, mapped: ReadonlySet<Mention>): BundleFile[] {
  if (file.kind !== 'js') return [];
  const named = references.flatMap((reference) => {
    const other = reference.target.node?.file;
    if (!other?.chunk || mapped.has(reference)) return [];
    // A chunk may merely mention itself, as plugin-legacy's guard does.
    return other !== file || isInUrlCall(file.content as string, reference.start) ? other : [];
  });
  return [...(file.chunk?.assets ?? []), ...named];
}

/** The chunks that may hold stable names. `mapped` are the references that the browser resolves through the map. */
export function chunksBehindMap(
  nodes: readonly FileNode[],
  mapped: ReadonlySet<Mention>,
  entries: PageEntries,
): Set<BundleFile> {
  const files = nodes.map(({ file }) => file);
  const elsewhere = withImports([
    ...files.filter((file) => file.chunk?.isEntry && !entries.has(file)),
    ...selfStartingChunks(files),
    ...nodes.flatMap((node) => usedByUrl(node, mapped)),
  ]);
  return new Set([...withImports(entries)].filter((file) => file.chunk && !elsewhere.has(file)));
}
