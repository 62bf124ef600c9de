// Generated projects, for the cases that need a size which no real app offers on demand.
import fs from 'node:fs';
import path from 'node:path';
import MagicString from 'magic-string';
import { SCRATCH } from './measure.js';

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

export function writeFiles(root, files) {
  for (const [name, text] of Object.entries(files)) write(path.join(root, name), text);
}

function functionsOf(id, count) {
  const one = (index) => `export function total${id}_${index}(order, taxRate) {
  const lines = order.lines.filter((line) => line.quantity > ${index});
  if (lines.length === 0) throw new RangeError('order ${id} has no line above ${index}');
  let sum = 0;
  for (const line of lines) sum += line.quantity * line.unitPrice;
  return { label: 'total ${id} ${index}', amount: sum * (1 + taxRate) };
}\n`;
  return Array.from({ length: count }, (_, index) => one(index)).join('');
}

/** Writes a module as a dependency ships it: compiled, with a map that leads to its TypeScript. */
function writeCompiled(file, code) {
  const name = path.basename(file, '.js');
  const compiled = new MagicString(code.replaceAll('taxRate)', 'taxRate: number)')).replaceAll(': number', '');
  const map = compiled.generateMap({ source: `${name}.ts`, hires: 'boundary', includeContent: true });
  write(`${file}.map`, map.toString());
  write(file, `${compiled.toString()}//# sourceMappingURL=${name}.js.map\n`);
}

/** An entry with `chunks` lazy routes. Each route is a module of `functions` functions, with a map if `compiled`. */
export function generateApp(name, { chunks, functions, compiled }) {
  const root = path.join(SCRATCH, 'apps', name);
  fs.rmSync(root, { recursive: true, force: true });
  const routes = Array.from({ length: chunks }, (_, id) => {
    (compiled ? writeCompiled : write)(path.join(root, `src/route${id}.js`), functionsOf(id, functions));
    return `  () => import('./route${id}.js'),\n`;
  });
  write(path.join(root, 'package.json'), '{ "type": "module" }');
  write(path.join(root, 'src/main.js'), `export const routes = [\n${routes.join('')}];\n`);
  return root;
}
