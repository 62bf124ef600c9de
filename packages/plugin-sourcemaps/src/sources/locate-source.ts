import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasScheme, toPosix } from '@mapchain/core/internal';
import { splitId } from '@mapchain/pipeline';
import { withoutVirtualFolder } from './yarn-paths.ts';

/** What a name in a map's `sources` stands for. */
export interface Located {
  /** An absolute path with forward slashes if `isFile`, else a URL or the ID of a virtual module. */
  id: string;
  isFile: boolean;
  /** Which part or variant of the file it is, such as `?worker`. */
  query: string;
}

/** `?vue&type=style&index=1&scoped=7ba5bd90&lang.css` becomes `?style-2`. Svelte and Astro write theirs alike. */
function tidyQuery(query: string): string {
  const type = /^\?(?:vue|svelte|astro)&type=(\w+)/.exec(query)?.[1];
  if (type === undefined) return query;
  const index = Number(/&index=(\d+)/.exec(query)?.[1] ?? 0);
  return index === 0 ? `?${type}` : `?${type}-${index + 1}`;
}

function fileAt(id: string): Located {
  const { file, query } = splitId(id);
  return { id: withoutVirtualFolder(file), isFile: true, query: tidyQuery(query) };
}

const isOnDisk = (id: string): boolean => fs.existsSync(splitId(id).file);

function virtual(id: string, root: string): Located {
  // Plugins often put a real file's absolute path into a virtual ID. The project's root is cut out, so that maps do not
  // reveal it.
  const short = id.replaceAll(`${root}/`, '').replace(/^\/+/, '');
  return { id: hasScheme(short) ? short : `virtual:${short}`, isFile: false, query: '' };
}

function fromUrl(url: string): Located {
  try {
    if (url.startsWith('file:')) return fileAt(toPosix(fileURLToPath(url)));
  } catch {
    // A URL of another machine is kept as it is.
  }
  return { id: url, isFile: false, query: '' };
}

/** Reads a source's name as seen from `folder`. `root` is the project's folder, with forward slashes. */
export function locateSource(source: string, folder: string, root: string): Located {
  const name = toPosix(source);
  const mark = name.lastIndexOf('\0');
  if (mark !== -1) {
    const id = name.slice(mark + 1);
    return id.startsWith(`${root}/`) || /^(?:[a-z]:)?\/.*\/node_modules\//i.test(id) ? fileAt(id) : virtual(id, root);
  }
  const file = toPosix(path.resolve(folder, name));
  // A folder's name may have a colon too.
  if (name.includes(':') && !name.includes('://') && isOnDisk(file)) return fileAt(file);
  if (hasScheme(name)) return fromUrl(name);
  // Hosts take an ID such as `virtual:routes` for a path from the working folder, which differs between machines.
  if (name.includes(':')) {
    const id = toPosix(path.relative(process.cwd(), file));
    if (hasScheme(id)) return virtual(id, root);
  }
  // An ID such as `/@react-refresh` only looks like an absolute path. A relative path to it would differ between
  // machines too.
  const top = /^(?:[a-z]:)?\/(?:@|__|~|virtual:)[^/]*/i.exec(file)?.[0];
  if (top !== undefined && !root.startsWith(top) && !isOnDisk(file)) return virtual(file.replace(/^[a-z]:/i, ''), root);
  return fileAt(file);
}
