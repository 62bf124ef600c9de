// What is wrong with the headers of one answer. Each function gives a problem, or nothing.
import type { IncomingHttpHeaders } from 'node:http';
import path from 'node:path';
import { kindOf } from '@mapchain/release';
import type { Problem } from './site.ts';

const DAY = 24 * 3600;
const JAVASCRIPT = ['text', 'application'].flatMap((top) =>
  ['javascript', 'x-javascript', 'ecmascript'].map((each) => `${top}/${each}`),
);

/** Browsers refuse these files with any other type. The first one is the usual. */
const REQUIRED_TYPES: Record<string, string[]> = {
  js: JAVASCRIPT,
  css: ['text/css'],
  html: ['text/html', 'application/xhtml+xml'],
  '.svg': ['image/svg+xml'],
  '.wasm': ['application/wasm'],
};

const essenceOf = (type = ''): string => type.split(';')[0]!.trim().toLowerCase();
const shown = (name: string, value: unknown): string => (value === undefined ? `no ${name}` : `"${name}: ${value}"`);

/** `expected` is the type in the delivery table. */
export function judgeType(name: string, headers: IncomingHttpHeaders, expected?: string): Problem | undefined {
  const type = essenceOf(headers['content-type']);
  const required = REQUIRED_TYPES[kindOf(name)] ?? REQUIRED_TYPES[path.posix.extname(name).toLowerCase()];
  if (required?.includes(type) || (expected ? type === essenceOf(expected) : !required)) return undefined;
  return {
    level: required ? 'fault' : 'warning',
    code: 'WRONG_TYPE',
    cause: `The site sends it with ${shown('Content-Type', headers['content-type'])}${required ? ', which browsers do not accept for such a file' : ''}.`,
    remedy: `Have the server send it as ${expected ?? required![0]}.`,
  };
}

/** For how many seconds a browser may use an answer without asking again. It is `undefined` if the browser must guess. */
export function lifetimeOf({ 'cache-control': control = '', expires, date }: IncomingHttpHeaders): number | undefined {
  if (/(?:^|,)\s*no-(?:store|cache)\s*(?:,|$)/i.test(control)) return 0;
  const maxAge = /(?:^|,)\s*max-age="?(\d+)/i.exec(control)?.[1];
  if (maxAge !== undefined) return Number(maxAge);
  if (expires === undefined) return undefined;
  return Math.max(0, (Date.parse(expires) - (Date.parse(date ?? '') || Date.now())) / 1000) || 0;
}

/** `isHashed` is `undefined` where the name does not tell. */
export function judgeCaching(name: string, headers: IncomingHttpHeaders, isHashed?: boolean): Problem | undefined {
  const lifetime = lifetimeOf(headers);
  const isLong = lifetime !== undefined && lifetime > DAY;
  const sent = `The site sends it with ${shown('Cache-Control', headers['cache-control'])}`;
  if (isHashed) {
    if (isLong) return undefined;
    const cause = `${sent}, so returning visitors ask for it again, although its name changes with its content.`;
    const remedy = 'Send hashed files with "Cache-Control: public, max-age=31536000, immutable".';
    return { level: 'warning', code: 'WRONG_CACHING', cause, remedy };
  }
  const isPage = kindOf(name) === 'html';
  if (isPage ? lifetime === 0 : isHashed === undefined || !isLong) return undefined;
  return {
    level: isPage && isLong ? 'fault' : 'warning',
    code: 'WRONG_CACHING',
    cause: `${sent}, so browsers may keep the old ${isPage ? 'page' : 'file'} after a deploy.`,
    remedy: 'Send pages, and other files without a hash in their name, with "Cache-Control: no-cache".',
  };
}

/** nginx and Apache make an ETag of a file's time and size. A page keeps its size, and an image may fix its time. */
export function judgeValidator({ etag, 'last-modified': modified = '' }: IncomingHttpHeaders): Problem | undefined {
  const isFromTime = etag === undefined || /^(?:W\/)?"[\da-f]{1,13}-[\da-f]{1,13}(?:-\w+)?"$/.test(etag);
  if (!isFromTime || !(Date.parse(modified) < Date.UTC(2001, 0))) return undefined;
  return {
    level: 'warning',
    code: 'WRONG_CACHING',
    cause: `The server tells its versions apart by a file time that looks fixed (${modified}), so it may take the next release's page for this one.`,
    remedy: 'Have the server make its ETag from the content, as serveBuild and the configs of deliver() do.',
  };
}

export function variesBy({ vary = '' }: IncomingHttpHeaders, header: string): boolean {
  return vary.split(',').some((each) => [header, '*'].includes(each.trim().toLowerCase()));
}

/** Compares the headers that no other check looks at with those that the delivery table asks for. */
export function judgeOthers(headers: IncomingHttpHeaders, expected: Record<string, string>): Problem[] {
  return Object.entries(expected)
    .filter(([name]) => !['content-type', 'cache-control', 'vary'].includes(name))
    .filter(([name, value]) => !String(headers[name] ?? '').includes(value.trim()))
    .map(([name]) => ({
      level: 'warning',
      code: 'WRONG_HEADER',
      cause: `The site sends it ${name in headers ? 'with another' : 'without the'} ${name} header ${name in headers ? 'than' : 'that'} the delivery table asks for.`,
      remedy: "Deploy the server's config together with the files, and reload the server.",
    }));
}
