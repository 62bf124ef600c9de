// The code that stands in a page itself, as a browser reads it.
import { parseFragment } from 'parse5';
import { charsetOf, type Encoding, readingsOf } from './encoding.ts';
import { contentOf, keyword, type Markup, type Tag, wholeOf } from './markup.ts';

export interface InlineScript {
  tag: Tag;
  code: string;
}

/** A script of any other type is data, which no policy blocks. */
const RUNS = /^(?:|module|importmap|speculationrules|(?:text|application)\/(?:x-)?(?:java|ecma|j|live)script[\d.]*)$/;

export function isRun(tag: Tag): boolean {
  return tag.name === 'script' && RUNS.test(keyword(tag, 'type') ?? '');
}

/** Whether a tag runs code, and so may import a module. */
export function mayImport(tag: Tag): boolean {
  return isRun(tag) && !tag.isInNoscript && !['importmap', 'speculationrules'].includes(keyword(tag, 'type') ?? '');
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
export function inlineScripts({ markup, encoding }: { markup: Markup; encoding: Encoding }): InlineScript[] {
  const charset = charsetOf(markup);
  return markup.tags.flatMap((tag) => {
    if (!isRun(tag) || tag.attributes.has('src') || tag.isInNoscript) return [];
    const { start, end } = tag.isForeign ? wholeOf(tag) : contentOf(tag);
    return readingsOf(markup.text.slice(start, end), encoding, charset).flatMap((text) => {
      const code = tag.isForeign ? textInSvg(text) : text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD');
      return code === '' ? [] : { tag, code };
    });
  });
}
