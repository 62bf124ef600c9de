// An app for the tests of pages that are written after the build.
import { spawnSync } from 'node:child_process';
import { project } from './project.ts';

export const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;

export const APP = {
  'index.html': `<!doctype html><html><head><meta charset="utf-8">${POLICY}<link rel="icon" href="data:,"></head><body><script type="module" src="/src/main.js"></script></body></html>`,
  'src/main.js': `import('./lazy.js').then(({ title }) => (document.title = title));\n`,
  'src/lazy.js': `export const title = 'loaded';\n`,
};

/**
 * Builds the app with Rolldown in a process of its own, and then runs the code `tool` there. That code has `read`,
 * `write`, `build`, and the names `main` and `lazy`.
 */
export function buildThen(tool, options) {
  const root = project({
    ...APP,
    'build.js': `import fs from 'node:fs';
      import path from 'node:path';
      import zlib from 'node:zlib';
      import mapchain from 'mapchain';
      import { rolldown } from 'rolldown';
      async function build(options) {
        const styles = { name: 'styles', buildStart() { this.emitFile({ type: 'asset', name: 'a.css', source: 'p{color:red}' }); } };
        const bundle = await rolldown({ input: 'src/main.js', plugins: [styles, mapchain(options)], logLevel: 'warn' });
        await bundle.write({ dir: 'dist' });
        await bundle.close();
      }
      await build(${JSON.stringify({ ...options, html: { template: 'index.html', ...options.html } })});
      const read = (name) => fs.readFileSync('dist/' + name, 'utf8');
      const write = (name, text) => {
        fs.mkdirSync(path.dirname('dist/' + name), { recursive: true });
        fs.writeFileSync('dist/' + name, text);
      };
      const [main, lazy] = ['main', 'lazy'].map((start) =>
        fs.readdirSync('dist').find((name) => name.startsWith(start) && name.endsWith('.js')),
      );
      ${tool}`,
  });
  return { root, ...spawnSync(process.execPath, ['build.js'], { cwd: root, encoding: 'utf8' }) };
}
