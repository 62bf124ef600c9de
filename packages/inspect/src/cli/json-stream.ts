// Prints the result of `trace` as `printJson` would, while the log is still being read. The text comes first, so the
// frames wait: in memory while they are few, then in a temporary file.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { printableJson } from '@mapchain/core/internal';
import { causeOf, InspectError } from '../inspect-error.ts';
import { readable } from '../trace/log/log-bytes.ts';
import type { Frame } from '../trace/types.ts';
import { writeOut } from './output.ts';

const MOST_IN_MEMORY = 2 ** 20;

function toJson(value: unknown, indent: string): string {
  const json = JSON.stringify(value, null, 2);
  const hasBytes = json.includes('\\udc');
  return printableJson(
    hasBytes ? JSON.stringify(value, (_key, each) => (typeof each === 'string' ? readable(each) : each), 2) : json,
  ).replaceAll('\n', `\n${indent}`);
}

export class JsonStream {
  #hasText = false;
  #hasFrames = false;
  #waiting = '';
  #file: number | undefined;

  async add(text: string, frames: Frame[]): Promise<void> {
    const head = this.#hasText ? '' : '{\n  "version": 1,\n  "text": "';
    await writeOut(head + toJson(this.#hasText ? text : text.replace(/^\uFEFF/, ''), '').slice(1, -1));
    this.#hasText = true;
    if (frames.length === 0) return;
    this.#waiting += (this.#hasFrames ? ',' : '') + toJson(frames, '  ').slice(1, -'\n  ]'.length);
    this.#hasFrames = true;
    if (this.#waiting.length > MOST_IN_MEMORY) this.#spill();
  }

  /** `rest` holds the result's other fields. */
  async end(rest: object): Promise<void> {
    await this.add('', []);
    await writeOut('",\n  "frames": [');
    if (this.#file !== undefined) {
      for await (const chunk of fs.createReadStream('', { fd: this.#file, start: 0 })) await writeOut(chunk);
    }
    const fields = toJson(rest, '');
    await writeOut(
      `${this.#waiting}${this.#hasFrames ? '\n  ' : ''}]${fields === '{}' ? '\n}' : `,${fields.slice(1)}`}\n`,
    );
  }

  #spill(): void {
    try {
      if (this.#file === undefined) {
        const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'mapchain-'));
        this.#file = fs.openSync(path.join(folder, 'frames'), 'w+');
        // The open file stays usable, and nothing is left behind however the process ends.
        fs.rmSync(folder, { recursive: true, force: true });
      }
      fs.writeFileSync(this.#file, this.#waiting);
      this.#waiting = '';
    } catch (cause) {
      const message = `Cannot keep the frames in ${os.tmpdir()}: ${causeOf(cause)}. Set TMPDIR to a folder with space.`;
      throw new InspectError('WRITE_FAILED', message, { cause });
    }
  }
}
