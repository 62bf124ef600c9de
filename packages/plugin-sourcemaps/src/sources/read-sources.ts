import { type MapDraft, rootedSources, toPosix } from '@mapchain/core/internal';
import type { Output } from '@mapchain/pipeline';
import { publicFileOf } from '../host/generated-sources.ts';
import { locateSource } from './locate-source.ts';
import type { Packages } from './packages.ts';
import { Source } from './source.ts';

/** A map's sources. One without a name is `undefined`. */
export type Sources = (Source | undefined)[];

/** The sources of a map whose relative names start at `folder`. */
export function readSources(output: Output, map: MapDraft, folder: string, packages: Packages): Sources {
  const root = toPosix(output.root);
  return rootedSources(map.fields).map((name) => {
    if (!name) return undefined;
    const located = locateSource(name, folder, root);
    const id = (located.isFile && publicFileOf(output, located.id)) || located.id;
    const source = new Source({ ...located, id }, root, packages);
    if (source.file) packages.note(source.file);
    return source;
  });
}
