import fs from 'node:fs';
import type { Readable } from 'node:stream';
import { causeOf, InspectError } from '../inspect-error.ts';
import { heapSize } from '../heap.ts';
import { bytesOfText, readable, textOfBytes } from '../trace/log/log-bytes.ts';
import { lineTooLong } from '../trace/log/long-lines.ts';
import { readLog } from '../trace/log/read-log.ts';
import { MapStore, type Snapshot } from '../trace/map-store.ts';
import { TextTracer } from '../trace/trace-text.ts';
import type { CodeFrame, Frame, Notice, StackOptions } from '../trace/types.ts';
import type { Call } from './command.ts';
import { JsonStream } from './json-stream.ts';
import { isOutputClosed, writeOut } from './output.ts';
import { ReleaseLines } from './release-lines.ts';
import { paintFor, printable } from './terminal.ts';

const MOST_NOTES = 100;
/** How often a log that goes on makes the command look for a new release, in milliseconds. */
const REFRESH = 1000;

function openInput(file: string | undefined): Readable {
  if (file !== undefined && file !== '-') return fs.createReadStream(file);
  if (process.stdin.isTTY) process.stderr.write('Paste the stack, then press Ctrl-D (on Windows Ctrl-Z, Enter).\n');
  return process.stdin;
}

async function* chunksOf(input: Readable, name = 'standard input'): AsyncGenerator<Buffer> {
  try {
    yield* input;
  } catch (cause) {
    throw new InspectError('UNREADABLE', `Cannot read the stack from ${name}: ${causeOf(cause)}.`, { cause });
  }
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
  const rows = text
    .split('\n')
    .map((row) => row.split('\t').map(printable).join('\t'))
    .map((row) => (row.startsWith('>') ? paint('bold', row) : paint(/^ +\|\s+\^$/.test(row) ? 'red' : 'dim', row)));
  return `\n${paint('cyan', `${printable(file)}:${line}:${column}`)}\n${rows.join('\n')}\n`;
}

/** Says each thing once on standard error, and only so many things. */
class Notes {
  readonly #said = new Set<string>();

  say(key: string, note: string): void {
    if (this.#said.has(key) || this.#said.size > MOST_NOTES) return;
    this.#said.add(key);
    const text =
      this.#said.size > MOST_NOTES
        ? `More than ${MOST_NOTES} notes: the others are left out. --json has them all.`
        : note;
    process.stderr.write(`${paintFor(process.stderr)('yellow', printable(readable(text)))}\n`);
  }

  /** One line for each script and reason. The runtime's own frames need no excuse. */
  excuse(frames: Frame[]): void {
    for (const {
      generated: { file },
      reason,
    } of frames) {
      if (!reason || reason.code === 'RUNTIME') continue;
      this.say(`${reason.code} ${file.split('?', 1)[0]}`, `Not traced: ${file}: ${reason.message} [${reason.code}]`);
    }
  }
}

/** In MiB. A map's weight also counts what lies outside the heap. */
function cacheSize(): number {
  return Math.min(1024, (1.5 * heapSize()) / 2 ** 20);
}

/** A deploy may remove the folder for a moment, and the log must go on. */
function refresh(store: MapStore, last: Snapshot, options: StackOptions): Snapshot {
  try {
    return store.snapshot(options);
  } catch {
    return last;
  }
}

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(10); at !== -1; at = bytes.indexOf(10, at + 1)) count++;
  return count;
}

/** With `--maps` the build's folder may be left out, so a single argument that is no folder is the stack's file. */
function foldersAndFile({ dir, rest: [file], flags }: Call): { dir?: string; file?: string } {
  if (file !== undefined || !flags['maps']) return { dir, file };
  if (dir === '') return {};
  const isStack = dir === '-' || fs.statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false;
  return isStack ? { file: dir } : { dir };
}

export async function runTrace(call: Call): Promise<number> {
  const { flags } = call;
  const { dir, file } = foldersAndFile(call);
  const options = { debugIds: parseDebugIds(flags['debug-id'] as string[] | undefined) };
  const folders = { dir, maps: flags['maps'] as string[] | undefined, store: flags['store'] as string | undefined };
  const store = new MapStore(folders, cacheSize());
  const json = flags['json'] ? new JsonStream() : undefined;
  const tracer = new TextTracer({ fold: flags['fold'] === true, showsPackages: !json });
  const [notes, input] = [new Notes(), openInput(file)];
  const releases = new ReleaseLines();
  const noteReleases = (): void => releases.lines().forEach(([key, note]) => notes.say(key, note));
  let pause: NodeJS.Timeout | undefined;
  const notices: Notice[] = [];
  let [snapshot, refreshed] = [store.snapshot(options), Date.now()];
  let [line, refusedLine] = [1, 0];
  let [hasFrames, hasTraced, endsLine] = [false, false, true];

  for await (const { bytes, isTooLong } of readLog(chunksOf(input, file))) {
    clearTimeout(pause);
    if (isOutputClosed()) break;
    if (Date.now() - refreshed > REFRESH) [snapshot, refreshed] = [refresh(store, snapshot, options), Date.now()];
    const given = isTooLong && !json ? '' : textOfBytes(bytes);
    const { text, frames } = isTooLong ? { text: given, frames: [] } : tracer.trace(given, snapshot);
    await (json ? json.add(text, frames) : writeOut(text === given ? bytes : bytesOfText(text)));
    if (isTooLong && refusedLine !== line) {
      const notice = lineTooLong((refusedLine = line));
      if (json) notices.push(notice);
      else notes.say(notice.message, `${file ?? 'Standard input'}: ${notice.message} [${notice.code}]`);
    }
    if (!json) {
      notes.excuse(frames);
      releases.add(frames);
      // A log that is being followed has no end at which its releases could be named.
      pause = setTimeout(noteReleases, REFRESH).unref();
    }
    line += countLines(bytes);
    hasFrames ||= frames.length > 0;
    hasTraced ||= frames.some(({ original }) => original);
    if (bytes.length > 0) endsLine = bytes.at(-1) === 10;
  }
  clearTimeout(pause);
  input.destroy();

  const { codeFrame, isInJson } = tracer;
  // A program that reads records of JSON would choke on a code frame.
  const mayAppend = codeFrame !== undefined && (process.stdout.isTTY || !isInJson);
  const named = releases
    .lines()
    .map(([, each]) => `\n${each}`)
    .join('');
  const shown = mayAppend ? `${named && `${named}\n`}${formatCodeFrame(codeFrame)}` : '';
  if (json) await json.end({ codeFrame, ...(notices.length > 0 && { notices }) });
  else {
    await writeOut((endsLine || !(shown || process.stdout.isTTY) ? '' : '\n') + shown);
    if (!mayAppend) noteReleases();
    if (!hasFrames) notes.say('', 'The input holds no stack frame.');
  }
  return hasTraced ? 0 : 1;
}
