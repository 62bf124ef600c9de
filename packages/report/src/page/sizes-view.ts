import { fill, h } from './dom.ts';
import { formatBytes } from './format.ts';
import { ItemList } from './item-list.ts';
import { linkWith, type View } from './route.ts';
import { buildTree, type Item, pathOf } from './tree.ts';
import { Treemap } from './treemap.ts';

function linkToItem(item: Item): string | undefined {
  if (item.parent && item.children.size === 0) return item.code;
  return linkWith({
    in: pathOf(item)
      .slice(1)
      .map(({ key }) => key)
      .join('|'),
  });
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
    list.element,
  );
  let current: Item | undefined;

  filter.addEventListener('input', () => location.replace(linkWith({ filter: filter.value })));
  addEventListener('keydown', ({ key, target }) => {
    if (key === 'Escape' && !element.hidden && target !== filter && current?.parent) {
      location.hash = linkToItem(current.parent)!;
    }
  });

  return {
    element,
    show(route) {
      const size = route.get('size') === 'gzip' ? 'gzip' : 'bytes';
      if (document.activeElement !== filter) filter.value = route.get('filter') ?? '';
      let item = buildTree(route.get('by') === 'package', route.get('filter') ?? '');
      for (const key of route.get('in')?.split('|') ?? []) {
        const child = item.children.get(key);
        if (child?.children.size) item = child;
      }
      const hadFocus = [list.element, trail].some((part) => part.contains(document.activeElement));
      const cameFrom = current && pathOf(current)[pathOf(item).length]?.key;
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
      list.show(item, size);
      if (hadFocus) list.focus(cameFrom);
    },
  };
}
