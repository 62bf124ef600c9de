// Works out which of the recorded CSS modules Vite joined into each style sheet.
import type { HostAsset, HostBundle, HostChunk } from '../../hosts/contract/types.ts';
import type { BundleFile } from '../../model/types.ts';

/** Whether this is the module behind a `?url` import, which becomes a style sheet of its own. */
export function isImportedByUrl({ id }: { id: string }): boolean {
  return /[?&]transform-only\b/.test(id);
}

/** The order in which Vite joins the chunks' CSS: entries before lazy chunks, and imports before their importers. */
function inLoadOrder(chunks: HostChunk[]): HostChunk[] {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const queue = new Set(chunks.filter((chunk) => chunk.isEntry).map((chunk) => chunk.fileName));
  const ordered: HostChunk[] = [];
  const visit = (name: string): void => {
    const chunk = byName.get(name);
    if (!chunk) return;
    byName.delete(name);
    for (const imported of chunk.imports) visit(imported);
    for (const lazy of chunk.dynamicImports) queue.add(lazy);
    ordered.push(chunk);
  };
  for (const name of queue) visit(name);
  return ordered;
}

/**
 * Returns a function that says which modules a style sheet was made from. `finish` is the `generateBundle` of
 * `vite:css-post`, which removes the chunks that hold only CSS.
 */
export async function groupStyles<Module extends { id: string; file: string }>(
  bundle: HostBundle,
  modules: Map<string, Module>,
  isSplit: boolean,
  finish: () => unknown,
): Promise<(sheet: BundleFile) => Module[]> {
  const sheets = new Map<string, Module[]>();
  const chunks = Object.values(bundle).filter((item) => item.type === 'chunk');
  const all: Module[][] = [];
  const forUrls: Module[] = [];
  for (const chunk of isSplit ? chunks : inLoadOrder(chunks)) {
    const found = chunk.moduleIds.flatMap((id) => modules.get(id) ?? []);
    const own = found.filter((module) => !isImportedByUrl(module));
    forUrls.push(...found.filter(isImportedByUrl));
    all.push(own);
    for (const name of chunk.viteMetadata?.importedCss ?? []) if (!sheets.has(name)) sheets.set(name, own);
  }
  await finish();

  // A later plugin may rename a sheet, or edit it.
  const byText = new Map(
    [...sheets].map(([name, own]) => [String((bundle[name] as HostAsset | undefined)?.source), own]),
  );
  return ({ name, content, asset }) => {
    const original = asset?.originalFileNames[0];
    if (!isSplit && original === 'style.css') return all.flat();
    const isOriginal = ({ file }: Module): boolean => file === original || file.endsWith(`/${original}`);
    return sheets.get(name) ?? byText.get(String(content)) ?? forUrls.filter(isOriginal);
  };
}
