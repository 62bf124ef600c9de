// The entries of a bundle, and the style sheets that belong to each. Pages and the manifest must agree on both.
import path from 'node:path';
import { urlToPath } from '@mapchain/core/internal';
import type { Output } from '../hosts/contract/host-output.ts';
import { preloadListOf } from '../hosts/vite/outputs.ts';
import type { Bundle, BundleFile } from '../model/types.ts';

export interface Entry {
  name: string;
  /** A chunk, or a style sheet that is an input of Vite's. */
  file: BundleFile;
  /** The absolute path of its input file, or the ID of its virtual module. */
  source: string | undefined;
  /** False for a chunk that a plugin emitted, such as a worker. Hosts flag those as entries too. */
  isInput: boolean;
}

/** Whether an input is a style sheet, in one of the languages that Vite compiles. */
export function isStyleSource(id: string): boolean {
  return /\.(?:css|less|s[ac]ss|styl(?:us)?|p(?:ost)?css|sss)$/i.test(id);
}

/** The build's inputs as pairs of a name and an ID, in the user's order where the host tells it. */
export function namedInputs({ host: { input, adapter } }: Output): [name: string, id: string][] {
  if (Array.isArray(input)) return input.map((id) => [path.parse(id).name, id]);
  return adapter.bundle.inputNames(input).map((name) => [name, input[name]!]);
}

/** Vite drops the empty chunk of an input that is a style sheet, and keeps only the asset. */
function styleEntry({ root, files }: Bundle, name: string, id: string): Entry | undefined {
  const source = path.resolve(root, id);
  const styles = isStyleSource(id) ? files.filter(({ kind, asset }) => kind === 'css' && asset) : [];
  const file =
    styles.find(({ asset }) => asset!.originalFileNames.some((each) => path.resolve(root, each) === source)) ??
    // An input may be given by a package's name or an alias, which is no path.
    styles.find(({ asset }) => asset!.names.some((each) => path.basename(each) === `${path.basename(name)}.css`));
  return file && { name, file, source: path.resolve(root, file.asset!.originalFileNames[0] ?? id), isInput: true };
}

/** Lists the entries of the user's `input` in its order, and then those that plugins emitted. */
export function findEntries(output: Output, bundle: Bundle): Entry[] {
  const chunks = bundle.files.flatMap((file): Entry | [] =>
    file.chunk?.isEntry ? { name: file.chunk.name, file, source: file.chunk.facadeModuleId, isInput: false } : [],
  );
  const byName = new Map(chunks.map((entry) => [entry.name, entry]));
  const bySource = new Map(chunks.map((entry) => [path.resolve(entry.source ?? ''), entry]));
  const isList = Array.isArray(output.host.input);
  const found = namedInputs(output).map(
    ([name, id]) =>
      (isList ? bySource.get(path.resolve(bundle.root, id)) : undefined) ??
      (output.host.vite && styleEntry(bundle, name, id)) ??
      byName.get(name),
  );
  const inputs = new Set(found.filter((entry) => entry !== undefined));
  // A virtual input cannot be found by its path. If an input is missing, any other entry chunk may be that one.
  const isComplete = inputs.size > 0 && !found.includes(undefined);
  return [...new Set([...inputs, ...chunks])].map((entry) => ({ ...entry, isInput: inputs.has(entry) || !isComplete }));
}

/**
 * Makes a function that picks, from style sheets that the host ties to no chunk, those for a page with some entries.
 * A style sheet that is an entry itself, or is named after one, belongs to that entry. The others apply to all.
 */
export function looseStyleFinder(
  styles: readonly BundleFile[],
  entries: readonly Entry[],
): (own: readonly BundleFile[]) => BundleFile[] {
  const byName = new Map(entries.map(({ name, file }) => [`${name}.css`, file]));
  const entryFiles = new Set(entries.map(({ file }) => file));
  const byOwner = new Map<BundleFile | undefined, number[]>();
  for (const [index, file] of styles.entries()) {
    const owner = entryFiles.has(file) ? file : byName.get(file.asset?.names[0] ?? file.name);
    if (!byOwner.has(owner)) byOwner.set(owner, []);
    byOwner.get(owner)!.push(index);
  }
  return (own) => {
    const owners = new Set(own.every(({ kind }) => kind === 'css') && own.length > 0 ? own : [undefined, ...own]);
    const indexes = [...owners].flatMap((owner) => byOwner.get(owner) ?? []);
    return indexes.sort((a, b) => a - b).map((index) => styles[index]!);
  };
}

/**
 * For each chunk that uses Vite's preload helper, the style sheets in its list of files to preload. A style sheet that
 * is imported by itself, as in `import('./theme.css')`, is recorded nowhere else.
 */
export function preloadedStyles({ files, importMap }: Bundle): Map<BundleFile, BundleFile[]> {
  // The list may hold stable names, and any URL that `renderBuiltUrl` gave, so only a name's last part is compared.
  const byBaseName = new Map<string, BundleFile[]>();
  for (const [name, file] of [...files.map((each) => [each.name, each] as const), ...(importMap?.imports ?? [])]) {
    const key = path.posix.basename(name);
    if (file.kind === 'css') byBaseName.set(key, [...(byBaseName.get(key) ?? []), file]);
  }
  const preloaded = new Map<BundleFile, BundleFile[]>();
  for (const file of files) {
    const list = file.chunk && preloadListOf(file.content as string);
    if (!list) continue;
    const names = (file.content as string).slice(list.start, list.end).match(/[^"/]+\.css\b/g) ?? [];
    const styles = names.flatMap((name) => byBaseName.get(name) ?? byBaseName.get(urlToPath(name)) ?? []);
    preloaded.set(file, [...new Set(styles)]);
  }
  return preloaded;
}
