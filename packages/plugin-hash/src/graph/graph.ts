// The graph that files are named from: the files of a bundle, the hashes in their names, and the places where one file
// holds the hash of another. Until then, each hash is a stand-in: a marked placeholder that the host put in its place.
import path from 'node:path';
import { type BundleFile, mapName } from '@mapchain/pipeline';
import { findCompanions, type HashedName, mainSlotOf, searchableText, slotsIn, withHash } from '@mapchain/release';
import { type HashRequest, hashSlotOf } from '../host/name-patterns.ts';
import type { Settings } from '../options.ts';
import { clearMaps, type Mention, standInFinder } from './stand-ins.ts';

/** A hashed name that references can point to. `name` is as the host gave it, and `hash` is the stand-in to replace. */
export interface Target extends HashedName {
  /** The length of the final hash. */
  readonly length: number;
  /** Text that stands before the hash, and tells the file from others of its name. `value` starts with it. */
  tag?: string;
  /** The final hash, once it is known. */
  value?: string;
  /** Set when `value` is not taken from the bytes. */
  isFixed?: true;
  /** Absent for the name of a map, and of a file of another output. */
  node?: FileNode;
}

export interface FileNode {
  readonly file: BundleFile;
  /** Absent if the name has no hash. Files that are named after another share its target. */
  target?: Target;
  /** Present if the file's map has a hash of its own. */
  mapTarget?: Target;
  /** Whether the map's hash is taken from the file's code without its link, and not from the map's own bytes. */
  isMapNamedByCode?: boolean;
  /** The bytes that the map's hash was taken from, if the map is named by its own bytes. */
  mapBytes?: Uint8Array;
  references: Mention[];
}

export interface Selection extends Pick<Settings, 'isSelected' | 'maps'>, HashRequest {
  /** The files that were selected before they got a stand-in. The user's patterns need not match their new names. */
  adopted?: ReadonlySet<BundleFile>;
}

/** A target whose hash is not to be taken from its bytes. */
export function fixedTarget({ name, hash }: HashedName, value: string): Target {
  return { name, hash, length: value.length, value, isFixed: true };
}

/** The name with `hash` in the place of the stand-in, behind the tag if there is one. */
export function taggedName(target: Target, hash: string): string {
  return withHash(target, (target.tag ?? '') + hash);
}

export function finalName(target: Target): string {
  return target.value === undefined ? target.name : withHash(target, target.value);
}

/**
 * Sorts nodes by their preliminary names. The host's own order can depend on its hashes, which must not affect ours.
 */
export function inStableOrder(nodes: readonly FileNode[]): FileNode[] {
  const keyOf = ({ file }: FileNode): string => file.chunk?.preliminaryName ?? '';
  return nodes.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}

/** Whether the file's last comment holds the name of its map. */
function linksToMap({ map }: BundleFile): boolean {
  return map?.mode === 'linked' && (map.url !== undefined || map.dir === undefined);
}

function mapTargetOf(file: BundleFile, target: Target | undefined, { maps }: Selection): Target | undefined {
  if (!file.map || file.map.mode === 'inline') return undefined;
  const name = mapName(file);
  const own = mainSlotOf(slotsIn(name).filter(({ standIn }) => !target?.name.includes(standIn)));
  if (own) return { name, hash: own.standIn, length: own.length };
  if (!target || target.value !== undefined || maps === 'sibling' || !linksToMap(file)) return undefined;
  return name.includes(target.hash) ? { name, hash: target.hash, length: target.length } : undefined;
}

function createNode(file: BundleFile, selection: Selection): FileNode {
  const node: FileNode = { file, references: [] };
  const slot = hashSlotOf(file, selection);
  if (slot) {
    const { standIn: hash, hostHash, length } = slot;
    const named = { name: file.name, hash };
    const isSelected = selection.adopted?.has(file) || selection.isSelected(withHash(named, hostHash));
    node.target = { ...(isSelected ? { ...named, length } : fixedTarget(named, hostHash)), node };
    // `[chunkhash]` in `sourcemapFileNames` gives the host's hash without our mark.
    if (file.map?.name && !file.map.name.includes(hash)) file.map.name = file.map.name.replaceAll(hostHash, hash);
  }
  node.mapTarget = mapTargetOf(file, node.target, selection);
  node.isMapNamedByCode = node.mapTarget !== undefined && selection.maps === 'code' && linksToMap(file);
  return node;
}

/**
 * Makes each companion, a file that is named after another such as `app.js.LICENSE.txt`, share its owner's hash, since
 * tools find it by that name. If the owner mentions the companion, as a licence banner does, the companion is named by
 * its own bytes like a linked map, because the owner cannot contain its own hash. In a folder that is named by the
 * hash, the companion follows its owner even then, since the banner relies on both being in one folder.
 */
function joinCompanions(nodes: readonly FileNode[]): void {
  const followers = new Map<Target, Target>();
  for (const [companion, owner] of findCompanions(nodes.flatMap(({ target }) => target ?? []))) {
    const { file } = companion.node!;
    const isMentioned = owner.node!.references.some(({ target }) => target === companion);
    const isInHashedFolder = slotsIn(path.posix.dirname(file.name)).length > 0;
    if (file.chunk || (isMentioned && owner.value === undefined && !isInHashedFolder)) continue;
    followers.set(companion, owner);
    companion.node!.target = owner;
  }
  if (followers.size === 0) return;
  for (const { references } of nodes) {
    for (const reference of references) reference.target = followers.get(reference.target) ?? reference.target;
  }
}

/** The names of removed files, which get the hashes that they would have had without mapchain. */
export function removedTargets(names: readonly string[], others: readonly Target[]): Target[] {
  const taken = new Set(others.map(({ hash }) => hash));
  return names.flatMap((name) => {
    const slot = mainSlotOf(slotsIn(name));
    return slot && !taken.has(slot.standIn) ? fixedTarget({ name, hash: slot.standIn }, slot.hostHash) : [];
  });
}

export function targetsOf(nodes: readonly FileNode[]): Target[] {
  return nodes.flatMap(({ target, mapTarget }) => [target ?? [], mapTarget ?? []].flat());
}

/**
 * Builds the graph, scanning each text file once. `foreign` holds the final names from other outputs, which are used
 * for files that this output lacks. `removed` holds the names of files that are gone.
 */
export function readGraph(
  files: readonly BundleFile[],
  selection: Selection,
  foreign: readonly Target[],
  removed: readonly string[] = [],
): FileNode[] {
  const nodes = files.map((file) => createNode(file, selection));
  const own = targetsOf(nodes);
  const names = new Set(own.map(({ name }) => name));
  const present = [...own, ...foreign.filter(({ name }) => !names.has(name))];
  const targets = [...present, ...removedTargets(removed, present)];
  const find = standInFinder(targets);
  clearMaps(files, targets);
  for (const node of nodes) {
    const { name, content } = node.file;
    node.references = find(searchableText(name, content) ?? '', name);
  }
  joinCompanions(nodes);
  return nodes;
}
