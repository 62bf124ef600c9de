// What each file of a deploy folder is for. All commands count the same files because they all ask here.
import type { Build } from './build.ts';
import { withoutKeptFiles } from './kept-files.ts';
import type { BuildFile } from './types.ts';

/**
 * - `'copy'`, `'delta'`: a server sends it in the place of another file.
 * - `'record'`: mapchain, Vite or the user wrote it for a server or a command, and no browser asks for it.
 * - `'licence'`: it holds the licence comments of a script.
 * - `'shipped'`: a visitor may download it.
 */
export type Role = 'copy' | 'delta' | 'map' | 'record' | 'licence' | 'shipped';

const RECORD = /(?:^|\/)(?:\.vite\/|mapchain-\w+\.json$)|^(?:_headers|_redirects|\.assetsignore)$/;

export function roleOf({ name, original }: BuildFile): Role {
  if (/\.dc[bz]$/.test(name)) return 'delta';
  if (original !== undefined) return 'copy';
  if (/\.map$/i.test(name)) return 'map';
  if (RECORD.test(name)) return 'record';
  return /\.(?:LICENSE|LEGAL)\.txt$/.test(name) ? 'licence' : 'shipped';
}

/** The files that a visitor may download from this release. Those that are kept from earlier ones are left out. */
export function shippedFiles(build: Build): BuildFile[] {
  return [...withoutKeptFiles(build).deploy.files.values()].filter((file) => roleOf(file) === 'shipped');
}
