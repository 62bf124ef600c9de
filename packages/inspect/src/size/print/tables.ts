import { kilobytes } from '../../verify/wording.ts';
import { distinctNames, packageId } from '../sizes.ts';
import type { SizeChange, SizeResult, Sizes } from '../types.ts';
import { growth, signed } from '../sentences.ts';

/** The first cell of each row is a name. */
export interface Table {
  head: string[];
  rows: string[][];
}

/** A minifier deals out its short names anew in each build, which moves some bytes between packages. */
const SMALLEST_PACKAGE_CHANGE = 100;

function sizeTable(title: string, items: readonly (Sizes & { name: string })[]): Table {
  const names = distinctNames(items);
  return {
    head: [title, 'raw', 'gzip', 'Brotli'],
    rows: items.map(({ bytes, gzip, brotli }, at) => [names[at]!, ...[bytes, gzip, brotli].map(kilobytes)]),
  };
}

function changeTable(title: string, items: readonly SizeChange[]): Table {
  const names = distinctNames(items);
  return {
    head: [title, 'old gzip', 'new gzip', 'change', 'raw', 'Brotli'],
    rows: items.map((item, at) => [
      names[at]!,
      ...[item.old, item.new].map((sizes) => (sizes ? kilobytes(sizes.gzip) : '-')),
      growth(item),
      ...[item.change.bytes, item.change.brotli].map(signed),
    ]),
  };
}

/** The tables of pages, routes, packages and files: their changes if there is an older build, and else their sizes. */
export function tablesOf({ changes, pages, routes, packages, files, total }: SizeResult): Table[] {
  if (changes) {
    const changed = (changes.packages ?? []).filter(
      ({ kind, change }) => kind !== 'resized' || Math.abs(change.bytes) >= SMALLEST_PACKAGE_CHANGE,
    );
    return [
      changeTable('Page', changes.pages),
      changeTable('Lazy route', changes.routes),
      changeTable('Package', changed),
      changeTable('File', changes.files.length > 0 ? [changes.total, ...changes.files] : []),
    ];
  }
  const copies = packages.flatMap(({ name, copies: all }) =>
    all.map((copy) => ({ ...copy, name: packageId(name, copy.version), source: copy.folder })),
  );
  return [
    sizeTable('Page', pages),
    sizeTable('Lazy route', routes),
    sizeTable('Package', copies),
    sizeTable('File', [{ name: 'All files', ...total }, ...files]),
  ];
}
