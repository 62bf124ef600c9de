// What a path alone says about its package.
import type { Owner } from '../model/types.ts';

export interface InstallPath extends Omit<Owner, 'strays'> {
  /** Whether a package manager's store vouches for the name. */
  isCertain: boolean;
}

/** `scope+name@1.2.3_peers`, under pnpm, Bun, Deno and npm's linked installs. */
const STORE_FOLDER =
  /^(?<store>(?:.*\/)?node_modules\/\.(?:pnpm|bun|deno|store)\/(?<name>@[^/@+]+\+[^/@+]+|[^/@+]+)@(?<version>\d[^_(+/]*)?[^/]*)\/(?<rest>.*)$/;
/** `@scope-name-npm-1.2.3-checksum`, as an archive or a folder, under Yarn. */
const YARN_FOLDER =
  /^(?<store>(?:.*\/)?(?:cache|unplugged|\.store)\/(?<slug>[^/]+?)-(?:npm-(?<version>\d[^/]*?)|virtual|patch)(?:-[\da-f]{10})+(?:-\w{1,4})?(?:\.zip)?)\/(?<rest>.*)$/;
const IN_NODE_MODULES = /^(?<folder>(?:.*\/)?node_modules\/(?<name>(?:@[^/]+\/)?[^/]+))\//;

/** The package that a specifier names, if it can name one. */
export function packageInSpecifier(specifier: string): string | undefined {
  return /^(?:@[\w][^/]*\/)?\w[^/:?!]*(?=[/?]|$)/.exec(specifier)?.[0];
}

export const scopeOf = (name: string): string => (name.startsWith('@') ? name.slice(0, name.indexOf('/')) : '');

/** What a monorepo may call the folder of a package: `parser` or `babel-parser` for `@babel/parser`. */
export function folderNamesOf(name: string): string[] {
  return scopeOf(name) ? [name.split('/')[1]!, name.slice(1).replace('/', '-')] : [name];
}

/** A slug has a dash for the slash, and the scope may have dashes of its own. */
function nameOfSlug(slug: string, rest: string): string {
  const scope = /^node_modules\/(@[^/]+)\//.exec(rest)?.[1];
  if (scope && slug.startsWith(`${scope}-`)) return `${scope}/${slug.slice(scope.length + 1)}`;
  return slug.startsWith('@') ? slug.replace('-', '/') : slug;
}

/** `undefined` for a path in no package's folder. */
export function readInstallPath(file: string): InstallPath | undefined {
  const stored = (STORE_FOLDER.exec(file) ?? YARN_FOLDER.exec(file))?.groups;
  const plain = IN_NODE_MODULES.exec(file)?.groups;
  // A further `node_modules` holds a package that the stored one has bundled.
  if (stored && !/.\/node_modules\//.test(stored['rest']!)) {
    const { store, slug, rest, version } = stored;
    const name = slug ? nameOfSlug(slug, rest!) : stored['name']!.replace('+', '/');
    const folder = rest!.startsWith('package/') ? `${store}/package` : `${store}/node_modules/${name}`;
    return { name, folder, version: version ?? null, isCertain: true };
  }
  return plain && { name: plain['name']!, folder: plain['folder']!, version: null, isCertain: false };
}

const LAST_INSTALL = /(?:node_modules\/)+(?:\.pnpm\/[^/]+\/node_modules\/)?(?:@[^/]+\/)?[^/]+$/;

/** The name of the package in whose folder a package's `folder` lies, if there is one. */
export function outerPackageOf(folder: string): string | undefined {
  return readInstallPath(`${folder.replace(LAST_INSTALL, '')}file`)?.name;
}
