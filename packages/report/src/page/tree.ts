import type { InstalledPackage } from '../page-data.ts';
import type { ShippedPart, Size } from '../sizes.ts';
import { DATA, hueOfPart, INITIAL_FILES, nameOfPart, OWN_CODE, sourcesOf } from './data.ts';
import { baseName } from './format.ts';
import { linkTo } from './route.ts';

export interface Item extends Size {
  kind: 'file' | 'package' | 'folder' | 'leaf';
  /** The keys of the levels down to it. It stays the same when a filter joins or parts levels. */
  address: string;
  name: string;
  /** What fits on a tile. */
  shortName: string;
  /** That of its originals' package, or for a file that of its largest original. `undefined` if it holds none. */
  hue: number | undefined;
  parent: Item | undefined;
  children: Map<string, Item>;
  /** The step that loads a file, or the best that leads to one of the originals in the item. */
  step?: number;
  /** The link to a leaf's code. */
  code?: string;
  /** The shipped file that holds a leaf, if that is not among its ancestors. */
  within?: string;
  /** The package of a leaf. */
  installed?: InstalledPackage;
  /** Whether some page loads a leaf at once. */
  isInitial?: boolean;
}

export interface Selection {
  name: string;
  files: ReadonlySet<string>;
}

export interface TreeOptions {
  byPackage: boolean;
  /** Only what has all of these words in its path or its package's name is in the tree. */
  query: string;
  /** The files to show, if not all. */
  selection: Selection | undefined;
}

type Level = Pick<Item, 'kind' | 'name'> & Partial<Item> & { key: string };

export const addressOf = (keys: string[]): string => keys.map((key) => key.replaceAll('|', '¦')).join('|');

function itemOf({ key, ...level }: Level, parent?: Item): Item {
  const address = (parent?.address ? `${parent.address}|` : '') + addressOf([key]);
  return { address, shortName: level.name, hue: undefined, bytes: 0, gzip: 0, parent, children: new Map(), ...level };
}

function addLeaf(root: Item, levels: Level[], { bytes, gzip }: Size): void {
  const { step, hue } = levels.at(-1)!;
  for (let item = root, at = 0; ; at++) {
    item.bytes += bytes;
    item.gzip += gzip;
    item.hue ??= hue;
    if (step !== undefined && item !== root && item.kind !== 'file') item.step = Math.min(item.step ?? step, step);
    const level = levels[at];
    if (!level) return;
    if (!item.children.has(level.key)) item.children.set(level.key, itemOf(level, item));
    item = item.children.get(level.key)!;
  }
}

const INSTALLED_TWICE = new Set(
  DATA.packages
    .map(({ name }) => name)
    .sort()
    .filter((name, at, names) => name === names[at + 1]),
);

/** The keys of the levels for an installed package. One that is installed twice has a level for each copy. */
export const packageKeys = (name: string, folder: string): string[] =>
  INSTALLED_TWICE.has(name) ? [name, folder] : [name];

/** The folders and the file's name, from the top of the original's package or project. */
function segmentsOf(source: string, installed: InstalledPackage | undefined): string[] {
  const top = installed && [`${installed.folder}/`, '/package/', 'node_modules/'].find((each) => source.includes(each));
  const inner = top ? source.slice(source.lastIndexOf(top) + top.length) : source;
  // A query may hold slashes.
  const [, file, query] = /^([^?]*)(.*)$/s.exec(inner.replace(/^[\w-]+:\/\//, ''))!;
  const segments = file!.split('/').filter((segment) => segment !== '' && segment !== '.');
  return [...segments.slice(0, -1), (segments.at(-1) ?? inner) + query];
}

/** Joins each folder that holds a single item with that item. A package takes the place of its only folder. */
function collapse(item: Item): void {
  const onlyChild = ({ children }: Item): Item | undefined =>
    children.size === 1 ? [...children.values()][0] : undefined;
  let inner = item;
  while (item.kind === 'package' && onlyChild(inner)?.kind === 'folder') inner = onlyChild(inner)!;
  item.children = inner.children;
  for (const [key, first] of item.children) {
    let [child, prefix] = [first, ''];
    while (child.kind === 'folder' && onlyChild(child)) [child, prefix] = [onlyChild(child)!, prefix + child.shortName];
    if (child.kind === 'folder' || /^index\.\w+$/.test(child.shortName)) child.shortName = prefix + child.shortName;
    child.parent = item;
    item.children.set(key, child);
    collapse(child);
  }
}

function packageLevels(installed: InstalledPackage | undefined, hue: number | undefined): Level[] {
  if (!installed) return [{ kind: 'package', key: ':own', name: OWN_CODE, hue }];
  const { name, folder, version } = installed;
  const ofCopy = version ? `${name}@${version}` : folder.replaceAll('node_modules/', '');
  return packageKeys(name, folder).map((key, at) => ({
    kind: 'package',
    key,
    name: key,
    shortName: at === 0 ? name : ofCopy,
    hue,
  }));
}

function levelsOf(part: ShippedPart, leaf: Pick<Level, 'key' | 'code' | 'installed' | 'isInitial'>): Level[] {
  if (part.kind !== 'source') return [{ ...leaf, kind: 'leaf', name: nameOfPart(part) }];
  const hue = hueOfPart(part);
  const segments = segmentsOf(part.source!, leaf.installed);
  let path = '';
  return [
    ...packageLevels(leaf.installed, hue),
    ...segments.slice(0, -1).map((folder): Level => ({
      kind: 'folder',
      key: `${folder}/`,
      name: (path += `${folder}/`),
      shortName: `${folder}/`,
      hue,
    })),
    { ...leaf, kind: 'leaf', name: path + segments.at(-1), shortName: segments.at(-1)!, hue, step: part.step! },
  ];
}

/** The build by file, package, folder and original, or the same across all files. */
export function buildTree({ byPackage, query, selection }: TreeOptions): Item {
  const root = itemOf({
    kind: 'folder',
    key: '',
    name: selection?.name ?? `All ${byPackage ? 'packages' : 'files'}`,
  });
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));

  for (const [index, shipped] of DATA.files.entries()) {
    const { file, parts } = shipped;
    if (selection && !selection.files.has(file)) continue;
    const { hasCode, packages } = DATA.details[index]!;
    const isInitial = INITIAL_FILES.has(file);
    const top: Level = {
      kind: 'file',
      key: file,
      name: file,
      shortName: baseName(file),
      step: shipped.step ?? undefined,
    };
    if (parts.length === 0 && matches(file)) {
      const leaf = { ...top, isInitial, code: hasCode ? linkTo({ view: 'code', file }) : undefined };
      addLeaf(root, byPackage ? [{ kind: 'file', key: ':other', name: 'Files without a map' }, leaf] : [leaf], shipped);
    }
    for (const [at, part] of parts.entries()) {
      if (!matches(`${file} ${part.package ?? ''} ${nameOfPart(part)}`)) continue;
      const levels = levelsOf(part, {
        key: `${index}-${at}`,
        code: linkTo({ view: 'code', file, source: sourcesOf(index)[at] }),
        installed: DATA.packages[packages[at] ?? -1],
        isInitial,
      });
      const leaf = levels.at(-1)!;
      if (!byPackage) levels.unshift(top);
      else if (part.kind === 'source') leaf.within = file;
      else
        levels.splice(
          0,
          1,
          { kind: 'package', key: `:${part.kind}`, name: leaf.name },
          { ...leaf, name: file, shortName: top.shortName! },
        );
      addLeaf(root, levels, part);
    }
  }
  collapse(root);
  return root;
}

const leadsTo = (a: string, b: string): boolean => a === '' || `${b}|`.startsWith(`${a}|`);

/** The deepest item on the way to an address, short of the leaves that link to code, and whether it is all of the way. */
export function itemAt(root: Item, address: string): { item: Item; isFound: boolean } {
  let item = root;
  while (!leadsTo(address, item.address)) {
    const children = [...item.children.values()];
    // A package stands for the folders that it took the place of.
    const isAbove = (each: Item): boolean => each.address !== address && leadsTo(address, each.address);
    if (item.kind === 'package' && children.every(isAbove)) break;
    const child = children.find((each) => !each.code && (leadsTo(each.address, address) || isAbove(each)));
    if (!child) return { item, isFound: false };
    item = child;
  }
  return { item, isFound: true };
}

export function leavesOf(item: Item): Item[] {
  return item.children.size === 0 ? [item] : [...item.children.values()].flatMap(leavesOf);
}

/** From the root down to the item. */
export function pathOf(item: Item): Item[] {
  const path = [item];
  for (let above = item.parent; above; above = above.parent) path.push(above);
  return path.reverse();
}

export function childrenOf(item: Item, size: keyof Size): Item[] {
  return [...item.children.values()].sort((a, b) => b[size] - a[size]);
}
