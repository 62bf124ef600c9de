// Chooses what to send for a file: which encoding, which part of it, or nothing because the client has it.
import { availableDictionary, type Copy, type Delta, etagOf, headersOf } from '@mapchain/release/delivery';
import Negotiator from 'negotiator';
import parseRange from 'range-parser';
import type { Body, LoadedFile } from './load-file.ts';

/** A request's headers by their names in lower case. */
export type RequestHeaders = Record<string, string | undefined>;

/** The library's published types lack its option for breaking ties. */
interface Encodings {
  encodings(available: string[], options: { preferred: string[] }): string[];
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  /** `end` is the offset of the last byte. */
  body?: Buffer | { path: string; start: number; end: number } | undefined;
}

export function plainAnswer(status: number, text: string, headers: Record<string, string> = {}): Answer {
  const body = Buffer.from(`${text}\n`);
  const own = { 'content-type': 'text/plain; charset=utf-8', 'content-length': String(body.length) };
  return { status, headers: { ...own, 'cache-control': 'no-cache', ...headers }, body };
}

/** Of the encodings that the client likes best, a delta comes first, and the file as it is comes last. */
function negotiate({ file }: LoadedFile, headers: RequestHeaders): Copy | Delta | 'identity' | undefined {
  const { 'available-dictionary': dictionary, 'accept-encoding': accepted = '', range } = headers;
  const deltas = dictionary ? file.deltas.filter((each) => availableDictionary(each) === dictionary) : [];
  // A client cannot decode a part of a compressed file. And `*` does not promise that it knows a delta's format.
  const choices = range ? [] : [...deltas.filter(({ encoding }) => accepted.includes(encoding)), ...file.copies];
  const preferred = [...choices.map(({ encoding }) => encoding), 'identity'];
  const [best] = (new Negotiator({ headers }) as Encodings).encodings(preferred, { preferred });
  return best === 'identity' ? best : choices.find(({ encoding }) => encoding === best);
}

const lists = (header: string, etag: string): boolean =>
  header === '*' || header.split(',').some((each) => each.trim() === etag);

/** The one range to send. A header that is malformed, or that asks for several ranges, gets the whole file. */
function rangeOf(header: string, size: number): { start: number; end: number } | 'unsatisfiable' | undefined {
  if (!/^bytes=/i.test(header)) return undefined;
  // The library refuses a suffix that is longer than the file, though that means the whole file.
  const clamped = header.replace(/(?<==-)\d+$/, (length) => String(Math.min(Number(length), size)));
  const ranges = parseRange(size, clamped, { combine: true });
  if (ranges === -1) return 'unsatisfiable';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}

function part({ path, bytes }: Body, start: number, end: number): Answer['body'] {
  return bytes?.subarray(start, end + 1) ?? (end < start ? undefined : { path, start, end });
}

/** There is no `Last-Modified`, since a file's time says nothing about its content after a rollback or in an image. */
export function answerWith(loaded: LoadedFile, base: string, request: RequestHeaders): Answer {
  const choice = negotiate(loaded, request);
  if (!choice) return plainAnswer(406, 'Not Acceptable', { vary: 'accept-encoding' });
  const sent = choice === 'identity' ? undefined : choice;
  const body = sent ? loaded.encoded.get(sent)! : loaded.body;
  const headers = headersOf(loaded.file, base);
  const etag = (headers['etag'] = etagOf(loaded.file, sent));

  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch, 'if-range': ifRange = etag } = request;
  if (ifMatch && !lists(ifMatch, etag)) return plainAnswer(412, 'Precondition Failed');
  if (ifNoneMatch && lists(ifNoneMatch.replaceAll('W/', ''), etag)) return { status: 304, headers };

  const range = request['range'] && ifRange === etag ? rangeOf(request['range'], body.size) : undefined;
  if (range === 'unsatisfiable') {
    return plainAnswer(416, 'Range Not Satisfiable', { 'content-range': `bytes */${body.size}` });
  }
  const { start, end } = range ?? { start: 0, end: body.size - 1 };
  headers['accept-ranges'] = 'bytes';
  headers['content-length'] = String(end - start + 1);
  if (sent) headers['content-encoding'] = sent.encoding;
  if (range) headers['content-range'] = `bytes ${start}-${end}/${body.size}`;
  return { status: range ? 206 : 200, headers, body: part(body, start, end) };
}
