// The only code of mapchain that uses the network. It talks to one origin, and trusts nothing that comes back: each
// answer has a limit of time and of size. `fetch` would hide the encodings that are to be checked, so this uses `http`.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { PassThrough, type Transform } from 'node:stream';
import { urlToHttpOptions } from 'node:url';
import zlib from 'node:zlib';
import { VERSION } from '@mapchain/core/internal';
import { causeOf } from '../inspect-error.ts';
import type { SiteSettings } from './options.ts';

export interface Question {
  headers: Record<string, string>;
  /** After this many bytes of content, the rest of the answer is dropped. */
  limit: number;
  /** How many of them to keep. */
  keep: number;
}

export interface Answer {
  /** After the redirects that were followed. */
  url: URL;
  status: number;
  headers: IncomingHttpHeaders;
  /** From `Content-Encoding`, or `'identity'`. */
  encoding: string;
  /** The SHA-256 digest of the content, in hex. It is `undefined` if the body cannot be decoded. */
  digest: string | undefined;
  /** The start of the content. The body of a delta is not decoded. */
  start: Buffer;
}

const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Transform };
const DECODERS = new Map<string, () => Transform>([
  ['gzip', zlib.createGunzip],
  ['deflate', zlib.createInflate],
  ['br', zlib.createBrotliDecompress],
  ...(createZstdDecompress ? [['zstd', createZstdDecompress] as const] : []),
]);

/** The encodings of a browser, as far as this version of Node can decode them. */
export const ENCODINGS: readonly string[] = [...DECODERS.keys()];

const MOST_REDIRECTS = 5;
/** A large file gets more time than the timeout: one second for each of this many bytes that have arrived. */
const SLOWEST_BYTES_PER_SECOND = 50_000;

export class Client {
  requests = 0;
  readonly #settings: SiteSettings;
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;

  constructor(settings: SiteSettings) {
    this.#settings = settings;
    this.#transport = settings.url.protocol === 'https:' ? https : http;
    this.#agent = new this.#transport.Agent({ keepAlive: true });
  }

  /** Follows redirects within the site's origin, and returns any other as it is. Throws if no whole answer comes. */
  async get(url: URL, question: Question, redirectsLeft: number = MOST_REDIRECTS): Promise<Answer> {
    const answer = await this.#ask(url, question);
    const { status, headers } = answer;
    const next = status >= 300 && status < 400 && headers.location ? URL.parse(headers.location, url.href) : null;
    const isFollowed = next?.protocol === url.protocol && next.host === url.host && redirectsLeft > 0;
    return isFollowed ? this.get(next, question, redirectsLeft - 1) : answer;
  }

  close(): void {
    this.#agent.destroy();
  }

  async #ask(url: URL, question: Question): Promise<Answer> {
    const { url: site, timeout } = this.#settings;
    this.requests++;
    const late = new AbortController();
    const { signal } = late;
    // Only the path comes from `url`, so no name and no redirect can lead to another server.
    const request = this.#transport.get({
      ...urlToHttpOptions(site),
      path: url.pathname + url.search,
      agent: this.#agent,
      headers: { 'user-agent': `mapchain/${VERSION}`, ...question.headers },
      signal,
    });
    // `once` reports an error before the response, and the response one after it.
    request.on('error', () => undefined);
    const began = Date.now();
    let [received, lastSign] = [0, began];
    let response: IncomingMessage | undefined;
    const clock = setInterval(() => {
      const since = Math.min(lastSign, began + (received / SLOWEST_BYTES_PER_SECOND) * 1000);
      if (Date.now() - since > timeout * 1000) late.abort();
    }, 100);
    try {
      [response] = (await once(request, 'response', { signal })) as [IncomingMessage];
      const body = await readBody(response, question, (length) => ([received, lastSign] = [length, Date.now()]));
      return { url, status: response.statusCode!, headers: response.headers, ...body };
    } catch (cause) {
      // A server may close an idle connection just as it is used again.
      if (!response && !signal.aborted && request.reusedSocket) return await this.#ask(url, question);
      const reason = causeOf(cause) || (cause as NodeJS.ErrnoException).code;
      throw new Error(signal.aborted ? `no complete answer came within ${timeout} s` : reason, { cause });
    } finally {
      clearInterval(clock);
    }
  }
}

/** `onContent` gets the number of bytes of content so far. */
async function readBody(
  response: IncomingMessage,
  { limit, keep }: Question,
  onContent: (length: number) => void,
): Promise<Pick<Answer, 'encoding' | 'digest' | 'start'>> {
  const encoding = response.headers['content-encoding']?.toLowerCase() || 'identity';
  const decoder = DECODERS.get(encoding)?.() ?? new PassThrough();
  response.on('error', (error) => decoder.destroy(error));
  const hash = createHash('sha256');
  const kept: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of response.pipe(decoder) as AsyncIterable<Buffer>) {
      hash.update(chunk);
      if (length < keep) kept.push(chunk);
      onContent((length += chunk.length));
      if (length > limit) break;
    }
    return { encoding, digest: hash.digest('hex'), start: Buffer.concat(kept) };
  } catch (error) {
    if (response.errored) throw error;
    return { encoding, digest: undefined, start: Buffer.alloc(0) };
  } finally {
    if (!response.readableEnded) response.destroy();
  }
}
