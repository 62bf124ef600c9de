import type { Size } from '../types.ts';
import { tinted } from './data.ts';
import { fill, h } from './dom.ts';
import { formatBytes, formatNumber, formatShare } from './format.ts';
import { linkWith, type View } from './route.ts';
import { buildTree, childrenOf, type Item, pathOf } from './tree.ts';
import { Treemap } from './treemap.ts';

const ROWS_AT_ONCE = 200;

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

function entryOf(item: Item, size: keyof Size, treemap: Treemap): HTMLElement {
  const whole = item.parent![size];
  const link = linkToItem(item);
  const entry = h(
    link ? 'a' : 'div',
    {
      class: 'entry',
      href: link,
      tabindex: !link && '0',
      title: item.within ? `${item.name} in ${item.within}` : item.name,
    },
    h('span', { class: 'name' }, h('bdi', {}, item.name)),
    h('span', { class: 'figure', title: `${formatNumber(item.bytes)} bytes` }, formatBytes(item.bytes)),
    h('span', { class: 'figure', title: `${formatNumber(item.gzip)} bytes` }, formatBytes(item.gzip)),
    h('span', { class: 'figure muted' }, formatShare(item[size], whole)),
  );
  entry.style.setProperty('--share', `${(item[size] / (whole || 1)) * 100}%`);
  for (const type of ['pointerenter', 'focus']) entry.addEventListener(type, () => treemap.outline(item));
  for (const type of ['pointerleave', 'blur']) entry.addEventListener(type, () => treemap.outline(undefined));
  return h('li', {}, tinted(entry, item.hue));
}

export function sizesView(): View {
  const treemap = new Treemap(linkToItem);
  const trail = h('nav', { class: 'trail', 'aria-label': 'Zoom' });
  const list = h('ul', { 'aria-label': 'Contents' });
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
  const heads = ['Raw', 'Gzip', 'Share'].map((head) => h('span', { class: 'figure' }, head));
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
    h('div', { class: 'contents card' }, h('div', { class: 'entry heads' }, h('span', {}, 'Name'), heads), list),
  );
  let current: Item | undefined;

  const listFrom = (items: Item[], size: keyof Size): void => {
    list.append(...items.slice(0, ROWS_AT_ONCE).map((item) => entryOf(item, size, treemap)));
    if (items.length <= ROWS_AT_ONCE) return;
    const more = h(
      'button',
      { type: 'button', class: 'more' },
      `Show more (${formatNumber(items.length - ROWS_AT_ONCE)} left)`,
    );
    const holder = list.appendChild(h('li', {}, more));
    more.addEventListener('click', () => {
      listFrom(items.slice(ROWS_AT_ONCE), size);
      holder.nextElementSibling!.querySelector<HTMLElement>('.entry')!.focus();
      holder.remove();
    });
  };

  filter.addEventListener('input', () => location.replace(linkWith({ filter: filter.value })));
  list.addEventListener('keydown', (event) => {
    const row = (event.target as Element).closest('li');
    const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
    if (!next) return;
    event.preventDefault();
    (next.firstElementChild as HTMLElement).focus();
  });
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
      const hadFocus = [list, trail].some((part) => part.contains(document.activeElement));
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
      const items = childrenOf(item, size);
      fill(list, items.length === 0 && h('li', { class: 'empty' }, 'Nothing matches.'));
      listFrom(items, size);
      list.scrollTop = 0;
      treemap.show(item, size);
      if (!hadFocus) return;
      const entries = list.querySelectorAll<HTMLElement>('.entry');
      (entries[items.findIndex(({ key }) => key === cameFrom)] ?? entries[0])?.focus();
    },
  };
}
