// Why a picture, a font or another asset is in the build: some file holds its URL. The asset's chain is that of the
// source which the URL comes from, or else that of the file, with one more step.
import path from 'node:path';
import type { Importer, ImportStep } from '@mapchain/report';
import { groupBy } from '../../group-by.ts';
import type { Copy, FileLink, FileNode } from '../model/types.ts';
import type { Place } from '../scan/places.ts';
import type { Chains } from './chains.ts';

/** The first URL of an asset in one file. */
export interface AssetMention {
  asset: string;
  /** The file that holds the URL. It is given by its name if it is an asset too, such as a web app manifest. */
  holder: FileNode | string;
  place: Place;
  origin: FileLink['origin'];
}

type Link = Pick<ImportStep, 'line' | 'statement' | 'inferred'> & { from: number };

/** The import whose file has the asset's name, less the hash. Of `hero.png` and `hero-wide.png`, the longer fits better. */
function importOf(asset: string, copies: readonly Copy[]): (Place & { copy: Copy }) | undefined {
  const { name, ext } = path.posix.parse(asset);
  const fitting = copies.flatMap((copy) =>
    (copy.module.scan?.imports ?? []).flatMap(({ specifier, line, statement }) => {
      if (!specifier.includes(ext)) return [];
      const stem = path.posix.basename(specifier.replace(/[?#].*/, ''), ext);
      const fits = name.startsWith(stem) && /^(?:[.-]|$)/.test(name.slice(stem.length));
      return fits ? { copy, line, statement, fit: stem.length } : [];
    }),
  );
  return fitting.sort((a, b) => b.fit - a.fit)[0];
}

/** `undefined` if the maps do not tell which source the URL comes from. */
function linkFromSource({ asset, holder, origin }: AssetMention, { ofCopy }: Chains): Link | undefined {
  if (typeof holder === 'string') return undefined;
  const extension = path.posix.extname(asset);
  // Most bundlers make a module of the asset, which exports its URL.
  if (origin?.copy.module.path.endsWith(extension))
    return { from: ofCopy.get(origin.copy)!, line: null, statement: null, inferred: null };
  // Where that module has no mapping, the URL only seems to come from the source in front of it.
  const written = holder.type === 'style' || origin?.statement?.includes(extension) ? origin : undefined;
  const found = written ?? importOf(asset, holder.copies);
  if (!found) return undefined;
  const { copy, line, statement = null } = found;
  return { from: ofCopy.get(copy)!, line, statement, inferred: written ? null : 'path' };
}

/** Adds a step and its importers to `chains` for each asset that a file names, and returns the steps by asset. */
export function addAssetSteps(mentions: readonly AssetMention[], chains: Chains): Map<string, number> {
  const { steps, ofFile, importers } = chains;
  const ofAsset = new Map<string, number>();
  // A page that loads no code has no step yet.
  for (const { holder } of mentions) {
    if (typeof holder === 'string' || ofFile.has(holder)) continue;
    const start = { source: null, from: null, line: null, statement: null, inferred: null };
    ofFile.set(holder, steps.push({ file: holder.name, kind: 'start', ...start }) - 1);
    importers.push([]);
  }
  const linkOf = (mention: AssetMention): Link[] => {
    const { holder, place } = mention;
    const from = typeof holder === 'string' ? ofAsset.get(holder) : ofFile.get(holder);
    return from === undefined ? [] : [linkFromSource(mention, chains) ?? { from, ...place, inferred: null }];
  };
  // The module that a bundler makes of an asset is no use of it, but the imports of that module are.
  const usersOf = ({ from, line, inferred }: Link): Importer[] =>
    line === null ? importers[from]! : [{ step: from, line, kind: 'url', isInferred: inferred !== null }];
  const addSteps = (list: readonly AssetMention[]): void => {
    for (const [asset, alike] of groupBy(list, (mention) => mention.asset)) {
      const links = ofAsset.has(asset) ? [] : alike.flatMap(linkOf).sort((a, b) => a.from - b.from);
      const best = links.find(({ from }) => steps[from]!.source !== null) ?? links[0];
      if (!best) continue;
      const step = steps.push({ file: asset, source: null, kind: 'url', ...best }) - 1;
      ofAsset.set(asset, step);
      importers[step] = links.flatMap(usersOf);
    }
  };
  // A service worker names every file that it caches, so it is the reason only for what nothing else names.
  addSteps(mentions.filter(({ holder }) => typeof holder !== 'string' && holder.runtime !== 'worker'));
  addSteps(mentions.filter(({ holder }) => typeof holder === 'string'));
  addSteps(mentions);
  return ofAsset;
}
