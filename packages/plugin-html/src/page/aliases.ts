// A template is written before the build has names, so it calls a file by its source or by its name without a hash.
import path from 'node:path';
import { hasScheme, urlToPath } from '@mapchain/core/internal';
import type { BundleFile } from '@mapchain/pipeline';
import { withoutQuery } from '@mapchain/release';
import type { PageOptions } from '../options.ts';
import { perSite, type Site } from './site.ts';

/** Entries and assets by the absolute paths of their sources, and by where they would lie without a hash. */
export const aliasesOf: (site: Site) => Map<string, BundleFile> = perSite(({ bundle: { root, outDir, files } }) => {
  const aliases = new Map<string, BundleFile>();
  for (const file of files) {
    const { chunk, asset } = file;
    if (chunk && !chunk.isEntry) continue;
    const sources = chunk ? [chunk.facadeModuleId] : (asset?.originalFileNames ?? []);
    const names = chunk
      ? [chunk.name + path.extname(file.name), chunk.preliminaryName.replace(/[-._]?!~\{.+?\}~/, '')]
      : (asset?.names ?? []).flatMap((name) => [name, path.join(path.dirname(file.name), path.basename(name))]);
    for (const source of sources) if (source) aliases.set(path.resolve(root, source), file);
    for (const name of [...names, file.hostName ?? file.name]) aliases.set(path.join(outDir, name), file);
  }
  // A template function writes final names, but does not know of a `<base>` in its own page.
  for (const file of files) aliases.set(path.join(outDir, file.name), file);
  return aliases;
});

/** The source file that a URL in a template names: from the project's root if it starts with a slash, else from the template. */
export function sourceAt(root: string, { template }: PageOptions, url: string): string | undefined {
  if (hasScheme(url) || url.startsWith('//')) return undefined;
  const folder =
    typeof template === 'string' && !url.startsWith('/') ? path.dirname(path.resolve(root, template)) : root;
  return path.join(folder, urlToPath(withoutQuery(url)));
}
