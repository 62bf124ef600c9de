import { readImports } from '@mapchain/release';

const SYSTEM_IMPORT = /\b(?:\w+\.)?System\.import\b/g;
const QUOTED_WORD = /(?<=["'`])[^"'`\s]+(?=["'`])/g;

/**
 * The specifiers that `code` imports, itself or through SystemJS. A script that a server's template has yet to fill in
 * may not parse. Each of its strings then counts, since a page that lacks its import map would not load.
 */
export function importsIn(code: string): string[] {
  const { imports, isComplete } = readImports(code.replace(SYSTEM_IMPORT, 'import'));
  const specifiers = imports.map(({ specifier }) => specifier);
  return isComplete ? specifiers : [...new Set([...specifiers, ...(code.match(QUOTED_WORD) ?? [])])];
}
