import { ChainView } from './chain-view.ts';
import { DATA, INITIAL_FILES, THE_PAGE } from './data.ts';
import { fill, h, noticeBox } from './dom.ts';
import { formatBytes } from './format.ts';
import { ItemList } from './item-list.ts';
import { subjectOfItem } from './item-subject.ts';
import { nameOfRoute } from './pages-view.ts';
import { go, linkWith, type View } from './route.ts';
import { buildTree, type Item, itemAt, pathOf, type Selection } from './tree.ts';
import { Treemap } from './treemap.ts';

const linkToItem = (item: Item): string => item.code ?? linkWith({ in: item.address });

/** `load` is `initial`, a page, or the chunk of a lazy route. */
function selectionOf(load: string): Selection | undefined {
  if (load === 'initial') return { name: `Loaded with ${THE_PAGE}`, files: INITIAL_FILES };
  const page = DATA.pages.find(({ file }) => file === load);
  if (page) return { name: `Loaded with ${page.file}`, files: new Set(page.files) };
  const route = DATA.routes.find(({ file }) => file === load);
  return route && { name: `Added by ${nameOfRoute(route)}`, files: new Set(route.files) };
}

type Choice = [value: string, text: string];

/** Buttons that set a field of the route. The first is the default. */
function toggleOf(label: string, field: string, choices: Choice[], resets = {}): View {
  const buttons = choices.map(([value, text]) => {
    const button = h('button', { type: 'button', value }, text);
    button.addEventListener('click', () => go(linkWith({ [field]: value, ...resets })));
    return button;
  });
  return {
    element: h('div', { class: 'toggle', role: 'group', 'aria-label': label }, buttons),
    show(route) {
      for (const button of buttons) button.ariaPressed = String(button.value === (route.get(field) ?? ''));
    },
  };
}

export function sizesView(): View {
  const treemap = new Treemap(linkToItem);
  const trail = h('nav', { class: 'trail', 'aria-label': 'Zoom' });
  const list = new ItemList(linkToItem, (item) => treemap.outline(item));
  const chain = new ChainView();
  const notice = noticeBox();
  const filter = h('input', { type: 'search', placeholder: 'Filter by name', 'aria-label': 'Filter by name' });
  const toggles = [
    toggleOf(
      'Group by',
      'by',
      [
        ['', 'Files'],
        ['package', 'Packages'],
      ],
      { in: '' },
    ),
    toggleOf('Size', 'size', [
      ['', 'Raw'],
      ['gzip', 'Gzip'],
    ]),
  ];
  if (DATA.pages.length + DATA.routes.length > 0) {
    toggles.push(
      toggleOf(
        'Files to show',
        'load',
        [['', 'All'], ...(DATA.pages.length > 0 ? [['initial', 'Initial'] satisfies Choice] : [])],
        { in: '' },
      ),
    );
  }
  const element = h(
    'section',
    { class: 'sizes' },
    h(
      'div',
      { class: 'toolbar' },
      trail,
      filter,
      toggles.map((toggle) => toggle.element),
      notice,
    ),
    treemap.element,
    h('div', { class: 'aside' }, list.element, chain.element),
  );
  let current: Item | undefined;
  let tree: { key: string; root: Item } | undefined;

  filter.addEventListener('input', () => go(linkWith({ filter: filter.value }), 'replace'));
  addEventListener('keydown', ({ key, target, altKey, metaKey }) => {
    const zoomsOut = ['Escape', 'ArrowLeft', 'Backspace'].includes(key) && !altKey && !metaKey;
    if (zoomsOut && !element.hidden && target !== filter && current?.parent) {
      go(linkToItem(current.parent));
    }
  });

  return {
    element,
    show(route) {
      const size = route.get('size') === 'gzip' ? 'gzip' : 'bytes';
      const [query, load, address] = ['filter', 'load', 'in'].map((field) => route.get(field) ?? '') as [
        string,
        string,
        string,
      ];
      if (filter.value !== query) filter.value = query;
      const [byPackage, selection] = [route.get('by') === 'package', selectionOf(load)];
      const key = JSON.stringify([byPackage, query, load]);
      if (tree?.key !== key) tree = { key, root: buildTree({ byPackage, query, selection }) };
      const found = itemAt(tree.root, address);
      // A filter may well hide what the address names.
      const missing = load && !selection ? load : !found.isFound && !query && address.replaceAll('|', ' › ');
      fill(notice, missing && `This build has no “${missing}”. The link may be from the report of another build.`);

      // A file without code has nothing inside, so it is shown among its neighbours.
      const leaf = found.item.parent && found.item.children.size === 0 ? found.item : undefined;
      const item = leaf?.parent ?? found.item;
      const hadFocus = [list.element, trail].some((part) => part.contains(document.activeElement));
      const cameFrom = leaf ?? (current && pathOf(current)[pathOf(item).length]);
      current = found.item;

      const above = pathOf(item).slice(0, -1);
      const here = h('strong', { 'aria-current': 'location' }, item.shortName);
      const total = h('span', { class: 'muted' }, formatBytes(item[size]));
      fill(
        trail,
        above.map((each) => h('a', { href: linkToItem(each) }, each.shortName)),
        here,
        total,
      );
      for (const toggle of toggles) toggle.show!(route);
      treemap.show(item, size, leaf);
      chain.show(subjectOfItem(found.item));
      list.show(item, size, cameFrom);
      if (hadFocus) list.focus(cameFrom);
      // On a phone the answer lies below the list.
      if (leaf) chain.element.scrollIntoView({ block: 'nearest' });
    },
  };
}
