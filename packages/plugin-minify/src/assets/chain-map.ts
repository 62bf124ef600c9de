import path from 'node:path';
import {
  composeMap,
  ignoredSources,
  MapDraft,
  readMappings,
  relativePath,
  rootedSources,
  SourceNode,
} from '@mapchain/core/internal';
import type { Bundle, BundleFile, FileMap } from '@mapchain/pipeline';
import type { Mappings } from '../engines/types.ts';

/** The files on disk that an asset was emitted from. */
export function originsOf(bundle: Bundle, file: BundleFile): string[] {
  return (file.asset?.originalFileNames ?? []).map((name) => path.resolve(bundle.root, name));
}

/** Chains an engine's map through the map that the asset came with. */
export function chainMap(old: FileMap, input: string, map: Mappings): FileMap {
  const { fields } = old.data;
  const node = new SourceNode(null, input);
  node.link = {
    table: readMappings(old.data.toObject()),
    names: fields.names,
    originals: rootedSources(fields).map((name, at) => new SourceNode(name, fields.sourcesContent?.[at] ?? null)),
    ignored: ignoredSources(fields),
    keepsFromLine: Infinity,
  };
  const data = new MapDraft({ version: 3, file: fields.file, debugId: fields.debugId, sources: [null], ...map });
  composeMap(data, [node]);
  return { ...old, data };
}

/** The map of an asset that came without one: its text as it was emitted is the original. */
export function firstMap(bundle: Bundle, file: BundleFile, input: string, map: Mappings): MapDraft {
  const [origin = path.join(bundle.root, file.asset?.names[0] ?? file.name)] = originsOf(bundle, file);
  const source = relativePath(path.dirname(path.join(bundle.outDir, file.name)), origin);
  const name = path.posix.basename(file.name);
  return new MapDraft({ version: 3, file: name, sources: [source], sourcesContent: [input], ...map });
}
