// What each file of a deploy folder is for. All commands count the same files because they all ask here.
import { isDeltaName, isDotfile, NGINX_FOLDER } from '@mapchain/release/delivery';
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

const BUILD_RECORD = /(?:^|\/)(?:\.vite\/|mapchain-\w+\.json$)/;
/** What a web server or a hosting service reads in the folder, and keeps to itself. */
const SERVER_CONFIG =
  /^(?:_headers|_redirects|_routes\.json|_worker\.js|\.assetsignore|\.htaccess|CNAME|web\.config|staticwebapp\.config\.json)(?:\/|$)/;

export const isBuildRecord = (name: string): boolean => BUILD_RECORD.test(name);

/** Whether `deliver` made the file from another one, for a server to send in its place. */
export const isDerived = (name: string): boolean => isDeltaName(name) || name.startsWith(`${NGINX_FOLDER}/`);

export function roleOf({ name, original }: BuildFile): Role {
  if (isDeltaName(name)) return 'delta';
  if (original !== undefined || isDerived(name)) return 'copy';
  if (/\.map$/i.test(name)) return 'map';
  if (isBuildRecord(name) || SERVER_CONFIG.test(name)) return 'record';
  return /\.(?:LICENSE|LEGAL)\.txt$/.test(name) ? 'licence' : 'shipped';
}

/** Whether a server is expected to send the file. Many refuse a name that starts with a dot. */
export function isForVisitors(file: BuildFile): boolean {
  return ['shipped', 'licence'].includes(roleOf(file)) && !isDotfile(file.name);
}

/** The files that a visitor may download from this release. Those that are kept from earlier ones are left out. */
export function shippedFiles(build: Build): BuildFile[] {
  return [...withoutKeptFiles(build).deploy.files.values()].filter((file) => roleOf(file) === 'shipped');
}
