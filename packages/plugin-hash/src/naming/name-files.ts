// Gives files their final names, in two rounds. The first replaces every stand-in with a blank of the final hash's
// length, which settles all positions and therefore all mappings. The second hashes the files, from those that refer to
// nothing up to the entries, and only overwrites blanks.
import path from 'node:path';
import { pathToUrl, relativePath } from '@mapchain/core/internal';
import { type BundleFile, contentBeforeLink, finalContent, stampDebugId } from '@mapchain/pipeline';
import {
  blankHash,
  digestOf,
  type DigestSettings,
  findGroups,
  groupDigests,
  type GroupMember,
  slotsIn,
  withHash,
} from '@mapchain/release';
import { editText } from '../graph/edit-text.ts';
import { type FileNode, finalName, inStableOrder, taggedName, type Target } from '../graph/graph.ts';
import { editFor } from '../graph/stand-ins.ts';
import { Claims } from './claims.ts';
import { distinctDigests } from './distinct-digests.ts';

interface Naming {
  settings: DigestSettings;
  root: string;
  claims: Claims;
}

function labelOf({ chunk, asset, name }: BundleFile, root: string): string {
  const source = chunk?.facadeModuleId ?? asset?.originalFileNames[0] ?? asset?.names[0] ?? chunk?.name ?? name;
  return path.isAbsolute(source) ? relativePath(root, source) : source;
}

/** Writes the hashes that are known and blanks for the others, and keeps the references that are still blank. */
function resize(node: FileNode): void {
  let shift = 0;
  const edits = node.references.map((reference) => {
    const edit = editFor(reference);
    reference.start += shift;
    reference.end = reference.start + edit.text.length;
    shift += edit.text.length - (edit.end - edit.start);
    return edit;
  });
  editText(node.file, edits);
  node.references = node.references.filter(({ target }) => target.value === undefined);
}

/** Overwrites the blanks whose hashes are known by now. */
function fill(node: FileNode): void {
  const edits = node.references.filter(({ target }) => target.value !== undefined).map(editFor);
  editText(node.file, edits);
  node.references = node.references.filter(({ target }) => target.value === undefined);
}

interface HostNames {
  file: string;
  map: string | undefined;
}

function hostNamesOf({ file }: FileNode): HostNames {
  return { file: file.name, map: file.map?.name };
}

/** Puts `value` into the names of the file and of a map that follows it. */
function rename({ file, target, mapTarget }: FileNode, names: HostNames, value: string): void {
  const { hash } = target!;
  file.name = withHash({ name: names.file, hash }, value);
  if (file.map && !mapTarget) file.map.name = names.map && withHash({ name: names.map, hash }, value);
}

/**
 * Fixes the form of the link from a file to its map. If folders are named by hashes, the two can land in one folder by
 * chance. The link would then get shorter and change the file after it was hashed. So the link always goes up out of
 * such a folder and down again.
 */
function fixLink({ file: { name, map }, mapTarget }: FileNode): void {
  const folder = path.posix.dirname(`/${name}`);
  if (!mapTarget || map!.dir !== undefined || slotsIn(folder).length === 0) return;
  map!.url ??= (mapName) => pathToUrl(path.posix.relative(folder, `/${mapName}`));
}

/**
 * Whether the file's hash depends on its map, because the map is inline or because the link holds the map's own hash.
 * Such a map cannot contain the file's name.
 */
function isCovered({ file, mapTarget, isMapNamedByCode }: FileNode): boolean {
  return (mapTarget !== undefined && !isMapNamedByCode) || file.map?.mode === 'inline' || file.map?.mode === 'both';
}

function unnamedMap({ file, mapTarget }: FileNode): Target | undefined {
  return file.map && mapTarget?.value === undefined ? mapTarget : undefined;
}

/** Names the maps of one file, or of the files of a cycle. */
function nameMaps(group: readonly FileNode[], { settings, root, claims }: Naming): void {
  for (const node of group) if (unnamedMap(node)) stampDebugId(node.file);
  const byCode = (node: FileNode): Target | undefined => (node.isMapNamedByCode ? unnamedMap(node) : undefined);
  // A cycle is digested as a whole, so that a map gets a new name whenever its file does.
  const digestCode = (): string[] =>
    group.length > 1
      ? groupDigests(membersOf(group, contentBeforeLink), settings)
      : [digestOf(contentBeforeLink(group[0]!.file), settings)];
  const ofCode = group.some(byCode) ? distinctDigests(group, digestCode, byCode, claims) : [];
  for (const [index, node] of group.entries()) {
    const target = unnamedMap(node);
    if (!target) continue;
    const map = node.file.map!;
    if (!node.isMapNamedByCode) node.mapBytes = map.data.toBytes();
    const digest = node.mapBytes ? digestOf(node.mapBytes, settings) : ofCode[index]!;
    target.value = digest.slice(0, target.length);
    map.name = finalName(target);
    claims.claim(map.name, digest, `the map of ${labelOf(node.file, root)}`, target.length);
  }
}

function membersOf(group: readonly FileNode[], contentOf: (file: BundleFile) => string | Uint8Array): GroupMember[] {
  const indexes = new Map(group.map((node, index) => [node.target, index]));
  return group.map(({ file, target, references }) => ({
    name: taggedName(target!, blankHash(target!.length)),
    hash: blankHash(target!.length),
    blanked: contentOf(file),
    targets: references.flatMap((reference) => (reference.shortLength ? [] : indexes.get(reference.target)!)),
  }));
}

function stampGroup(group: readonly FileNode[], settings: DigestSettings): void {
  if (!group.some(({ file }) => file.debugId === true)) return;
  const salts =
    group.length > 1
      ? groupDigests(
          membersOf(group, ({ content }) => content),
          settings,
        )
      : [];
  for (const [index, { file }] of group.entries()) stampDebugId(file, salts[index]);
}

function nameGroup(group: readonly FileNode[], naming: Naming): void {
  const { settings, root, claims } = naming;
  const names = group.map(hostNamesOf);
  for (const [index, node] of group.entries()) {
    fill(node);
    rename(node, names[index]!, (node.target!.tag ?? '') + blankHash(node.target!.length));
  }
  stampGroup(group, settings);
  nameMaps(group, naming);

  const digestAll = (): string[] => groupDigests(membersOf(group, finalContent), settings);
  const digests = distinctDigests(group, digestAll, ({ target }) => target, claims);
  for (const [index, node] of group.entries()) {
    const target = node.target!;
    target.value = (target.tag ?? '') + digests[index]!.slice(0, target.length);
    rename(node, names[index]!, target.value);
    claims.claim(node.file.name, digests[index]!, labelOf(node.file, root), target.length);
  }
  for (const node of group) fill(node);
}

/** Gives every file and map of the graph its final name, and every reference its final text. */
export function nameFiles(nodes: readonly FileNode[], settings: DigestSettings, root: string): void {
  const naming: Naming = { settings, root, claims: new Claims() };
  const isOpen = (node: FileNode): boolean => node.target?.node === node && node.target.value === undefined;
  const open = nodes.filter(isOpen);
  const others = nodes.filter((node) => !isOpen(node));
  for (const { file, target } of others) {
    // A framework may copy in an asset that another output has named, and that this one has as well.
    if (!target)
      naming.claims.reserve(file.name, file.kind === 'other' ? () => digestOf(file.content, settings) : undefined);
  }

  for (const node of nodes) {
    resize(node);
    fixLink(node);
    if (node.target && isCovered(node)) node.file.map!.data.update({ file: undefined });
  }
  // A map is normally named together with its file if it is named by the code or holds a debug ID. All other maps are
  // named now, and so is a map whose name some text needs earlier.
  const mentionedIn = (some: readonly FileNode[]): Set<Target> =>
    new Set(some.flatMap(({ references }) => references.map(({ target }) => target)));
  const [inOpen, inAny] = [mentionedIn(open), mentionedIn(nodes)];
  for (const node of inStableOrder(nodes)) {
    if (!node.mapTarget) continue;
    const isNeeded = (node.isMapNamedByCode && isOpen(node) ? inOpen : inAny).has(node.mapTarget);
    if (isNeeded || (!node.isMapNamedByCode && node.file.debugId !== true)) nameMaps([node], naming);
  }

  const edgesOf = ({ references }: FileNode): FileNode[] => references.flatMap(({ target }) => target.node ?? []);
  for (const group of findGroups(inStableOrder(open), edgesOf)) nameGroup(group, naming);

  for (const node of others) {
    fill(node);
    if (node.target) rename(node, hostNamesOf(node), node.target.value!);
    nameMaps([node], naming);
  }
  for (const node of nodes) {
    if (node.target && !isCovered(node)) node.file.map?.data.update({ file: path.posix.basename(node.file.name) });
  }
}
