import { plainTokens, type Span } from './plain-tokens.ts';
import { scanStyleSheet } from './scan-comments.ts';
import { isComplete, parseScript } from './syntax.ts';
import type { Language } from './types.ts';

export interface ScriptComments {
  comments: Span[];
  /** False if the script does not parse, so that only its first comments are known. */
  areAll: boolean;
}

/**
 * Finds the comments of a script that start before an offset. The script is parsed only if `plainTokens` cannot read
 * that far.
 */
export function scriptComments(code: string, before: number): ScriptComments {
  const comments: Span[] = [];
  let known = 0;
  for (const { kind, start, end } of plainTokens(code)) {
    if (kind === 'comment' && start < before) comments.push({ start, end });
    known = end;
    if (known >= before) break;
  }
  if (!/\/[/*]/.test(code.slice(known, before + 1))) return { comments, areAll: true };
  for (const lang of ['js', 'tsx', 'ts'] as const) {
    const syntax = parseScript(code, { lang });
    if (!isComplete(syntax)) continue;
    // The parser also lists a shebang and the comments in the style of HTML.
    const parsed = syntax.comments.filter(({ start }) => start < before && code[start] === '/');
    return { comments: parsed.map(({ start, end }) => ({ start, end })), areAll: true };
  }
  return { comments, areAll: false };
}

/**
 * The comments that start before an offset, in order and with their delimiters. The result is exact, so code may be
 * edited by it.
 */
export function findComments(text: string, language: Language, before: number = text.length): Span[] {
  if (language === 'js') return scriptComments(text, before).comments;
  const comments: Span[] = [];
  scanStyleSheet(text, (start, end) => start < before && comments.push({ start, end }));
  return comments;
}
