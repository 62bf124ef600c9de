// A Preact app with lazy routes, and ten edits to it. The routes are generated, and the packages are published ones.
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../generate.js';
import { wordsFrom } from '../words.js';

export const ROUTES = 36;

/** Some routes use a package of their own, which they share with a few others. */
const PACKAGES = [
  [`import { marked } from 'marked';`, 'marked.parse(props.notes)'],
  [`import { is, number, object } from 'superstruct';`, 'is(props, object({ id: number() }))'],
  [`import { debounceTime, fromEvent } from 'rxjs';`, `fromEvent(document, 'input').pipe(debounceTime(props.wait))`],
];

function route(index) {
  const words = wordsFrom(index);
  const [importLine = '', use = 'null'] = PACKAGES[index % 6] ?? [];
  const sections = Array.from(
    { length: 10 + (index % 5) * 6 },
    (_, at) => `
function Section${at}({ rows }) {
  const shown = rows.filter((row) => row.${words()} > ${at * index} && row.${words()} !== '${words()}');
  return h('section', { class: 'route-${index}-${at % 6}' }, h('h2', null, '${words(3)}'), h('p', null, '${words(14)}'),
    h(${at % 2 === 0 && index % 3 !== 0 ? 'Table' : `'output'`}, { rows: shown, title: money(shown.length * ${at + 1}) }));
}`,
  );
  const rules = Array.from(
    { length: 6 },
    (_, at) => `.route-${index}-${at} { margin: ${at}px ${index}px; grid-area: ${words()} }`,
  );
  return {
    [`src/routes/route${index}.js`]: `import { h } from 'preact';
import { money } from '../format.js';
import { session } from '../session.js';
${index % 3 !== 0 ? `import { Table } from '../table.js';` : ''}
import './route${index}.css';
${importLine}
${sections.join('\n')}
export default (props) => h('main', { title: 'Route ${index}', user: session.user, extra: ${use} },
  ${sections.map((_, at) => `h(Section${at}, props)`).join(', ')});\n`,
    [`src/routes/route${index}.css`]: `${rules.join('\n')}\n`,
  };
}

const routeLine = (index) => `  '/${index}': () => import('./routes/route${index}.js'),\n`;
const indexes = Array.from({ length: ROUTES }, (_, index) => index);

/** `root` must lie below test/, whose packages it uses. It gets a copy of the one that an edit changes. */
export function writeApp(root) {
  const installed = fs.realpathSync(path.join(import.meta.dirname, '../../node_modules/superstruct'));
  fs.cpSync(installed, path.join(root, 'node_modules/superstruct'), { recursive: true });
  writeFiles(root, {
    'package.json': '{ "private": true, "type": "module" }',
    'index.html':
      '<!doctype html><meta charset="utf-8"><title>Shop</title><script type="module" src="/src/main.js"></script>',
    'src/main.js': `import { h, render } from 'preact';
import './main.css';
import { session } from './session.js';
const routes = {\n${indexes.map(routeLine).join('')}};
session.client.mount();
routes[location.pathname]().then((route) => render(h(route.default, { rows: [] }), document.body));\n`,
    'src/main.css': 'body { margin: 0; font-family: system-ui; color: #222 }\n',
    'src/session.js': `import { QueryClient } from '@tanstack/query-core';
export const session = { user: 'guest', client: new QueryClient({ defaultOptions: { queries: { retry: 2 } } }) };\n`,
    'src/format.js': `export const money = (amount) => amount.toFixed(2).concat(' EUR');\n`,
    'src/table.js': `import { h } from 'preact';
export const Table = ({ rows, title }) => h('table', { title }, rows.map((row) => h('tr', null, Object.values(row).map((cell) => h('td', null, cell)))));\n`,
    ...Object.assign({}, ...indexes.map(route)),
  });
}

const replace = (name, from, to) => (root) => {
  const text = fs.readFileSync(path.join(root, name), 'utf8');
  if (!text.includes(from)) throw new Error(`${name} does not hold ${from}`);
  writeFiles(root, { [name]: text.replace(from, to) });
};

function addRoute(root) {
  writeFiles(root, route(ROUTES));
  replace('src/main.js', routeLine(ROUTES - 1), routeLine(ROUTES - 1) + routeLine(ROUTES))(root);
}

/** Each is one release, on top of those before it. */
export const EDITS = [
  ['a comment in a shared helper', replace('src/format.js', 'export', '// Amounts are in euro.\nexport')],
  ['a text in a route', replace('src/routes/route7.js', "'Route 7'", "'Orders'")],
  ['a shared helper', replace('src/format.js', "' EUR'", "' €'")],
  ['a new route', addRoute],
  ["a route's style", replace('src/routes/route4.css', 'margin', 'padding')],
  [
    'a patch to a dependency',
    replace('node_modules/superstruct/dist/index.mjs', 'Expected a number', 'Expected a finite number'),
  ],
  ['logic in a route', replace('src/routes/route20.js', 'rows.filter(', 'rows.slice(0, 50).filter(')],
  ['the global style', replace('src/main.css', '#222', '#111')],
  ['a shared component', replace('src/table.js', '{ title }', "{ title, role: 'grid' }")],
  ["a setting in the entry's code", replace('src/session.js', 'retry: 2', 'retry: 3')],
];
