import type { LazyRoute, PageLoad } from '../sizes.ts';
import { DATA } from './data.ts';
import { type Child, h, tableOf } from './dom.ts';
import { baseName, counted, formatBytes, formatNumber } from './format.ts';
import { linkTo, type View } from './route.ts';

export const nameOfRoute = ({ source, file }: LazyRoute): string => source ?? file;

/** Each row links to the treemap of its files. */
function rowOf({ file, files, bytes, gzip }: PageLoad, name: string): (Child | Child[])[] {
  const link = h('a', { href: linkTo({ view: 'sizes', load: file }) }, name);
  const chunk = name !== file && h('div', { class: 'muted' }, baseName(file));
  return [[link, chunk], formatNumber(files.length), formatBytes(bytes), formatBytes(gzip)];
}

function tableWithTitle(noun: string, head: string, detail: string, rows: ReturnType<typeof rowOf>[]): Child[] {
  return [
    h(
      'header',
      {},
      h('h2', {}, rows.length > 0 ? counted(rows.length, noun) : `No ${noun}s`),
      h('p', { class: 'muted' }, detail),
    ),
    rows.length > 0 && h('div', { class: 'card loads' }, tableOf([head, 'Files', 'Raw', 'Gzip'], [1, 2, 3], rows)),
  ];
}

export function pagesView(): View {
  const pages = DATA.pages.map((page) => rowOf(page, page.file));
  const routes = DATA.routes.map((route) => rowOf(route, nameOfRoute(route)));
  const element = h(
    'section',
    { class: 'sheet' },
    tableWithTitle('page', 'Page', 'What each HTML page in the folder loads at once, itself included.', pages),
    tableWithTitle(
      'lazy route',
      'Route',
      'What each import() adds to the files that are loaded by then. Routes can share files, so the rows do not add up.',
      routes,
    ),
  );
  return { element };
}
