import { decodeText } from '@mapchain/core/internal';
import { KEPT_LIST, type KeptList, parseKeptList } from '@mapchain/release';
import { Build } from './build.ts';

/** The files of earlier releases that `hash({ keep })` has put into the deploy folder. */
export function keptFilesOf({ deploy }: Build): KeptList {
  try {
    const list = deploy.files.get(KEPT_LIST);
    return (list && parseKeptList(decodeText(list.read()))) ?? new Map();
  } catch {
    // Without a list, every file counts as the release's own.
    return new Map();
  }
}

/** The build as it would be without `keep`. */
export function withoutKeptFiles(build: Build, kept: KeptList = keptFilesOf(build)): Build {
  if (kept.size === 0) return build;
  // A file and its compressed copies go together, whichever of them the list names.
  const all = build.deploy.files;
  const names = new Set([KEPT_LIST, ...kept.keys()].map((name) => all.get(name)?.original ?? name));
  const files = new Map([...all].filter(([name, { original }]) => !names.has(original ?? name)));
  return new Build({ ...build.deploy, files }, build.maps);
}
