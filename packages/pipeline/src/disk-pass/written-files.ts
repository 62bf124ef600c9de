// What the model of a written folder knows of each file. It comes from the build's own record, never from a name's shape.
import { sha256 } from '@mapchain/release';
import type { Output } from '../hosts/contract/host-output.ts';
import { othersMayWrite } from '../hosts/facts.ts';
import { finalContent } from '../model/final-content.ts';
import { hasMapFile, mapName } from '../model/map-location.ts';
import type { Bundle, BundleFile } from '../model/types.ts';

export interface WrittenFile {
  /** From the top of the output folder. */
  name: string;
  /** Whether a page can go on loading the file by this name in later releases. A hashed file's map counts too. */
  isHashed: boolean;
  /** For a script or a style sheet that hash() has named, its name with `*` in the place of its hash. */
  unhashedName?: string | undefined;
  /** The SHA-256 digest of the bytes that gave the file its name. It is taken only if another plugin may change them. */
  digest?: string | undefined;
  /** For a map, the name of its file. */
  mapOf?: string;
  /** Whether one of the user's options asks for the file, as for a map or a manifest. */
  isAskedFor: boolean;
  /** The plugin that took the file out of the bundle, so that it was never written. */
  removedBy?: string;
}

function describe(file: BundleFile, { host, jobs }: Output, takesDigests: boolean): WrittenFile[] {
  const { name, hostName, kind, map, hashedBy, unhashedName } = file;
  const isHashed = hashedBy !== undefined;
  const digest = takesDigests && hashedBy === 'mapchain' ? sha256(finalContent(file)) : undefined;
  // Plugins move pages on purpose.
  const own = { name, isHashed, unhashedName, digest, isAskedFor: hostName === undefined && kind === 'other' };
  // Whether type declarations get maps is up to the plugin that writes them.
  const isAskedFor = jobs.has('sourcemaps') && !/\.d\.[cm]?ts$/.test(name);
  const ofMap = { name: mapName(file), isHashed, mapOf: name, isAskedFor };
  if (!map || map.withheld?.isAskedFor) {
    const removedBy = map?.withheld?.by ?? host.history.removed.get(`${hostName}.map`)?.plugin;
    return removedBy ? [own, { ...ofMap, isHashed: false, removedBy }] : [own];
  }
  if (!hasMapFile(file)) return [own];
  return [own, { ...ofMap, digest: takesDigests && map.isNamedByBytes ? sha256(map.data.toBytes()) : undefined }];
}

/** The files that a finished bundle puts into its output folder. */
export function writtenFilesOf(bundle: Bundle, output: Output): WrittenFile[] {
  const takesDigests = othersMayWrite(output);
  return bundle.files.flatMap((file) => describe(file, output, takesDigests));
}
