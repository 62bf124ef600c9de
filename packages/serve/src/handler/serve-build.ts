import fs from 'node:fs';
import { pipeline, Readable, type Writable } from 'node:stream';
import { checkOptions, ServeError, warn } from '../serve-error.ts';
import { type Answer, plainAnswer, type RequestHeaders } from './answer.ts';
import { DeployedFolder } from './deployed-folder.ts';
import { type Incoming, route } from './route.ts';

export interface ServeBuildOptions {
  /** The output folder of a build with `deliver`, or a symlink to it. A relative path starts at the working folder. */
  dir: string;
  /**
   * The URL path at which the folder is served, such as `'/shop/'`.
   * @default the build's `base`, below the path at which Express mounts the handler
   */
  base?: string;
}

/** The part of Node's `IncomingMessage`, and of Express's request, that the handler reads. */
export interface NodeRequest {
  method?: string | undefined;
  url?: string | undefined;
  headers: Record<string, string | string[] | undefined>;
  baseUrl?: string | undefined;
  originalUrl?: string | undefined;
}

/** Node's `ServerResponse`, or Express's. */
export interface NodeResponse {
  getHeader(name: string): unknown;
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body?: Uint8Array): unknown;
}

export interface BuildHandler {
  /** With `next`, a request for something that is not the build's is passed on. Without it, the answer is a 404. */
  (request: NodeRequest, response: NodeResponse, next?: (error?: unknown) => void): void;
  fetch(this: void, request: Request): Promise<Response>;
}

function basePathOf(base: string): string {
  const origin = 'http://localhost';
  if (URL.canParse(base, origin)) return new URL(base, origin).pathname.replace(/\/?$/, '/');
  throw new ServeError('INVALID_OPTION', `Option "base" of serveBuild is not a URL or a path: "${base}".`);
}

/** Express takes the mount path off the URL, and then `/shop` looks like `/shop/`. */
function fullUrlOf({ url = '/', baseUrl = '', originalUrl }: NodeRequest): string {
  return originalUrl === baseUrl + url.slice(1) ? originalUrl : baseUrl + url;
}

const streamOf = ({ path, ...range }: { path: string; start: number; end: number }): Readable =>
  fs.createReadStream(path, range);

/** Returns a request handler that serves a build as its `mapchain-delivery.json` says, and follows new deploys. */
export function serveBuild(options: ServeBuildOptions): BuildHandler {
  checkOptions('serveBuild', options, ['dir', 'base']);
  if (!options.dir) throw new ServeError('INVALID_OPTION', `serveBuild needs the option "dir", as in { dir: 'dist' }.`);
  const base = options.base === undefined ? undefined : basePathOf(options.base);
  const folder = new DeployedFolder(options.dir);

  function answer(request: Incoming): Answer | undefined {
    let found: Answer | undefined;
    try {
      found = route(folder, request);
    } catch (error) {
      warn(new ServeError('READ_FAILED', `Cannot read a file of the build: ${(error as Error).message}`));
      found = plainAnswer(500, 'Internal Server Error');
    }
    if (found && request.method === 'HEAD') found.body = undefined;
    return found;
  }

  function handle(request: NodeRequest, response: NodeResponse, next?: () => void): void {
    const { method = 'GET', baseUrl = '' } = request;
    const found = answer({
      method,
      url: fullUrlOf(request),
      headers: request.headers as RequestHeaders,
      baseFor: (listed) => base ?? (listed.startsWith(`${baseUrl}/`) ? listed : baseUrl + listed),
      hasNext: next !== undefined,
    });
    if (!found) return next!();
    const { status, headers, body } = found;
    // An earlier handler, such as one for CORS, may have set this header too.
    const vary = headers['vary'] && response.getHeader('vary');
    if (vary) headers['vary'] = `${vary as string}, ${headers['vary']}`;
    response.writeHead(status, headers);
    if (!body || Buffer.isBuffer(body)) response.end(body);
    // On an error, `pipeline` closes the file and the connection, so the client sees that the response is cut short.
    else pipeline(streamOf(body), response as unknown as Writable, () => {});
  }

  async function fetch({ method, url, headers: given }: Request): Promise<Response> {
    const baseFor = (listed: string): string => base ?? listed;
    const { status, headers, body } = answer({
      method,
      url,
      headers: Object.fromEntries(given),
      baseFor,
      hasNext: false,
    })!;
    const content = !body || Buffer.isBuffer(body) ? body : (Readable.toWeb(streamOf(body)) as ReadableStream);
    return new Response(content, { status, headers });
  }

  return Object.assign(handle, { fetch });
}
