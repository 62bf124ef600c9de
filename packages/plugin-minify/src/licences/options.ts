import type { LicenceOptions } from '../options.ts';
import { matches } from '../text.ts';

const LICENCE = /^\/[/*]\**!|@(?:licen[cs]e|preserve|copyright|cc_on)/i;
/** Code without this has no comment that `LICENCE` takes, and need not be scanned. */
const HINT = /\/[/*]\**!|@(?:licen[cs]e|preserve|copyright|cc_on)/i;
/** These speak of the code at their place, and would mislead anywhere else. */
const FOR_TOOLS = /^\/[/*]\s*[#@]\s*(?:source(?:Mapping)?URL=|debugId=|__[A-Z_]+__)/;

export interface Licences {
  mayHold(code: string): boolean;
  isLicence(comment: string): boolean;
  /** Absent when the comments stay in their file. */
  extract: { fileName(of: string): string; banner(link: string): string } | undefined;
}

function toFunction(template: string | ((file: string) => string)): (file: string) => string {
  return typeof template === 'function' ? template : (file) => template.replaceAll('[file]', () => file);
}

export function resolveLicences(comments: 'keep' | 'extract' | LicenceOptions): Licences {
  const given: LicenceOptions = typeof comments === 'string' ? { extract: comments === 'extract' } : comments;
  const { condition = LICENCE, extract = true } = given;
  const { fileName = '[file].LICENSE.txt', banner = 'For license information, see [file]' } = given;
  return {
    mayHold: (code) => condition !== LICENCE || HINT.test(code),
    isLicence: (comment) =>
      !FOR_TOOLS.test(comment) && (typeof condition === 'function' ? condition(comment) : matches(condition, comment)),
    extract: extract ? { fileName: toFunction(fileName), banner: toFunction(banner || '') } : undefined,
  };
}

export const USUAL_LICENCES: Licences = resolveLicences('keep');
