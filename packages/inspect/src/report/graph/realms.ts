// A realm is a set of files that can run together and so could share a module: a page with all that it may load, the
// same page in a legacy browser, a worker, a server, or one format of a library.
import { groupBy } from '../../group-by.ts';
import type { FileNode } from '../model/types.ts';

const WORKER_CODE =
  /(?<![\w$.])(?:importScripts\(|registerProcessor\(|(?:(?:self|globalThis)\.)?onmessage\s*=[^=]|self\.addEventListener\(\s*["'`](?:message|install|fetch|connect)\b)/;
/** A chunk that registers its modules with a runtime, which finds it by a computed name. */
const REGISTERED_CHUNK = /\.push\(\[\[/;

/** What a script's name and code show of where it runs. That counts only where no link tells. */
export function runtimeOf(name: string, code: string): FileNode['runtime'] {
  const head = code.slice(0, 2000);
  if (/\bSystem\.register\(/.test(head) || /[.-](?:legacy|es5)[.-]/.test(name)) return 'legacy';
  if (/\.cjs(?:\.js)?$|(?:^|\/)cjs\//.test(name)) return 'commonjs';
  if (/\.(?:umd|iife|global)\.|(?:^|\/)umd\//.test(name)) return 'global';
  if (/(?:^|\/)(?:server|ssr)\//.test(name) || /\bfrom\s*["']node:/.test(head)) return 'server';
  return !REGISTERED_CHUNK.test(head) && WORKER_CODE.test(code) ? 'worker' : undefined;
}

export function shareRealm(a: FileNode, b: FileNode): boolean {
  const [fewer, more] = a.realms.size <= b.realms.size ? [a.realms, b.realms] : [b.realms, a.realms];
  for (const realm of fewer) if (more.has(realm)) return true;
  return false;
}

/** Fills in each file's `realms`. `workerEntries` hold a source that another one starts as a worker. */
export function assignRealms(files: readonly FileNode[], workerEntries: ReadonlySet<FileNode>): void {
  const links = files.flatMap((file) => [...file.links.values()]);
  const imported = new Set(links.filter(({ kind }) => kind !== 'worker' && kind !== 'url').map(({ to }) => to));
  const workers = new Set([
    ...links.filter(({ kind }) => kind === 'worker').map(({ to }) => to),
    ...files.filter((file) => !imported.has(file) && (file.runtime === 'worker' || workerEntries.has(file))),
  ]);

  let realm = 0;
  const addRealm = (roots: readonly FileNode[], followsUrls: boolean): void => {
    const reached = new Set(roots);
    for (const file of reached) {
      file.realms.add(realm);
      for (const { to, kind } of file.links.values()) {
        // A service worker names every file that it caches, and a page may name those of its legacy build.
        const isOnlyNamed = kind === 'url' && (!followsUrls || workers.has(to) || to.runtime === 'legacy');
        if (kind !== 'worker' && !isOnlyNamed) reached.add(to);
      }
    }
    realm++;
  };

  for (const worker of workers) addRealm([worker], false);
  const loose = files.filter((file) => file.type !== 'page' && !imported.has(file) && !workers.has(file));
  const named = new Set(
    files.flatMap((file) =>
      file.realms.size > 0 ? [] : [...file.links.keys()].filter((to) => to.runtime !== 'legacy'),
    ),
  );
  const byRuntime = groupBy(
    loose.filter((file) => !named.has(file)),
    ({ runtime }) => runtime,
  );
  // Where nothing tells what loads a file, any page may.
  const anywhere = byRuntime.get(undefined) ?? [];
  byRuntime.delete(undefined);

  const seen = new Set<string>();
  for (const page of files.filter(({ type }) => type === 'page')) {
    const loaded = [...page.links.values()].filter(({ to, kind }) => kind !== 'worker' && !workers.has(to));
    for (const [isLegacy, group] of groupBy(loaded, (link) => link.isLegacy === true)) {
      const key = `${isLegacy} ${group.map(({ to }) => to.name).join()}`;
      if (seen.has(key)) continue;
      seen.add(key);
      addRealm([...group.map(({ to }) => to), ...(isLegacy ? (byRuntime.get('legacy') ?? []) : anywhere)], true);
    }
  }
  for (const roots of byRuntime.values()) addRealm(roots, true);
  addRealm(
    [...anywhere, ...files].filter(
      ({ type, realms }, at) => type !== 'page' && (at < anywhere.length || realms.size === 0),
    ),
    true,
  );
}
