import fs from 'node:fs';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { causeOf } from '../inspect-error.ts';

let isClosed = false;

/** Whether the reader of standard output has gone, as `head` does. That is no error of ours. */
export const isOutputClosed = (): boolean => isClosed;

/** Makes output that cannot be written end the command with one line and `exitCode`. */
export function guardOutput(exitCode: number): void {
  const { stdout, stderr } = process;
  const fail = (error: NodeJS.ErrnoException): void => {
    isClosed = true;
    if (error.code === 'EPIPE') return;
    stderr.write(`mapchain: Cannot write the output: ${causeOf(error)}.\n`);
    process.exit(exitCode);
  };
  stdout.on('error', fail);
  stderr.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || process.exit(exitCode));
  // Pipes and terminals are sockets. Asking `fstat` instead would make Node 20 stop resolving symlinks for imports.
  if ((stdout as Writable) instanceof Socket) return;
  // Node takes a write to a file for done when the disk had room for only a part of it.
  stdout._write = (chunk: Buffer, _encoding, done) => {
    try {
      fs.writeFileSync(stdout.fd, chunk);
    } catch (error) {
      fail(error as NodeJS.ErrnoException);
    }
    done();
  };
}

/** Resolves when the reader has taken the data, so that a slow reader does not make it pile up. */
export function writeOut(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve) => (isClosed ? resolve() : process.stdout.write(data, () => resolve())));
}
