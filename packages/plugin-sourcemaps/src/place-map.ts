import { inspect } from 'node:util';
import { pathToUrl } from '@mapchain/core';
import { type BundleFile, type FileMap, slotsIn } from '@mapchain/pipeline';
import { invalidOption, MODES, type ResolvedOptions, type SourcemapMode } from './options.ts';

/** A name as the host would have given it. Until files are named, `hash()` keeps a stand-in in the hash's place. */
export function hostsName(name: string): string {
  return slotsIn(name).reduce((result, slot) => result.replace(slot.standIn, slot.hostHash), name);
}

/** The mode for a file that has a map. */
export function modeOf(file: BundleFile, { mode, dir, css }: ResolvedOptions): SourcemapMode {
  if (!file.map || (file.kind === 'css' && !css)) return 'none';
  const chosen = typeof mode === 'function' ? mode(hostsName(file.name)) : mode;
  const found = chosen ?? file.map.mode;
  const returned = `Option "mode" returned ${inspect(chosen)} for ${hostsName(file.name)}`;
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
