import type { ShippedPart, Size } from '../sizes.ts';
import { DATA, hueOfPart, nameOfPart, OWN_CODE } from './data.ts';
import { baseName } from './format.ts';
import { linkTo } from './route.ts';

export interface Item extends Size {
  /** Tells the item from its siblings. */
  key: string;
  name: string;
  /** What fits on a tile. */
  shortName: string;
  hue: number | undefined;
  parent: Item | undefined;
  children: Map<string, Item>;
  /** The link to a leaf's code. */
  code?: string;
  /** The shipped file that holds a leaf, if that is not among its ancestors. */
  within?: string;
}

type Step = Pick<Item, 'key' | 'name'> & Partial<Item>;

const itemOf = (step: Step, parent?: Item): Item => ({
  shortName: step.name,
  hue: undefined,
  bytes: 0,
  gzip: 0,
  parent,
  children: new Map(),
  ...step,
});

function addLeaf(root: Item, steps: Step[], { bytes, gzip }: Size): void {
  let item = root;
  for (const step of steps) {
    if (!item.children.has(step.key)) item.children.set(step.key, itemOf(step, item));
    item = item.children.get(step.key)!;
  }
  for (const each of pathOf(item)) {
    each.bytes += bytes;
    each.gzip += gzip;
  }
}

function nameInPackage(part: ShippedPart): string {
  const name = nameOfPart(part);
  const folder = `node_modules/${part.package}/`;
  return part.package !== null && name.includes(folder) ? name.slice(name.lastIndexOf(folder) + folder.length) : name;
}

/** The build by file, package and original, or else by package and original. Only what matches `query` is in it. */
export function buildTree(byPackage: boolean, query: string): Item {
  const root = itemOf({ key: '', name: byPackage ? 'All packages' : 'All files' });
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));

  for (const [index, shipped] of DATA.files.entries()) {
    const { file, parts } = shipped;
    const top = { key: `${index}`, name: file, shortName: baseName(file) };
    if (parts.length === 0 && matches(file)) {
      const leaf = { ...top, code: DATA.hasCode[index] ? linkTo({ view: 'code', file }) : undefined };
      addLeaf(root, byPackage ? [{ key: ':other', name: 'Files without a map' }, leaf] : [leaf], shipped);
    }
    for (const [at, part] of parts.entries()) {
      if (!matches(`${file} ${nameOfPart(part)}`)) continue;
      const hue = hueOfPart(part);
      const isSource = part.kind === 'source';
      const group = isSource
        ? { key: part.package ?? ':own', name: part.package ?? OWN_CODE, hue }
        : { key: `:${part.kind}`, name: nameOfPart(part) };
      const leaf = {
        key: `${index}-${at}`,
        name: nameInPackage(part),
        shortName: baseName(nameOfPart(part)),
        hue,
        code: linkTo({ view: 'code', file, part: at }),
      };
      if (byPackage)
        addLeaf(root, [group, { ...leaf, ...(isSource ? { within: file } : { ...top, key: leaf.key }) }], part);
      else addLeaf(root, isSource ? [top, group, leaf] : [top, leaf], part);
    }
  }
  return root;
}

/** From the root down to the item. */
export function pathOf(item: Item): Item[] {
  return item.parent ? [...pathOf(item.parent), item] : [item];
}

export function childrenOf(item: Item, size: keyof Size): Item[] {
  return [...item.children.values()].sort((a, b) => b[size] - a[size]);
}
