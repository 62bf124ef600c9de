import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { causeOf, InspectError } from '../inspect-error.ts';
import { createTracer } from '../trace/tracer.ts';
import type { CodeFrame, Frame } from '../trace/types.ts';
import type { Call } from './command.ts';
import { paintFor, printable, printJson } from './terminal.ts';

async function readInput(file: string | undefined): Promise<Uint8Array> {
  if (file === undefined || file === '-') {
    if (process.stdin.isTTY) process.stderr.write('Paste the stack, then press Ctrl-D (on Windows Ctrl-Z, Enter).\n');
    return buffer(process.stdin);
  }
  return readFile(file).catch((cause: unknown) => {
    throw new InspectError('UNREADABLE', `Cannot read the stack from ${file}: ${causeOf(cause)}.`, { cause });
  });
}

function parseDebugIds(pairs: string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const match = /^(.+)=([\w-]+)$/.exec(pair);
      if (!match) throw new InspectError('WRONG_CALL', `--debug-id cannot be "${pair}": use <script>=<id>.`);
      return [match[1], match[2]];
    }),
  );
}

function formatCodeFrame({ file, line, column, text }: CodeFrame): string {
  const paint = paintFor(process.stdout);
  const rows = printable(text)
    .split('\n')
    .map((row) => (row.startsWith('>') ? paint('bold', row) : paint(/^ +\|\s+\^$/.test(row) ? 'red' : 'dim', row)));
  return `\n${paint('cyan', printable(`${file}:${line}:${column}`))}\n${rows.join('\n')}\n`;
}

/** One line for each script and reason. The runtime's own frames need no excuse. */
function notesOn(frames: Frame[]): string[] {
  if (frames.length === 0) return ['The input holds no stack frame.'];
  const notes = frames.flatMap(({ generated, reason }) =>
    reason && reason.code !== 'RUNTIME' ? `Not traced: ${generated.file}: ${reason.message} [${reason.code}]` : [],
  );
  return [...new Set(notes)];
}

export async function runTrace({ dir, rest, flags }: Call): Promise<number> {
  const debugIds = parseDebugIds(flags['debug-id'] as string[] | undefined);
  const tracer = createTracer({ dir, maps: flags['maps'] as string[] | undefined });
  const result = await tracer.trace(await readInput(rest[0]), { debugIds });
  const { text, frames, codeFrame } = result;
  if (flags['json']) printJson(result);
  else {
    const ending = text === '' || text.endsWith('\n') ? '' : '\n';
    process.stdout.write(text + ending + (codeFrame ? formatCodeFrame(codeFrame) : ''));
    const paint = paintFor(process.stderr);
    for (const note of notesOn(frames)) process.stderr.write(`${paint('yellow', printable(note))}\n`);
  }
  return frames.some(({ original }) => original) ? 0 : 1;
}
