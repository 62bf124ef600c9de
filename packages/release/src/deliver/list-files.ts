// Which files a folder has, and which of them are not for visitors.
import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@mapchain/core/internal';
import { NGINX_FOLDER } from '../delivery/routes.ts';
import { OWN_RECORDS } from '../delivery/table.ts';
import { realPath } from '../real-path.ts';
import { namesFor } from '../urls.ts';

export interface Listing {
  files: Map<string, fs.Stats>;
  /** Symlinks to a folder or to a place outside, and all else that is no file. */
  skipped: string[];
}

export function listFiles(dir: string): Listing {
  const listing: Listing = { files: new Map(), skipped: [] };
  const top = realPath(dir) ?? dir;
  const queue = [''];
  for (const folder of queue) {
    for (const entry of fs.readdirSync(path.join(top, folder), { withFileTypes: true })) {
      const name = folder + entry.name;
      if (entry.isDirectory()) {
        if (entry.name !== '.git') queue.push(`${name}/`);
        continue;
      }
      const file = entry.isSymbolicLink() ? realPath(path.join(top, name)) : path.join(top, name);
      const stats = file && isInside(top, file) ? fs.statSync(file, { throwIfNoEntry: false }) : undefined;
      if (stats?.isFile()) listing.files.set(name, stats);
      else listing.skipped.push(name);
    }
  }
  return listing;
}

/** Our own records, Vite's, and the files that configure a static host. */
export function isRecord(name: string): boolean {
  const ofOthers = /^(?:\.vite\/|_worker\.js(?:\/|$)|(?:_headers|_redirects|_routes\.json)$)/;
  return OWN_RECORDS.includes(path.posix.basename(name)) || name.startsWith(`${NGINX_FOLDER}/`) || ofOthers.test(name);
}

/** A map can have any name that `sourcemapFileNames` gives it, and `level.map` need not be one. */
export function isSourceMap(name: string, read: () => Buffer | undefined): boolean {
  if (/\.(?:[cm]?[jt]s|css)\.map$/i.test(name)) return true;
  const content = /\.(?:map|json)$/i.test(name) ? read() : undefined;
  return content !== undefined && content.includes('"mappings"') && content.includes('"sources"');
}

/** The names that the comment at the end of a script or a style sheet may lead to. */
export function linkedMapsOf(name: string, content: Buffer): string[] {
  const links = content
    .subarray(-2048)
    .toString()
    .matchAll(/[#@] sourceMappingURL=([^\s*]+)/g);
  return [...links].flatMap(([, url]) => namesFor(url!, name));
}
