// The files that nginx's config needs in the output: two kinds of copy of each page, and the mark of the release.
import { applyEdits } from '@mapchain/core/internal';
import { NGINX_FOLDER } from '../delivery/routes.ts';
import { type DeliveryTable, type ServedFile, SUFFIXES } from '../delivery/table.ts';
import { insertFirst } from '../edit/places.ts';
import { kindOf } from '../file-kinds.ts';
import { sha256 } from '../naming/digest.ts';
import { decode, encode } from '../page/encoding.ts';
import { scan } from '../page/scan.ts';
import { writeTag } from '../tags/escape.ts';
import type { ConfigFile, ConfigInput } from './config.ts';

export const POLICY = 'content-security-policy';

export const isPage = (name: string, { immutable }: ServedFile): boolean => kindOf(name) === 'html' && !immutable;
export const copyName = ({ digest }: ServedFile): string => `${NGINX_FOLDER}/${digest.slice(0, 32)}`;

export function releaseMark({ files }: DeliveryTable): string {
  const contents = [...files].map(([name, { digest }]) => `${name} ${digest}\n`).sort();
  return `${NGINX_FOLDER}/release-${sha256(contents.join('')).slice(0, 32)}`;
}

/** The suffix keeps other tools from taking this copy for a page. */
export const nameWithPolicy = (name: string): string => `${NGINX_FOLDER}/with-policy/${name}.txt`;

/** Browsers ignore these directives in a `<meta>` tag. None of them holds a hash. */
const HEADER_ONLY = /^(?:frame-ancestors|sandbox|report-uri)(?:\s|$)/i;

/** A comma separates policies. Those that have no such directive are left out. */
function policiesIn(header: string, isWanted: (directive: string) => boolean): string[] {
  const directivesOf = (policy: string): string[] => policy.split(';').flatMap((each) => each.trim() || []);
  return header.split(',').flatMap((policy) => directivesOf(policy).filter(isWanted).join('; ') || []);
}

/** The part of a policy that has to stay a header. */
export function headerOnlyPart(header: string): string {
  return policiesIn(header, (directive) => HEADER_ONLY.test(directive)).join(', ');
}

/** The page with the other part of the policy at the start of its head. */
function withPolicy(page: Buffer, header: string): string | Uint8Array {
  const { text, encoding } = decode(page);
  const tags = policiesIn(header, (directive) => !HEADER_ONLY.test(directive)).map((content) =>
    writeTag('meta', { 'http-equiv': 'Content-Security-Policy', content }, 'strict'),
  );
  return encode({ text: applyEdits(text, [insertFirst(scan(text), tags)]), encoding });
}

export function pageFiles(name: string, page: ServedFile, read: ConfigInput['read']): ConfigFile[] {
  const [content, policy] = [read(name), page.headers[POLICY]];
  const files: [string, string | Uint8Array | undefined][] = [
    [copyName(page), content],
    ...page.copies.map(({ encoding, file }): [string, Buffer | undefined] => [
      copyName(page) + SUFFIXES[encoding],
      read(file),
    ]),
    [nameWithPolicy(name), content && policy ? withPolicy(content, policy) : undefined],
  ];
  return files.flatMap(([each, bytes]) => (bytes === undefined ? [] : { place: 'output', name: each, content: bytes }));
}
