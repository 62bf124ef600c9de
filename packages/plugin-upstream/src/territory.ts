// The text of each file that a dependency's map names ends up in the published map. So each file has a territory, which
// is the one folder that its map may read: its package, or the workspace for a file of the project.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText, isInside } from '@mapchain/core/internal';
import { realPath } from '@mapchain/release';

export interface Territory {
  /** Absolute, with symlinks resolved. */
  folder: string;
  /** The name of the dependency, or `undefined` for the project's own workspace. */
  packageName: string | undefined;
}

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'rush.json'];
const INSTALLED = /^.*[/\\]node_modules[/\\]((?:@[^/\\]+[/\\])?[^/\\]+)/s;

function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

function manifestIn(folder: string): { name?: unknown; workspaces?: unknown } | undefined {
  try {
    return Object(JSON.parse(decodeText(fs.readFileSync(path.join(folder, 'package.json'))))) as object;
  } catch {
    return undefined;
  }
}

/** The top of the monorepo around `root`, or else of its package. */
export function workspaceOf(root: string): string {
  const folders = ancestors(realPath(root) ?? root);
  const isTop = (folder: string): boolean =>
    WORKSPACE_FILES.some((name) => fs.existsSync(path.join(folder, name))) || Boolean(manifestIn(folder)?.workspaces);
  return folders.find(isTop) ?? folders.find(manifestIn) ?? folders[0]!;
}

/** The territory of the file at a real path. */
export function territoryOf(file: string, workspace: string): Territory {
  const [installed, name] = INSTALLED.exec(file) ?? [];
  // A project may itself lie in a node_modules folder, while it is built as a git dependency.
  if (installed && name && !isInside(installed, workspace)) {
    return { folder: installed, packageName: name.replace('\\', '/') };
  }
  if (isInside(workspace, file)) return { folder: workspace, packageName: undefined };
  // The file is outside both node_modules and the workspace, so it belongs to a linked package.
  const folders = ancestors(path.dirname(file)).filter((folder) => !isInside(folder, workspace));
  const folder = folders.find(manifestIn) ?? folders[0] ?? file;
  const manifestName = manifestIn(folder)?.name;
  return { folder, packageName: typeof manifestName === 'string' ? manifestName : path.basename(folder) };
}

/**
 * The territory of an original. A chain of maps can lead from the workspace into a package, but never out of a package.
 */
export function narrowed(outer: Territory, original: string): Territory | undefined {
  if (outer.packageName !== undefined) return outer;
  const inner = territoryOf(realPath(original) ?? original, outer.folder);
  return isInside(outer.folder, inner.folder) ? inner : undefined;
}
