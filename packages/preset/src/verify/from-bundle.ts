import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { Build, type BuildFile, type Folder, listFolder, throughCopies } from '@mapchain/inspect/bundle';
import { type Bundle, deployedFolders, finalContent, mapName, type Output } from '@mapchain/pipeline';

type Contents = Map<string, () => string | Uint8Array>;

function folderOf(root: string, isDeployed: boolean, contents: Contents): Folder {
  const files = [...contents.keys()].sort().map((name): [string, BuildFile] => {
    const read = (): Uint8Array => {
      const content = contents.get(name)!();
      return typeof content === 'string' ? Buffer.from(content) : content;
    };
    return [name, { name, path: path.join(root, name), isDeployed, read, stamp: () => '' }];
  });
  return { root, files: new Map(files), isStale: () => false };
}

/** The files that the host copies into the output folder as they are. */
function copiedFiles(bundle: Bundle, output: Output): Contents {
  const folders = deployedFolders(output).filter((folder) => folder !== bundle.outDir && fs.existsSync(folder));
  const files = folders.flatMap((folder) => {
    const root = fs.realpathSync(folder);
    return [...listFolder(folder, root, true, [path.parse(root).root]).files.values()];
  });
  return new Map(files.map((file) => [file.name, () => file.read()]));
}

/** The folders as they will be once the bundle is written. `earlier` has the paths of other outputs' files. */
export function buildFromBundle(bundle: Bundle, output: Output, earlier: ReadonlySet<string>): Build {
  const { outDir } = bundle;
  const deployed = copiedFiles(bundle, output);
  const privateMaps = new Map<string, Contents>();
  for (const file of bundle.files) {
    const { map } = file;
    deployed.set(file.name, () => finalContent(file));
    if (!map || map.mode === 'inline') continue;
    if (map.dir !== undefined && !privateMaps.has(map.dir)) privateMaps.set(map.dir, new Map());
    (map.dir === undefined ? deployed : privateMaps.get(map.dir)!).set(mapName(file), () => map.data.toString());
  }
  const expects = (name: string): boolean => {
    const file = path.join(outDir, name);
    return earlier.has(file) || (isInside(outDir, file) && fs.existsSync(file));
  };
  return new Build(
    throughCopies({ ...folderOf(outDir, true, deployed), expects }),
    Array.from(privateMaps, ([dir, contents]) => folderOf(dir, false, contents)),
  );
}
