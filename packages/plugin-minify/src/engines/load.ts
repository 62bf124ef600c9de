import { createRequire } from 'node:module';
import path from 'node:path';
import { fail } from '../fail.ts';

/**
 * Returns a `require` that finds the package: our own, or the project's if the package manager did not link the peer
 * dependency to us.
 */
function requireFor(name: string, root: string): NodeJS.Require {
  for (const from of [import.meta.url, path.join(root, 'package.json')]) {
    const require = createRequire(from);
    try {
      require.resolve(`${name}/package.json`);
      return require;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return fail('ENGINE_MISSING', `The engine ${name} is not installed. Run: npm install --save-dev ${name}`);
}

const loaded = new Map<string, unknown>();

export function loadPackage<Api>(name: string, root: string): Api {
  const key = `${name} ${root}`;
  if (!loaded.has(key)) loaded.set(key, requireFor(name, root)(name));
  return loaded.get(key) as Api;
}

/** Throws if the package is not installed. It does not load the engine. */
export function versionOf(name: string, root: string): string {
  return (requireFor(name, root)(`${name}/package.json`) as { version: string }).version;
}
