// Writes the entry that `require` gets: the package's default function, with every export as a property of it. It loads
// the ES module, so a process that does both has one copy of the code.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseSync } from 'oxc-parser';

const ENTRY = `'use strict';
const esm = require('./index.js');

module.exports = Object.assign(esm.default, esm);
`;

/** A package's named exports, also those that `export *` takes from other packages. */
function exportsOf(packagesFolder, name) {
  const file = path.join(packagesFolder, name, 'src/index.ts');
  const { staticExports } = parseSync(file, readFileSync(file, 'utf8')).module;
  return staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ exportName, moduleRequest, isType }) => {
      if (exportName.kind === 'None') return exportsOf(packagesFolder, moduleRequest.value.split('/')[1]);
      return exportName.kind === 'Name' ? { name: exportName.name, isType } : [];
    });
}

/** `export =` allows no `export *` beside it, so the exports are listed. */
function declarations(factory, exports) {
  const [types, values] = [true, false].map((isType) =>
    exports.filter((each) => each.isType === isType).map(({ name }) => name),
  );
  const from = "from './index.js' with { 'resolution-mode': 'import' }";
  return `import type * as esm ${from};
import type { ${types.join(', ')} } ${from};

declare function ${factory}(...options: Parameters<typeof esm.default>): ReturnType<typeof esm.default>;
declare namespace ${factory} {
${values.map((name) => `  const ${name}: typeof esm.${name};`).join('\n')}
  export { ${factory} as default, ${values.join(', ')} };
  export type { ${types.join(', ')} };
}
export = ${factory};
`;
}

/** Puts `index.cjs` and `index.d.cts` for the package `name` beside its `index.js` and its `index.d.ts`. */
export function writeCommonJsEntry(packagesFolder, name, codeFolder, typesFolder = codeFolder) {
  const factory = name === 'preset' ? 'mapchain' : name.replace('plugin-', '');
  writeFileSync(path.join(codeFolder, 'index.cjs'), ENTRY);
  writeFileSync(path.join(typesFolder, 'index.d.cts'), declarations(factory, exportsOf(packagesFolder, name)));
}
