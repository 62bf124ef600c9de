import { namePlaceholderIn } from '@mapchain/release';
import type { LicenceOptions } from '../options.ts';
import { matches } from '../text.ts';

const LICENCE = /^\/[/*]\**!|@(?:licen[cs]e|preserve|copyright|cc_on)/i;
/** A quick search that finds a match in every comment that `LICENCE` accepts. */
const HINT = /\/[/*]\**!|@(?:licen[cs]e|preserve|copyright|cc_on)/gi;
/** Comments for tools describe the code right where they stand, and would mislead anywhere else. */
const FOR_TOOLS = /^\/[/*]\s*[#@]\s*(?:source(?:Mapping)?URL=|debugId=|__[A-Z_]+__)/;

export interface Licences {
  /** The code up to the last place that can hold a licence. That is short, as most code has none or has it on top. */
  partToScan(code: string): string;
  isLicence(comment: string): boolean;
  /** Absent when the comments stay in their file. */
  extract: { fileName(of: string): string; banner(link: string): string } | undefined;
  /** A placeholder of webpack's in `fileName`, which we do not fill in and warn about. */
  placeholder?: string | undefined;
}

function upToLastHint(code: string): string {
  let last = -1;
  for (const { index } of code.matchAll(HINT)) last = index;
  if (last === -1) return '';
  // Cut at the first line break after the next `*/`, where both a line comment and a block comment have ended.
  const end = code.indexOf('\n', Math.max(last, code.indexOf('*/', last + 2)));
  return end === -1 ? code : code.slice(0, end + 1);
}

const withoutDelimiters = (comment: string): string => comment.slice(2, comment.startsWith('/*') ? -2 : undefined);

function toFunction(template: string | ((file: string) => string)): (file: string) => string {
  return typeof template === 'function' ? template : (file) => template.replaceAll('[file]', () => file);
}

export function resolveLicences(comments: 'keep' | 'extract' | LicenceOptions): Licences {
  const given: LicenceOptions = typeof comments === 'string' ? { extract: comments === 'extract' } : comments;
  const { condition = LICENCE, extract = true } = given;
  const { fileName = '[file].LICENSE.txt', banner = 'For license information, see [file]' } = given;
  const accepts = (text: string): boolean =>
    typeof condition === 'function' ? condition(text) : matches(condition, text);
  return {
    partToScan: (code) => (condition === LICENCE ? upToLastHint(code) : code),
    // webpack's and terser's conditions, such as `/^\**!/`, are written for the text between the delimiters.
    isLicence: (comment) =>
      !FOR_TOOLS.test(comment) && (accepts(comment) || (condition !== LICENCE && accepts(withoutDelimiters(comment)))),
    extract: extract ? { fileName: toFunction(fileName), banner: toFunction(banner || '') } : undefined,
    placeholder: extract && typeof fileName === 'string' ? namePlaceholderIn(fileName) : undefined,
  };
}

export const USUAL_LICENCES: Licences = resolveLicences('keep');
