import type { ShippedPart, Size } from '../sizes.ts';
import { DATA, hueOfPart, nameOfPart, OWN_CODE } from './data.ts';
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
}

export interface TreeOptions {
  byPackage: boolean;
  /** Only what has all of these words in its path or its package's name is in the tree. */
  query: string;
  isOnlyInitial: boolean;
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

const INSTALLED_TWICE = new Set(DATA.duplicates.filter(({ copies }) => copies.length > 1).map((each) => each.package));

/** The folders and the file's name, from the top of the original's package or project. */
function segmentsOf({ source, package: name }: ShippedPart): string[] {
  const folder = [`node_modules/${name}/`, '/package/', 'node_modules/'].find(
    (each) => name !== null && source!.includes(each),
  );
  const inner = folder ? source!.slice(source!.lastIndexOf(folder) + folder.length) : source!;
  // A query may hold slashes.
  const [, file, query] = /^([^?]*)(.*)$/s.exec(inner.replace(/^[\w-]+:\/\//, ''))!;
  const segments = file!.split('/').filter((segment) => segment !== '' && segment !== '.');
  // A package that is installed twice has a level for each copy.
  const copy =
    folder && INSTALLED_TWICE.has(name!) ? [source!.slice(0, -inner.length - 1).replaceAll('node_modules/', '')] : [];
  return [...copy, ...segments.slice(0, -1), (segments.at(-1) ?? inner) + query];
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

function levelsOf(part: ShippedPart, key: string, code: string): Level[] {
  if (part.kind !== 'source') return [{ kind: 'leaf', key, name: nameOfPart(part), code }];
  const hue = hueOfPart(part);
  const segments = segmentsOf(part);
  let path = '';
  return [
    { kind: 'package', key: part.package ?? ':own', name: part.package ?? OWN_CODE, hue },
    ...segments.slice(0, -1).map((folder): Level => ({
      kind: 'folder',
      key: `${folder}/`,
      name: (path += `${folder}/`),
      shortName: `${folder}/`,
      hue,
    })),
    { kind: 'leaf', key, name: path + segments.at(-1), shortName: segments.at(-1)!, hue, code, step: part.step! },
  ];
}

/** The build by file, package, folder and original, or the same across all files. */
export function buildTree({ byPackage, query, isOnlyInitial }: TreeOptions): Item {
  const root = itemOf({
    kind: 'folder',
    key: '',
    name: `${isOnlyInitial ? 'Initial' : 'All'} ${byPackage ? 'packages' : 'files'}`,
  });
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));

  for (const [index, shipped] of DATA.files.entries()) {
    if (isOnlyInitial && !DATA.isInitial[index]) continue;
    const { file, parts } = shipped;
    const top: Level = {
      kind: 'file',
      key: `${index}`,
      name: file,
      shortName: baseName(file),
      step: shipped.step ?? undefined,
    };
    if (parts.length === 0 && matches(file)) {
      const leaf = { ...top, code: DATA.hasCode[index] ? linkTo({ view: 'code', file }) : undefined };
      addLeaf(root, byPackage ? [{ kind: 'file', key: ':other', name: 'Files without a map' }, leaf] : [leaf], shipped);
    }
    for (const [at, part] of parts.entries()) {
      if (!matches(`${file} ${part.package ?? ''} ${nameOfPart(part)}`)) continue;
      const levels = levelsOf(part, `${index}-${at}`, linkTo({ view: 'code', file, part: at }));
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

/** The deepest item with children on the way to an address. */
export function itemAt(root: Item, address: string): Item {
  const leadsTo = (a: string, b: string): boolean => `${b}|`.startsWith(`${a}|`);
  let item = root;
  while (!leadsTo(address, item.address) && address !== '') {
    const child = [...item.children.values()].find(
      (each) => each.children.size > 0 && (leadsTo(each.address, address) || leadsTo(address, each.address)),
    );
    // A package stands for the folders that it took the place of.
    const isHere =
      item.kind === 'package' && [...item.children.values()].every((each) => leadsTo(address, each.address));
    if (!child || isHere) break;
    item = child;
  }
  return item;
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
