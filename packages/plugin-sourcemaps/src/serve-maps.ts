import { readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { isInside, pathToUrl, urlToPath } from '@mapchain/core/internal';
import { checkOptions, is, type Rules } from '@mapchain/pipeline';
import { invalidOption } from './options.ts';

/** The part of Node's `IncomingMessage` that `serveMaps` reads. */
export interface ServeMapsRequest {
  url?: string | undefined;
  /** The URL with the path at which the middleware is mounted, in Connect and Express. */
  originalUrl?: string | undefined;
  method?: string | undefined;
  headers: Record<string, string | string[] | undefined>;
}

/** The part of Node's `ServerResponse` that `serveMaps` uses. */
export interface ServeMapsResponse {
  statusCode: number;
  setHeader(name: string, value: string | number): unknown;
  end(body?: Uint8Array): unknown;
}

export interface ServeMapsOptions<Request = ServeMapsRequest> {
  /** The folder that `sourcemaps({ dir })` wrote to. A relative path starts at the working folder. */
  dir: string;
  /** Whether this request may see maps. Only `true` lets it in. It is asked only when there is a map to show. */
  authorize: (request: Request) => boolean | Promise<boolean>;
  /**
   * Where the top of the output is served: a path or a full URL, as in Vite's `base`.
   * @default '/'
   */
  base?: string;
}

const RULES: Rules<ServeMapsOptions> = { dir: is.string, authorize: is.function, base: is.string };

/** The decoded path of `base`, between slashes. A relative base says nothing of the place, and counts as the top. */
function basePathOf(base: string): string {
  const origin = 'http://localhost';
  if (!URL.canParse(base, origin)) throw invalidOption(`The "base" of serveMaps is not a URL or a path: "${base}".`);
  // A percent sign that starts no escape stands for itself.
  const { pathname } = new URL(base.replace(/%(?![\da-f]{2})/gi, '%25'), origin);
  return path.posix.join('/', urlToPath(pathname), '/');
}

/** The name in the output that a URL asks for, unless it is outside `base` or could lead out of a folder. */
function requestedName(url: string, base: string): string | undefined {
  try {
    const pathname = decodeURIComponent(url.replace(/[?#].*/s, ''));
    const name = pathname.slice(base.length);
    const isPlain = !/[\\\0]/.test(name) && name.split('/').every((part) => part !== '' && part !== '..');
    return pathname.startsWith(base) && isPlain ? name : undefined;
  } catch {
    return undefined;
  }
}

/** The real path of a file in `dir`. A symlink that leads out of `dir` counts as no file. */
async function findFile(dir: string, name: string): Promise<string | undefined> {
  try {
    const [folder, file] = await Promise.all([realpath(dir), realpath(path.join(dir, name))]);
    return isInside(folder, file) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A connect-style middleware that serves private maps to authorised requests, and announces them in the `SourceMap`
 * header of scripts and style sheets. Every other request passes on untouched, as if there were no maps.
 */
export function serveMaps<Request extends ServeMapsRequest = ServeMapsRequest>(
  options: ServeMapsOptions<Request>,
): (request: Request, response: ServeMapsResponse, next: (error?: unknown) => void) => void {
  checkOptions('sourcemaps', options, RULES);
  if (!options?.dir) throw invalidOption('serveMaps needs "dir": the folder that holds the maps.');
  if (!options.authorize) throw invalidOption('serveMaps needs "authorize": a function that says who may see maps.');
  const dir = path.resolve(options.dir);
  const base = basePathOf(options.base ?? '/');

  /** Returns whether it has answered. */
  async function handle(request: Request, response: ServeMapsResponse, name: string): Promise<boolean> {
    const isMap = name.endsWith('.map');
    const file = await findFile(dir, isMap ? name : `${name}.map`);
    if (file === undefined || (await options.authorize(request)) !== true) return false;
    if (!isMap) {
      // Relative to the file, so that it is right wherever the middleware is mounted.
      response.setHeader('SourceMap', pathToUrl(`${path.posix.basename(name)}.map`));
      return false;
    }
    const body = await readFile(file);
    response.statusCode = 200;
    response.setHeader('Content-Type', 'application/json; charset=utf-8');
    response.setHeader('Content-Length', body.length);
    // A shared cache must never hand this answer to somebody else.
    response.setHeader('Cache-Control', 'private, no-store');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.end(request.method === 'HEAD' ? undefined : body);
    return true;
  }

  return (request, response, next) => {
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const { url = '', originalUrl = url } = request;
    const name = isRead ? (requestedName(url, base) ?? requestedName(originalUrl, base)) : undefined;
    if (name === undefined || !/\.(?:[cm]?js|css|map)$/.test(name)) return next();
    return void handle(request, response, name).then((isAnswered) => isAnswered || next(), next);
  };
}
