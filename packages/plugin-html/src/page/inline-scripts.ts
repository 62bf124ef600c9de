// The code that stands in a page itself, as a browser reads it.
import { readImports } from '@mapchain/release';
import { parseFragment } from 'parse5';
import { readingsOf } from '../markup/encoding.ts';
import { charsetOf, contentOf, keyword, type Tag, wholeOf } from '../markup/scan.ts';
import type { Page } from './page.ts';

export interface InlineScript {
  tag: Tag;
  code: string;
}

/** A script of any other type is data, which no policy blocks. */
const RUNS = /^(?:|module|importmap|speculationrules|(?:text|application)\/(?:x-)?(?:java|ecma|j|live)script[\d.]*)$/;

export function isRun(tag: Tag): boolean {
  return tag.name === 'script' && RUNS.test(keyword(tag, 'type') ?? '');
}

interface TreeNode {
  value?: string;
  childNodes?: TreeNode[];
}

/** In SVG, a script's text has character references and CDATA sections like any other. */
function textInSvg(element: string): string {
  const textOf = ({ value, childNodes }: TreeNode): string => value ?? childNodes?.map(textOf).join('') ?? '';
  return textOf(parseFragment(`<svg>${element}</svg>`) as TreeNode);
}

/** A script is listed twice if its text depends on an encoding that the page leaves to the server. */
export function inlineScripts({ markup, encoding }: Pick<Page, 'markup' | 'encoding'>): InlineScript[] {
  const charset = charsetOf(markup);
  return markup.tags.flatMap((tag) => {
    if (!isRun(tag) || tag.attributes.has('src')) return [];
    const { start, end } = tag.isForeign ? wholeOf(tag) : contentOf(tag);
    return readingsOf(markup.text.slice(start, end), encoding, charset).flatMap((text) => {
      const code = tag.isForeign ? textInSvg(text) : text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD');
      return code === '' ? [] : { tag, code };
    });
  });
}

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
