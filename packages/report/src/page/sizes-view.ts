import { ChainView } from './chain-view.ts';
import { DATA, OWN_CODE } from './data.ts';
import { fill, h } from './dom.ts';
import { formatBytes } from './format.ts';
import { ItemList } from './item-list.ts';
import { linkWith, type View } from './route.ts';
import { buildTree, type Item, itemAt, pathOf } from './tree.ts';
import { Treemap } from './treemap.ts';

function linkToItem(item: Item): string | undefined {
  if (item.parent && item.children.size === 0) return item.code;
  return linkWith({ in: item.address });
}

/** Two buttons that set a field of the route. The first is the default. */
function toggleOf(label: string, field: string, choices: [value: string, text: string][], resets = {}): View {
  const buttons = choices.map(([value, text]) => {
    const button = h('button', { type: 'button', value }, text);
    button.addEventListener('click', () => (location.hash = linkWith({ [field]: value, ...resets })));
    return button;
  });
  return {
    element: h('div', { class: 'toggle', role: 'group', 'aria-label': label }, buttons),
    show(route) {
      const chosen = buttons.find(({ value }) => value === route.get(field)) ?? buttons[0];
      for (const button of buttons) button.ariaPressed = String(button === chosen);
    },
  };
}

export function sizesView(): View {
  const treemap = new Treemap(linkToItem);
  const trail = h('nav', { class: 'trail', 'aria-label': 'Zoom' });
  const list = new ItemList(linkToItem, (item) => treemap.outline(item));
  const chain = new ChainView();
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
  const hasLazyCode = DATA.hasCode.some((hasCode, index) => hasCode && !DATA.isInitial[index]);
  if (hasLazyCode && DATA.isInitial.includes(true)) {
    toggles.push(
      toggleOf('Files to show', 'load', [
        ['', 'All'],
        ['initial', 'Initial'],
      ]),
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
    ),
    treemap.element,
    h('div', { class: 'aside' }, list.element, chain.element),
  );
  let current: Item | undefined;
  let tree: { key: string; root: Item } | undefined;

  filter.addEventListener('input', () => location.replace(linkWith({ filter: filter.value })));
  addEventListener('keydown', ({ key, target, altKey, metaKey }) => {
    const zoomsOut = ['Escape', 'ArrowLeft', 'Backspace'].includes(key) && !altKey && !metaKey;
    if (zoomsOut && !element.hidden && target !== filter && current?.parent) {
      location.hash = linkToItem(current.parent)!;
    }
  });

  return {
    element,
    show(route) {
      const size = route.get('size') === 'gzip' ? 'gzip' : 'bytes';
      if (document.activeElement !== filter) filter.value = route.get('filter') ?? '';
      const options = {
        byPackage: route.get('by') === 'package',
        query: route.get('filter') ?? '',
        isOnlyInitial: route.get('load') === 'initial',
      };
      const key = JSON.stringify(options);
      if (tree?.key !== key) tree = { key, root: buildTree(options) };
      const item = itemAt(tree.root, route.get('in') ?? '');
      const hadFocus = [list.element, trail].some((part) => part.contains(document.activeElement));
      const cameFrom = current && pathOf(current)[pathOf(item).length];
      current = item;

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
      treemap.show(item, size);
      chain.element.hidden = item.step === undefined || item.name === OWN_CODE;
      chain.show(item.step, item.shortName);
      list.show(item, size, cameFrom);
      if (hadFocus) list.focus(cameFrom);
    },
  };
}
