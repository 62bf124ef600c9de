// A scratch copy of the playground, built from its own config files.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Built } from './built.ts';
import { inProduction, vite8 } from './hosts.ts';
import { project } from './project.ts';

const PLAYGROUND = path.join(import.meta.dirname, '../../playground');
const ROLLUP = path.join(import.meta.dirname, '../node_modules/rollup/dist/bin/rollup');

/** Copies the playground and builds its library. Gives the two folders. */
export function copyPlayground() {
  const root = project({ 'pnpm-workspace.yaml': '' });
  fs.cpSync(PLAYGROUND, root, { recursive: true, filter: (file) => !/[\\/](node_modules|dist)$/.test(file) });
  const [app, library] = [path.join(root, 'app'), path.join(root, 'library')];
  fs.mkdirSync(path.join(app, 'node_modules/@playground'), { recursive: true });
  fs.symlinkSync(library, path.join(app, 'node_modules/@playground/prices'), 'junction');
  execFileSync(process.execPath, [ROLLUP, '--config', '--failAfterWarnings', '--silent'], { cwd: library });
  return { app, library };
}

/** Builds the app as `vite build --mode <mode>` does. `plugins` are added to those of its config. */
export async function buildApp(app, { host = vite8, mode = 'linked', plugins = [] } = {}) {
  const { build, createLogger } = await host.load();
  const logs = [];
  const customLogger = { ...createLogger('silent'), warn: (message) => logs.push({ level: 'warn', message }) };
  const result = await inProduction(() => build({ root: app, mode, plugins, customLogger, logLevel: 'warn' }));
  return new Built(path.join(app, 'dist/site', mode), logs, result);
}
