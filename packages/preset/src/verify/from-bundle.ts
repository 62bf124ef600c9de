import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import {
  Build,
  type BuildFile,
  contentInMemory,
  type FileContent,
  type Folder,
  listFolder,
  throughCopies,
} from '@mapchain/inspect/bundle';
import { type Bundle, deployedFolders, finalContent, mapName, type Output } from '@mapchain/pipeline';

type Contents = Map<string, FileContent>;

function inMemory(contentOf: () => string | Uint8Array): FileContent {
  return contentInMemory(() => {
    const content = contentOf();
    return typeof content === 'string' ? Buffer.from(content) : content;
  });
}

function folderOf(root: string, isDeployed: boolean, contents: Contents): Folder {
  const files = [...contents.keys()].sort().map((name): [string, BuildFile] => {
    return [name, { ...contents.get(name)!, name, path: path.join(root, name), isDeployed, stamp: () => '' }];
  });
  return { root, files: new Map(files), skipped: [], isStale: () => false };
}

/** The files that the host copies into the output folder as they are. */
function copiedFiles(bundle: Bundle, output: Output): Contents {
  const folders = deployedFolders(output).filter((folder) => folder !== bundle.outDir && fs.existsSync(folder));
  const files = folders.flatMap((folder) => [...listFolder(folder, fs.realpathSync(folder), true).files.values()]);
  return new Map(files.map((file) => [file.name, file]));
}

/** The folders as they will be once the bundle is written. `earlier` has the paths of other outputs' files. */
export function buildFromBundle(bundle: Bundle, output: Output, earlier: ReadonlySet<string>): Build {
  const { outDir } = bundle;
  const deployed = copiedFiles(bundle, output);
  const privateMaps = new Map<string, Contents>();
  for (const file of bundle.files) {
    const { map } = file;
    deployed.set(
      file.name,
      inMemory(() => finalContent(file)),
    );
    if (!map || map.mode === 'inline') continue;
    if (map.dir !== undefined && !privateMaps.has(map.dir)) privateMaps.set(map.dir, new Map());
    (map.dir === undefined ? deployed : privateMaps.get(map.dir)!).set(
      mapName(file),
      inMemory(() => map.data.toString()),
    );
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
