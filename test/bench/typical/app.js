// An app of the usual shape: React, React Router, Tailwind, Radix and lazy routes in TypeScript. Its code is generated.
import fs from 'node:fs';
import path from 'node:path';
import { APP } from '../builds.js';
import { writeFiles } from '../generate.js';
import { wordsFrom } from '../words.js';
import { COMPONENTS, WIDGET_NAMES } from './components.js';

const ROUTES = 80;
const ICONS = `Archive Banknote Bell Box Calendar ChartBar Clock CreditCard Download FileText Globe Mail MapPin Package
  Pencil Plus Receipt Search Settings Star Tag Trash Truck Upload User Users Wallet`.split(/\s+/);
const COLOURS = ['slate', 'red', 'amber', 'emerald', 'sky', 'indigo', 'rose'];

const pick = (list, seed) => list[seed % list.length];

function section(name, seed) {
  const words = wordsFrom(seed);
  const [widget, icon, colour] = [WIDGET_NAMES, ICONS, COLOURS].map((list) => pick(list, seed));
  const [text, count] = [`${words()}Name`, `${words()}Count`];
  return `import { ${icon} } from 'lucide-react';
import { useMemo, useState } from 'react';
import { ${widget} } from '../../components/${widget}';
import { Table } from '../../components/Table';
import { money } from '../../lib/format';
import { useRows } from '../../lib/use-rows';

interface Row {
  id: number;
  ${text}: string;
  ${count}: number;
}

/** The ${words(6)}. */
export function ${name}() {
  const rows = useRows<Row>('/api/${words()}/${words()}');
  const [search, setSearch] = useState('');
  const shown = useMemo(() => rows.filter((row) => row.${text}.includes(search)), [rows, search]);
  const total = shown.reduce((sum, row) => sum + row.${count} * ${(seed % 9) + 1}, 0);
  return (
    <section className="rounded-xl border border-${colour}-200 p-${(seed % 6) + 2} md:col-span-${(seed % 3) + 1}">
      <h2 className="flex items-center gap-2 text-lg font-semibold text-${colour}-${(seed % 4) + 6}00">
        <${icon} size={18} /> ${words(3)}
      </h2>
      <p className="mt-${(seed % 4) + 1} text-sm text-slate-500 dark:text-${colour}-300">${words(16)}</p>
      <${widget} label="${words(2)}">
        <input className="h-9 w-full rounded-md border px-3" value={search} onChange={(event) => setSearch(event.target.value)} />
      </${widget}>
      <Table rows={shown} />
      {total > ${seed} && <output className="block text-right font-mono">{money(total)}</output>}
    </section>
  );
}\n`;
}

function route(index) {
  const names = Array.from({ length: 2 + (index % 4) }, (_, at) => `Section${at}`);
  const sections = names.map((name, at) => [`src/routes/route${index}/${name}.tsx`, section(name, index * 5 + at)]);
  return {
    ...Object.fromEntries(sections),
    [`src/routes/route${index}/Route${index}.tsx`]: `import { Link } from 'react-router';
${names.map((name) => `import { ${name} } from './${name}';`).join('\n')}

export function Component() {
  return (
    <main className="mx-auto grid max-w-6xl gap-6 p-8 md:grid-cols-3">
      <h1 className="col-span-full text-2xl font-bold">${wordsFrom(index)(2)}</h1>
      ${names.map((name) => `<${name} />`).join('\n      ')}
      <Link to="/${(index + 1) % ROUTES}" className="underline">Next</Link>
    </main>
  );
}\n`,
  };
}

export function writeApp(root) {
  const indexes = Array.from({ length: ROUTES }, (_, index) => index);
  writeFiles(root, {
    'package.json': '{ "private": true, "type": "module" }',
    'index.html': `<!doctype html>
<html lang="en">
  <head><meta charset="utf-8" /><title>Back office</title></head>
  <body><div id="root"></div><script type="module" src="/src/main.tsx"></script></body>
</html>\n`,
    // The benchmark's folder is ignored by git, so Tailwind has to be told of it.
    'src/main.css': `@import 'tailwindcss' source(none);\n@source './';\n\nbody {\n  @apply bg-white text-slate-900;\n}\n`,
    'src/main.tsx': `import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import './main.css';

const router = createBrowserRouter([
${indexes.map((index) => `  { path: '/${index}', lazy: () => import('./routes/route${index}/Route${index}') },`).join('\n')}
]);

createRoot(document.getElementById('root')!).render(<RouterProvider router={router} />);\n`,
    'src/lib/format.ts': `const euro = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
export const money = (amount: number): string => euro.format(amount);\n`,
    'src/lib/use-rows.ts': `import { useEffect, useState } from 'react';

export function useRows<Row>(url: string): Row[] {
  const [rows, setRows] = useState<Row[]>([]);
  useEffect(() => {
    const request = new AbortController();
    fetch(url, request).then((response) => response.json()).then(setRows, () => setRows([]));
    return () => request.abort();
  }, [url]);
  return rows;
}\n`,
    ...COMPONENTS,
    ...Object.assign({}, ...indexes.map(route)),
  });
  fs.symlinkSync(path.join(APP, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  return root;
}
