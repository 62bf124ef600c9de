// Projects that grow in one direction each. `files(count)` gives the sources, and `size` is the smaller count.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const lines = (count, make) => `${times(count, make).join('\n')}\n`;
const each = (count, make) => Object.fromEntries(times(count, make));

const PAGE = { 'index.html': '<!doctype html><title>App</title><script type="module" src="/src/main.js"></script>' };
const EVERYTHING = {
  minify: { comments: 'extract' },
  sourcemaps: { debugIds: 'runtime', dir: 'maps' },
  hash: { importMap: true, manifest: true, keep: { dir: 'releases' } },
  html: { integrity: true, csp: true },
};

const module = (index) =>
  `/*! Licence ${index} */\nexport const total${index} = (order) => new Map(order.lines).get('line ${index}')();\n`;
const rule = (index) => `.card-${index} > .title:hover { margin: ${index}px; color: rgb(${index % 256} 0 0) }`;
const lazily = (count, file) =>
  `globalThis.routes = [\n${lines(count, (index) => `() => import('./${file(index)}'),`)}];\n`;

const routes = (count) => ({
  ...PAGE,
  'src/main.js': lazily(count, (index) => `route${index}.js`),
  ...each(count, (index) => [`src/route${index}.js`, `import './route${index}.css';\n${module(index)}`]),
  ...each(count, (index) => [`src/route${index}.css`, rule(index)]),
});

export const styleSheet = (count) => ({
  ...PAGE,
  'src/main.js': `import './main.css';\n`,
  'src/main.css': lines(count, rule),
});

/** Each page loads an entry of its own, and all share a module and a lazy chunk. */
const pages = (count) => ({
  'src/shared.js': `${module('')}export const more = () => import('./more.js');\n`,
  'src/more.js': module(0),
  ...each(count, (index) => [
    `src/page${index}.js`,
    `import { more } from './shared.js';\n${module(index)}use(more, total${index});\n`,
  ]),
  ...each(count, (index) => [
    index === 0 ? 'index.html' : `page${index}.html`,
    `<!doctype html><title>Page</title><script type="module" src="/src/page${index}.js"></script>`,
  ]),
});

const pictures = (count) => ({
  'index.html': PAGE['index.html'] + lines(count, (index) => `<img src="/photos/${index}.png" alt="">`),
  'src/main.js': `${module(0)}use(total0);\n`,
  ...each(count, (index) => [`public/photos/${index}.png`, String(index)]),
});

export const INPUTS = [
  { label: 'pages, with integrity', size: 150, files: pages, options: { html: { integrity: true } } },
  { label: 'pictures in one page', size: 3000, files: pictures },
  { label: 'routes with style sheets, all options on', size: 200, files: routes, options: EVERYTHING },
  {
    label: 'chunks in one cycle',
    size: 200,
    files: (count) => ({
      ...PAGE,
      'src/main.js': lazily(1, () => 'route0.js'),
      ...each(count, (index) => [
        `src/route${index}.js`,
        `${module(index)}export const next = () => import('./route${(index + 1) % count}.js');\n`,
      ]),
    }),
  },
  {
    label: 'equal chunks',
    size: 100,
    files: (count) => ({
      ...PAGE,
      'src/main.js': lazily(count, (index) => `route${index}/page.js`),
      ...each(count, (index) => [`src/route${index}/page.js`, 'export default () => null;\n']),
    }),
  },
  {
    label: 'modules in one chunk',
    size: 1000,
    options: { minify: { comments: 'extract' } },
    files: (count) => ({
      ...PAGE,
      'src/main.js': lines(count, (index) => `import { total${index} } from './part${index}.js'; use(total${index});`),
      ...each(count, (index) => [`src/part${index}.js`, module(index)]),
    }),
  },
  {
    label: 'rules in one style sheet',
    size: 3000,
    files: styleSheet,
  },
  {
    label: 'files in one style sheet',
    size: 300,
    files: (count) => ({
      ...PAGE,
      'src/main.js': lines(count, (index) => `import './part${index}.css';`),
      ...each(count, (index) => [`src/part${index}.css`, `${rule(index)}\n.shared { order: ${index} }\n`]),
    }),
  },
  {
    label: 'assets',
    size: 500,
    options: { hash: { manifest: true } },
    files: (count) => ({
      ...PAGE,
      'src/main.js': lines(
        count,
        (index) => `import url${index} from './icon${index}.svg?no-inline'; use(url${index});`,
      ),
      ...each(count, (index) => [`src/icon${index}.svg`, `<svg id="icon${index}"/>`]),
    }),
  },
];
