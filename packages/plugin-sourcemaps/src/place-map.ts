import path from 'node:path';
import { inspect } from 'node:util';
import { pathToUrl } from '@mapchain/core/internal';
import { type Bundle, type BundleFile, type FileMap, hostMapSettings, type Output } from '@mapchain/pipeline';
import { withHostHashes } from '@mapchain/release';
import { invalidOption, MODES, type ResolvedOptions, type SourcemapMode } from './options.ts';

/** The mode for the file of this name. `fallback` counts where the option says nothing. */
export function modeOf(name: string, { mode, dir }: ResolvedOptions, fallback: SourcemapMode): SourcemapMode {
  const chosen = typeof mode === 'function' ? mode(withHostHashes(name)) : mode;
  const found = chosen ?? fallback;
  const returned = `Option "mode" returned ${inspect(chosen)} for ${withHostHashes(name)}`;
  if (!MODES.includes(found)) throw invalidOption(`${returned}: use ${MODES.map((each) => `'${each}'`).join(', ')}.`);
  if (dir === undefined || (found !== 'inline' && found !== 'both')) return found;
  if (chosen === undefined) return 'linked';
  throw invalidOption(`${returned}, but with "dir" no map may ship with its file. Use 'linked' or 'hidden'.`);
}

/** The function that gives a map's link. */
export function linkMaker(url: ResolvedOptions['url']): FileMap['url'] {
  if (url === undefined) return undefined;
  if (typeof url === 'string') return (name) => `${url}${url.endsWith('/') ? '' : '/'}${pathToUrl(name)}`;
  return (name) => {
    const link: unknown = url(name);
    if (typeof link === 'string' && link !== '') return link;
    throw invalidOption(`Option "url" returned ${inspect(link)} for ${name}: return a URL, or use mode 'hidden'.`);
  };
}

/** How the file's map is to be written, or `undefined` if it is to have none. */
export function placeOf(
  output: Output,
  bundle: Bundle,
  { name, kind, chunk, map }: BundleFile,
  options: ResolvedOptions,
): Omit<FileMap, 'data'> | undefined {
  if (!map || (kind === 'css' && !options.css)) return undefined;
  const host = hostMapSettings(output);
  // A chunk's map already has the host's mode, or the mode that another plugin chose. Other files take the host's
  // setting here.
  const mode = modeOf(name, options, chunk ? map.mode : (host?.mode ?? 'none'));
  if (mode === 'none') return undefined;
  const dir = options.dir && path.resolve(bundle.root, options.dir);
  // A link that another plugin made points into the output, so it is of no use once the map moves to `dir`.
  const url = linkMaker(options.url) ?? (dir ? undefined : map.url) ?? host?.url;
  // With 'both', the inline map and the map file share their relative sources, so the map file must lie beside its
  // file.
  return { mode, dir, url, name: mode === 'both' ? undefined : map.name };
}
