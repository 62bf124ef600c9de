import { existsSync } from 'node:fs';
import { sha256 } from '../naming/digest.ts';
import { Compressor } from './compressor.ts';
import type { Delivered, Delivery } from './types.ts';

/** A file with its content. */
export interface Source {
  name: string;
  content: Buffer;
  digest: string;
}

/** One run over a folder: what it was asked to do, and what it has done. */
export class Run {
  readonly delivery: Delivery;
  readonly result: Delivered = { written: [], messages: [] };
  readonly compressor: Compressor = new Compressor();

  constructor(delivery: Delivery) {
    this.delivery = delivery;
  }

  tell(level: 'info' | 'warn', code: string, message: string): void {
    this.result.messages.push({ level, code, message });
  }

  /** A file that has these bytes already is left alone, so that a sync to a server skips it. */
  async write(name: string, content: string | Uint8Array): Promise<void> {
    const { folder } = this.delivery;
    if (folder.bytesOf(name)?.equals(typeof content === 'string' ? Buffer.from(content) : content)) return;
    await folder.add(name, content);
    this.result.written.push(name);
  }

  /** Writes a copy or a delta. No table lists a new one yet, so no server reads it, and a plain write is much faster. */
  async writeEncoded(name: string, bytes: Uint8Array): Promise<void> {
    const { folder } = this.delivery;
    if (existsSync(folder.pathOf(name))) return this.write(name, bytes);
    folder.addSync(name, bytes);
    this.result.written.push(name);
  }

  /** `facts` must hold all that the result of `make` depends on. */
  async cached(facts: string[], make: () => Promise<Uint8Array>): Promise<Uint8Array> {
    const { cache } = this.delivery;
    const key = sha256(facts.join(' '));
    const known = cache?.get(key);
    if (known) return known;
    const bytes = await make();
    cache?.set(key, bytes);
    return bytes;
  }
}
