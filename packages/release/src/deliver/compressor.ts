// Compresses on all cores. Node's own pool has four threads, however many cores there are, so any further work that is
// asked for at the same time goes to worker threads.
import { once } from 'node:events';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import zlib from 'node:zlib';
import { CODECS, type Compression } from '../compression.ts';

export const POOL_THREADS = 4;

/** Brotli's best quality takes about two seconds for each megabyte, so larger files than this get a lower one. */
const LARGE = 16 * 2 ** 20;
const QUICK_BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 } };

const WORKER = `const { parentPort } = require('node:worker_threads');
parentPort.on('message', ([name, content, options]) => parentPort.postMessage(require('node:zlib')[name](content, options)));`;

export class Compressor {
  readonly #idle: Worker[] = [];
  #inPool = 0;

  async pack(content: Uint8Array, format: Compression): Promise<Uint8Array> {
    const name = CODECS[format].pack;
    const options = format === 'brotli' && content.length > LARGE ? QUICK_BROTLI : CODECS[format].options;
    if (this.#inPool < POOL_THREADS) {
      this.#inPool++;
      return promisify(zlib[name as 'gzip'])(content, options).finally(() => this.#inPool--);
    }
    const worker = this.#idle.pop() ?? new Worker(WORKER, { eval: true, execArgv: [] });
    worker.postMessage([`${name}Sync`, content, options], []);
    const [bytes] = (await once(worker, 'message')) as [Uint8Array];
    this.#idle.push(worker);
    return bytes;
  }

  /** Call it when no work is under way. */
  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((worker) => worker.terminate()));
  }
}
