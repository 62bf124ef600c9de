// Cuts a stream into parts that can be traced one by one, so that memory does not grow with the log.
import { StringDecoder } from 'node:string_decoder';
import { encodingOf } from '@mapchain/core/internal';
import { LONGEST_LINE } from './long-lines.ts';

/** Whole lines, or else a piece of a line that is too long to be searched. */
export interface LogPart {
  bytes: Buffer;
  isTooLong: boolean;
}

/** How long the end of the input may wait for the rest of its stack, in milliseconds. */
const PATIENCE = 100;
/** No stack and no frame's object is taken to be longer. */
const LONGEST_RECORD = 2 ** 16;
const [LF, CR] = [10, 13];

/** A line that goes on with what the line before it began: a frame, a field of an object, or its end. */
const CONTINUES =
  /^\s*(?:$|[}\]"]|\S*@|\S+:\d+:\d+\s*$|(?:line|col)\w*\b)|^\s+[^\s{]|(?:^|\s)at \S.*(?::\d+\)?|\))\S*\s*$/i;

/** UTF-16 becomes UTF-8. Everything else stays as it is. */
async function* withoutUtf16(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let encoding: ReturnType<typeof encodingOf> | undefined;
  let held: Buffer = Buffer.alloc(0);
  let isStart = true;
  const decoder = new StringDecoder('utf16le');
  for await (const chunk of input) {
    held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    if (held.length >= 4) encoding ??= encodingOf(held);
    if (!encoding) continue;
    const bytes = held.subarray(0, held.length - (encoding === 'utf-8' ? 0 : held.length % 2));
    held = held.subarray(bytes.length);
    if (encoding === 'utf-8') yield bytes;
    else {
      const text = decoder.write(encoding === 'utf-16be' ? bytes.swap16() : bytes);
      yield Buffer.from(isStart ? text.replace(/^\uFEFF/, '') : text);
    }
    isStart = false;
  }
  if (held.length > 0) yield held;
}

function endOfLines(bytes: Buffer, before: number): number {
  return before === 0 ? 0 : Math.max(bytes.lastIndexOf(LF, before - 1), bytes.lastIndexOf(CR, before - 1)) + 1;
}

/** Where the last stack or object starts, which the next chunk may go on with. `end` if none is in reach. */
function startOfLastRecord(bytes: Buffer, end: number): number {
  for (let next = end; next > 0 && end - next < LONGEST_RECORD;) {
    const start = next < 2 ? 0 : bytes.lastIndexOf(LF, next - 2) + 1;
    if (next - start > LONGEST_RECORD) return next;
    if (start === 0 || !CONTINUES.test(bytes.toString('latin1', start, Math.min(next, start + 500)))) return start;
    next = start;
  }
  return end;
}

async function isLate(next: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  // Input that is there already is read before the immediate, however long the last part took.
  const late = new Promise<boolean>((resolve) => (timer = setTimeout(() => setImmediate(resolve, true), PATIENCE)));
  return Promise.race([next.then(() => false), late]).finally(() => clearTimeout(timer));
}

export async function* readLog(input: AsyncIterable<Buffer>): AsyncGenerator<LogPart> {
  const chunks = withoutUtf16(input);
  /** Whole lines that wait for the rest of their record, and the pieces of the line that has not ended yet. */
  let lines: Buffer = Buffer.alloc(0);
  let open: Buffer[] = [];
  let openLength = 0;
  let waitsSince = 0;
  const take = (end: number): LogPart => {
    const bytes = lines.subarray(0, end);
    lines = lines.subarray(end);
    return { bytes, isTooLong: false };
  };

  for (;;) {
    const next = chunks.next();
    // It is awaited below, but the reader of a part may take its time.
    next.catch(() => {});
    if (lines.length > 0 && (await isLate(next))) yield take(lines.length);
    const { done, value } = await next;
    if (done) break;
    let chunk = value;
    const firstBreak = Math.min(chunk.indexOf(LF) >>> 0, chunk.indexOf(CR) >>> 0, chunk.length);
    if (openLength + firstBreak > LONGEST_LINE) {
      if (lines.length > 0) yield take(lines.length);
      yield { bytes: Buffer.concat([...open, chunk.subarray(0, firstBreak)]), isTooLong: true };
      open = [];
      openLength = firstBreak === chunk.length ? Infinity : 0;
      chunk = chunk.subarray(firstBreak);
    }
    const end = endOfLines(chunk, chunk.length);
    if (end > 0) {
      if (lines.length === 0) waitsSince = Date.now();
      lines = Buffer.concat([lines, ...open, chunk.subarray(0, end)]);
      [open, openLength] = [[], 0];
      // A steady trickle of frames has neither a pause nor an end.
      const cut =
        startOfLastRecord(lines, lines.length) || (Date.now() - waitsSince > 10 * PATIENCE ? lines.length : 0);
      if (cut > 0) {
        yield take(cut);
        waitsSince = Date.now();
      }
    }
    if (end < chunk.length) open.push(chunk.subarray(end));
    openLength += chunk.length - end;
  }
  lines = Buffer.concat([lines, ...open]);
  if (lines.length > 0) yield take(lines.length);
}
