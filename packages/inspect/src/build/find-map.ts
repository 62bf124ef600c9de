import path from 'node:path';
import { findMapComment, fromDataUrl } from '@mapchain/core/internal';
import { linkedName, namesFor } from '@mapchain/release';
import type { Build } from './build.ts';
import { haveSameContent } from './content.ts';
import { debugIdOfCode, debugIdOfMap, sameId } from './debug-id.ts';
import { isStyleSheet, looksHashed } from './names.ts';
import type { BuildFile } from './types.ts';

export interface FoundMap {
  via: 'inline' | 'link' | 'name' | 'debug-id';
  /** The file that holds the map. For an inline map that is the script or style sheet itself. */
  file: BuildFile;
  read(): string | Uint8Array;
}

export interface MapSearch {
  /** The URL in the file's comment. */
  link: string | undefined;
  /** That comment up to its `=`. */
  linkOpening: string | undefined;
  /** The ID in the file's comment. */
  debugId: string | undefined;
  /** Its debug ID differs from the file's only if no map has the right one. */
  map: FoundMap | undefined;
}

export function mapInFile(file: BuildFile, via: FoundMap['via']): FoundMap {
  return { via, file, read: () => file.read() };
}

/** The file, in any folder, whose whole name is the longest end of a URL's path. */
export function fileAtEndOf(build: Build, url: string): BuildFile | undefined {
  const folders = [build.deploy, ...build.maps];
  return namesFor(url)
    .flatMap((name) => folders.map(({ files }) => files.get(name)))
    .find(Boolean);
}

/** The map with this debug ID, in any folder. Those of `likely` are tried first, since each try reads a file. */
export function mapWithId(build: Build, id: string, likely: readonly BuildFile[]): FoundMap | undefined {
  const hasId = (file: BuildFile): boolean => file.name.endsWith('.map') && sameId(debugIdOfMap(file) ?? '', id);
  const file = likely.find(hasId) ?? build.allFiles().find(hasId);
  return file && mapInFile(file, 'debug-id');
}

function byLink(build: Build, file: BuildFile, link: string): FoundMap | undefined {
  if (/^data:/i.test(link)) return { via: 'inline', file, read: () => fromDataUrl(link) ?? '' };
  // The link is followed on disk, since it may lead out of the deploy folder and into a folder of maps.
  const relative = linkedName(link, '.');
  const target = relative ? build.fileAt(path.resolve(path.dirname(file.path), relative)) : fileAtEndOf(build, link);
  return target && mapInFile(target, 'link');
}

function byName(build: Build, file: BuildFile, link: string | undefined): FoundMap | undefined {
  // A map that was moved to a private folder after the build still has the name in its file's link.
  const names = [(link && linkedName(link, file.name)) ?? [], `${file.name}.map`].flat();
  const found = [
    build.fileAt(`${file.path}.map`),
    // The maps of a further server lie in a folder that is called like its own.
    ...build.maps.map((folder) => folder.files.get(`${path.basename(build.deploy.root)}/${file.name}.map`)),
    ...build.maps.flatMap((folder) => names.map((name) => folder.files.get(name))),
    // Only a hashed name is proof enough to take a map from some other sub-folder.
    ...names.filter(looksHashed).map((name) => {
      const alike = build.filesCalled(path.posix.basename(name));
      return areIdentical(alike) ? alike[0] : undefined;
    }),
  ].find(Boolean);
  return found && mapInFile(found, 'name');
}

export function areIdentical(files: readonly BuildFile[]): boolean {
  return files.slice(1).every((file) => haveSameContent(files[0]!, file));
}

/** Looks for the map of a script or style sheet: by its link, then by its name, then by its debug ID. */
export function findMap(build: Build, file: BuildFile, code: string): MapSearch {
  const comment = findMapComment(code, isStyleSheet(file.name) ? 'css' : 'js');
  const link = comment?.url;
  const linkOpening = comment && code.slice(comment.start, code.indexOf('=', comment.start) + 1);
  const debugId = debugIdOfCode(code);
  const map = (link === undefined ? undefined : byLink(build, file, link)) ?? byName(build, file, link);
  if (debugId === undefined || map?.via === 'inline' || map?.via === 'link') return { link, linkOpening, debugId, map };
  if (map && sameId(debugIdOfMap(map.file) ?? '', debugId)) return { link, linkOpening, debugId, map };
  const likely = build.filesCalled(`${path.posix.basename(file.name)}.map`);
  return { link, linkOpening, debugId, map: mapWithId(build, debugId, likely) ?? map };
}
