// npm run test:libraries -- [--bundler rolldown] [--engine oxc] [package…]
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { installApp } from '../bench/install.js';
import { libraryOf, USES } from './compare.js';

const { values, positionals } = parseArgs({
  options: {
    bundler: { type: 'string', default: 'rollup' },
    engine: { type: 'string', multiple: true, default: ['oxc', 'terser', 'esbuild', 'swc', 'uglify'] },
  },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(USES);
if (!['rollup', 'rolldown'].includes(values.bundler) || names.some((name) => !Object.hasOwn(USES, name))) {
  console.error(
    `Usage: npm run test:libraries -- [--bundler rolldown] [--engine <name>] [${Object.keys(USES).join('] [')}]`,
  );
  process.exit(2);
}

const app = installApp();
for (const name of names) {
  const dir = fs.mkdtempSync(path.join(app, 'node_modules/.library-'));
  const build = await libraryOf(name, dir, values.bundler);
  for (const format of ['es', 'cjs']) {
    const plain = await build(format);
    for (const engine of values.engine) {
      const seen = await build(format, engine).catch((error) => ({ error }));
      const differences = ['names', 'result'].filter((key) => !isDeepStrictEqual(seen[key], plain[key]));
      const verdict = seen.error?.message ?? (differences.length > 0 ? `other ${differences.join(' and ')}` : 'same');
      console.log(
        `${name}, ${format}, ${engine}: ${verdict} (${plain.names[0].length} names, ${plain.size} to ${seen.size} bytes)`,
      );
      if (differences.length > 0) process.exitCode = 1;
    }
  }
  fs.rmSync(dir, { recursive: true });
}
