import type { Duplicate } from '../sizes.ts';
import { DATA } from './data.ts';
import { h, tableOf } from './dom.ts';
import { counted, formatBytes } from './format.ts';
import { linkTo, type View } from './route.ts';

function cardOfDuplicate({ package: name, extraBytes, copies }: Duplicate): HTMLElement {
  const advice = [
    copies.length > 1 &&
      `It ships from ${counted(copies.length, 'folder')}. Align the versions and dedupe, unless a dependency has bundled a copy of its own.`,
    copies.some(({ repeatedBytes }) => repeatedBytes > 0) &&
      'The same lines ship in several files. A shared chunk avoids that, unless the files are workers or separate builds.',
  ];
  const rows = copies.map(({ folder, version, bytes, repeatedBytes, files }) => [
    [
      h('code', {}, folder),
      version && h('span', { class: 'badge' }, version),
      ...files.map((file) =>
        h(
          'div',
          { class: 'muted' },
          'in ',
          h('a', { href: linkTo({ view: 'sizes', filter: `${file} node_modules/${name}/` }) }, file),
        ),
      ),
    ],
    formatBytes(bytes),
    repeatedBytes > 0 ? formatBytes(repeatedBytes) : '–',
  ]);
  return h(
    'article',
    { class: 'card' },
    h('h3', {}, name, h('span', { class: 'badge warning' }, `${formatBytes(extraBytes)} extra`)),
    h('p', { class: 'muted' }, advice.filter(Boolean).join(' ')),
    tableOf(['Copy', 'Size', 'Repeated'], [1, 2], rows),
  );
}

export function duplicatesView(): View {
  const { duplicates, files } = DATA;
  const extra = duplicates.reduce((all, { extraBytes }) => all + extraBytes, 0);
  const hasMaps = files.some(({ parts }) => parts.length > 0);
  const [title, detail] =
    duplicates.length > 0
      ? [counted(duplicates.length, 'duplicated package'), `Shipping each once would save about ${formatBytes(extra)}.`]
      : hasMaps
        ? ['No duplicated packages', 'Each package in the maps ships from one folder, and no line of it ships twice.']
        : ['Nothing to compare', 'Packages are known from maps, and this build has none.'];
  const summary = h('header', {}, h('h2', {}, title), h('p', { class: 'muted' }, detail));
  return { element: h('section', { class: 'sheet' }, summary, duplicates.map(cardOfDuplicate)) };
}
