// Moves a Content Security Policy from a header into its page, where it cannot belong to another release.
import { applyEdits } from '@mapchain/core/internal';
import { insertFirst } from '../edit/places.ts';
import { decode, encode } from '../page/encoding.ts';
import { scan } from '../page/scan.ts';
import { writeTag } from '../tags/escape.ts';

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
export function withPolicy(page: Buffer, header: string): string | Uint8Array {
  const { text, encoding } = decode(page);
  const tags = policiesIn(header, (directive) => !HEADER_ONLY.test(directive)).map((content) =>
    writeTag('meta', { 'http-equiv': 'Content-Security-Policy', content }, 'strict'),
  );
  return encode({ text: applyEdits(text, [insertFirst(scan(text), tags)]), encoding });
}
