import { checksView } from './checks-view.ts';
import { CodeView } from './code-view.ts';
import { DATA } from './data.ts';
import { type Child, h } from './dom.ts';
import { duplicatesView } from './duplicates-view.ts';
import { counted, formatBytes, formatNumber } from './format.ts';
import { pagesView } from './pages-view.ts';
import { currentRoute, linkTo, type View } from './route.ts';
import { sizesView } from './sizes-view.ts';

interface Tab {
  id: string;
  link: HTMLAnchorElement;
  create(): View;
  view?: View;
}

function tabOf(id: string, title: string, create: () => View, badge?: Child): Tab {
  return { id, create, link: h('a', { href: linkTo({ view: id }) }, title, badge) };
}

function badgeOf(level: string, count: number): Child {
  return count > 0 && h('span', { class: `badge ${level}` }, formatNumber(count));
}

function start(): void {
  const { title, files, duplicates, verify } = DATA;
  const verdict =
    badgeOf('fault', verify.faults.length) ||
    badgeOf('warning', verify.warnings.length) ||
    h('span', { class: 'badge sound', role: 'img', 'aria-label': 'no faults' }, '✓');
  const tabs = [
    tabOf('sizes', 'Sizes', sizesView),
    tabOf('pages', 'Pages', pagesView),
    tabOf('code', 'Code', () => new CodeView()),
    tabOf('duplicates', 'Duplicates', duplicatesView, badgeOf('warning', duplicates.length)),
    tabOf('checks', 'Checks', checksView, verdict),
  ];
  const total = (size: 'bytes' | 'gzip'): HTMLElement =>
    h('strong', {}, formatBytes(files.reduce((all, file) => all + file[size], 0)));
  const main = h('main');
  document.title = `${title} · mapchain report`;
  document.body.append(
    h(
      'header',
      { class: 'top' },
      h('h1', {}, h('span', { class: 'logo' }), h('span', { class: 'muted' }, 'mapchain'), h('span', {}, title)),
      h(
        'nav',
        { 'aria-label': 'Views' },
        tabs.map(({ link }) => link),
      ),
      h('p', { class: 'muted' }, total('bytes'), ` in ${counted(files.length, 'file')} · `, total('gzip'), ' gzipped'),
    ),
    main,
  );

  const follow = (): void => {
    const route = currentRoute();
    const tab = tabs.find(({ id }) => id === route.get('view')) ?? tabs[0]!;
    const losesFocus = main.contains(document.activeElement) && !tab.view?.element.contains(document.activeElement);
    if (!tab.link.ariaCurrent) main.scrollTop = 0;
    if (!tab.view) main.append((tab.view = tab.create()).element);
    for (const { link, view } of tabs) {
      link.ariaCurrent = link === tab.link ? 'page' : null;
      if (view) view.element.hidden = view !== tab.view;
    }
    // A tab's link leads back to where its view was left.
    tab.link.href = linkTo({ ...Object.fromEntries(route), view: tab.id });
    tab.view.show?.(route);
    if (losesFocus) (tab.view.element.querySelector<HTMLElement>('.pane, li .entry') ?? tab.link).focus();
  };
  addEventListener('hashchange', follow);
  follow();
}

start();
