// Finds the file that a request means. A URL is only ever looked up in the table, and never becomes a path on disk.
import { pathToUrl, urlToPath } from '@mapchain/core/internal';
import { isRoute, OWN_RECORDS } from '@mapchain/release/delivery';
import { type Answer, answerWith, plainAnswer, type RequestHeaders } from './answer.ts';
import type { DeployedFolder } from './deployed-folder.ts';

export interface Incoming {
  method: string;
  /** The path and the query, or a full URL. */
  url: string;
  headers: RequestHeaders;
  /** The URL path of the folder, given the one in the table. */
  baseFor(listed: string): string;
  /** Whether other handlers follow, which may know a URL that the build does not. */
  hasNext: boolean;
}

const notFound = (): Answer => plainAnswer(404, 'Not Found');

/** An encoded slash stays encoded, since it separates no folders. */
function decodePath(encoded: string): string | undefined {
  try {
    const decoded = encoded.includes('%') ? decodeURIComponent(encoded.replace(/%2f/gi, '%252F')) : encoded;
    return /^[^/]|\0|[/\\]\.\.(?:[/\\]|$)/.test(decoded) ? undefined : decoded;
  } catch {
    return undefined;
  }
}

/** Gives `undefined` if the request is for the next handler. */
export function route(folder: DeployedFolder, request: Incoming): Answer | undefined {
  const { method, url, headers, hasNext } = request;
  const isRead = method === 'GET' || method === 'HEAD';
  if (!isRead) return hasNext ? undefined : plainAnswer(405, 'Method Not Allowed', { allow: 'GET, HEAD' });
  const [, encoded, query] = /^(?:https?:\/\/[^/?#]*)?([^?#]*)([^#]*)/i.exec(url)!;
  const fullPath = decodePath(encoded || '/');
  if (fullPath === undefined) return plainAnswer(400, 'Bad Request');

  const { table, paths, assetFolders } = folder.release();
  const base = request.baseFor(table.base);
  const prefix = urlToPath(base);
  // Relative URLs in a folder's page need the slash.
  const addSlash = (location: string): Answer => plainAnswer(308, 'Permanent Redirect', { location: location + query });
  if (`${fullPath}/` === prefix) return addSlash(base);
  if (!fullPath.startsWith(prefix)) return hasNext ? undefined : notFound();

  const path = fullPath.slice(prefix.length);
  let name = paths.get(path);
  if (name === undefined) {
    if (paths.has(`${path}/`)) return addSlash(`${base}${pathToUrl(path)}/`);
    if (OWN_RECORDS.includes(path) || assetFolders.some((each) => path.startsWith(each))) return notFound();
    if (!table.fallback || !isRoute(path, headers['accept'])) return hasNext ? undefined : notFound();
    name = table.fallback;
  }
  const listed = table.files.get(name);
  const loaded = listed && folder.file(name, listed);
  return loaded ? answerWith(loaded, base, headers) : notFound();
}
