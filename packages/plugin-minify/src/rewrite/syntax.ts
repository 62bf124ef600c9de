import { parseScript, type Syntax } from '@mapchain/core/internal';
import type { Problem, Settings } from '../engines/types.ts';

/** The warning for code that an engine takes and our parser does not. `purpose` completes "mapchain cannot …". */
export function notParsed(purpose: string, { error }: Pick<Syntax, 'error'>): Problem {
  const message = `mapchain cannot ${purpose}, because oxc-parser rejects the code: ${error?.message}`;
  return { pluginCode: 'NOT_PARSED', message, offset: error?.offset };
}

/** Whether an emitted script is a module, CommonJS or a plain script. Only its name and its syntax can tell. */
export function scopeOfAsset(name: string, code: string): Settings['scope'] {
  if (/\.[cm]js$/i.test(name)) return /\.mjs$/i.test(name) ? 'module' : 'commonjs';
  return parseScript(code).module.hasModuleSyntax ? 'module' : 'script';
}

/** Whether a chunk that an engine refused was never meant to be JavaScript: it holds JSX, or its name promises none. */
export function isOtherLanguage(name: string, code: string): boolean {
  const parses = (lang: 'js' | 'jsx'): boolean => !parseScript(code, { lang }).error;
  return !parses('js') && (parses('jsx') || /\.(?![cm]?js$)[a-z]\w*$/i.test(name.replace(/\?.*/, '')));
}
