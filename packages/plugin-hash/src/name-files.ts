// Naming takes two rounds. The first gives every reference its final length, which settles all positions and so all
// mappings. The second goes from the files that refer to nothing up to the entries, and only overwrites blanks.
import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import {
  blankHash,
  type BundleFile,
  digestOf,
  type DigestSettings,
  finalContent,
  findGroups,
  groupDigests,
  type GroupMember,
  stampDebugId,
} from '@mapchain/pipeline';
import { Claims } from './claims.ts';
import { editText } from './edit-text.ts';
import { type FileNode, finalName, inStableOrder, type Target } from './graph.ts';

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
    const { start, target } = reference;
    reference.start += shift;
    shift += target.length - target.hash.length;
    return { start, end: start + target.hash.length, text: target.value ?? blankHash(target.length) };
  });
  editText(node.file, edits);
  node.references = node.references.filter(({ target }) => target.value === undefined);
}

/** Overwrites the blanks whose hashes are known by now. */
function fill(node: FileNode): void {
  const edits = node.references.flatMap(({ start, target: { value } }) =>
    value === undefined ? [] : { start, end: start + value.length, text: value },
  );
  editText(node.file, edits);
  node.references = node.references.filter(({ target }) => target.value === undefined);
}

/** Puts `value` into the names of the file and of a map that follows it. */
function rename({ file, target, mapTarget }: FileNode, names: HostNames, value: string): void {
  file.name = names.file.replaceAll(target!.hash, value);
  if (file.map && !mapTarget) file.map.name = names.map?.replaceAll(target!.hash, value);
}

interface HostNames {
  file: string;
  map: string | undefined;
}

function hostNamesOf({ file }: FileNode): HostNames {
  return { file: file.name, map: file.map?.name };
}

/** A map that its file's digest covers, directly or by its name, cannot hold that file's name. */
function isCovered({ file, mapTarget }: FileNode): boolean {
  return mapTarget !== undefined || file.map?.mode === 'inline' || file.map?.mode === 'both';
}

function nameMap(node: FileNode, { settings, root, claims }: Naming): void {
  const { file, mapTarget } = node;
  if (!file.map || !mapTarget || mapTarget.value !== undefined) return;
  stampDebugId(file);
  node.mapBytes = file.map.data.toBytes();
  const digest = digestOf(node.mapBytes, settings);
  mapTarget.value = digest.slice(0, mapTarget.length);
  file.map.name = finalName(mapTarget);
  claims.claim(file.map.name, digest, `the map of ${labelOf(file, root)}`, mapTarget.length);
}

function membersOf(group: readonly FileNode[], contentOf: (file: BundleFile) => string | Uint8Array): GroupMember[] {
  const indexes = new Map(group.map((node, index) => [node.target, index]));
  return group.map(({ file, target, references }) => ({
    name: target!.name.replaceAll(target!.hash, blankHash(target!.length)),
    hash: blankHash(target!.length),
    blanked: contentOf(file),
    targets: references.map((reference) => indexes.get(reference.target)!),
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
    rename(node, names[index]!, blankHash(node.target!.length));
  }
  stampGroup(group, settings);
  for (const node of group) nameMap(node, naming);

  let digests = groupDigests(membersOf(group, finalContent), settings);
  const nameAt = ({ name, hash, length }: Target, index: number): string =>
    name.replaceAll(hash, digests[index]!.slice(0, length));
  // Equal assets can be one file. Equal chunks are two modules, each with a state of its own, and a map may differ
  // where its file does not. One more line break sets them apart and keeps their names true.
  const findTwin = (): FileNode | undefined =>
    group.find(
      ({ file, target }, index) => (file.chunk ?? file.map) && claims.hasTwin(nameAt(target!, index), digests[index]!),
    );
  for (let twin = findTwin(); twin; twin = findTwin()) {
    twin.file.content = `${twin.file.content as string}\n`;
    digests = groupDigests(membersOf(group, finalContent), settings);
  }

  for (const [index, node] of group.entries()) {
    const target = node.target!;
    target.value = digests[index]!.slice(0, target.length);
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
    if (node.target && isCovered(node)) node.file.map!.data.update({ file: undefined });
  }
  // Only a debug ID makes a map wait for its file. A map that some text mentions cannot wait even then.
  const mentioned = new Set(nodes.flatMap(({ references }) => references.map(({ target }) => target)));
  const early = nodes.filter(({ file, mapTarget }) => mapTarget && (file.debugId !== true || mentioned.has(mapTarget)));
  for (const node of early) nameMap(node, naming);

  const edgesOf = ({ references }: FileNode): FileNode[] => references.flatMap(({ target }) => target.node ?? []);
  for (const group of findGroups(inStableOrder(open), edgesOf)) nameGroup(group, naming);

  for (const node of others) {
    fill(node);
    if (node.target) rename(node, hostNamesOf(node), node.target.value!);
    nameMap(node, naming);
  }
  for (const node of nodes) {
    if (node.target && !isCovered(node)) node.file.map?.data.update({ file: path.posix.basename(node.file.name) });
  }
}
