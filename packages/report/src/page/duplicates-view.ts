import type { Duplicate } from '../sizes.ts';
import { DATA } from './data.ts';
import { appendInPortions, type Child, h, tableOf } from './dom.ts';
import { counted, formatBytes } from './format.ts';
import { linkTo, type View } from './route.ts';
import { addressOf, packageKeys } from './tree.ts';

const FILES_AT_ONCE = 8;

/** Each link shows the code in that file, and why it is there. `keys` lead from the file to the package or its copy. */
function filesWith(keys: string[], files: string[]): HTMLElement {
  const linkOf = (file: string): string => linkTo({ view: 'sizes', in: addressOf([file, ...keys]) });
  return appendInPortions(h('div', { class: 'muted' }), files, FILES_AT_ONCE, (file) =>
    h('div', {}, 'in ', h('a', { href: linkOf(file) }, file)),
  );
}

function separateCopies(): Child[] {
  const rows = DATA.separate.map(({ package: name, bytes, files }) => [
    name,
    filesWith([name], files),
    formatBytes(bytes),
  ]);
  const reason =
    'A worker, a legacy build or another page has a copy of its own. These files never run together, so they are no duplicates.';
  return rows.length === 0
    ? []
    : [
        h('header', {}, h('h2', {}, 'Separate copies'), h('p', { class: 'muted' }, reason)),
        h('div', { class: 'card' }, tableOf(['Package', 'Files', 'Further copies'], [2], rows)),
      ];
}

function cardOfDuplicate({ package: name, extraBytes, copies }: Duplicate): HTMLElement {
  const advice = [
    copies.length > 1 &&
      `It ships from ${counted(copies.length, 'folder')}. Align the versions and dedupe, unless a dependency has bundled a copy of its own.`,
    copies.some(({ repeatedBytes }) => repeatedBytes > 0) &&
      'The same lines ship in several files. A shared chunk avoids that.',
  ];
  const rows = copies.map(({ folder, version, bytes, repeatedBytes, files }) => [
    [
      h('code', {}, folder),
      version && h('span', { class: 'badge' }, version),
      filesWith(packageKeys(name, folder), files),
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
        ? ['No duplicated packages', 'No page or worker loads a package from two folders, or a line of one twice.']
        : ['Nothing to compare', 'Packages are known from maps, and this build has none.'];
  const summary = h('header', {}, h('h2', {}, title), h('p', { class: 'muted' }, detail));
  return { element: h('section', { class: 'sheet' }, summary, duplicates.map(cardOfDuplicate), separateCopies()) };
}
