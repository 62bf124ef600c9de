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

interface EncodedPage {
  markup: Markup;
  encoding: Encoding;
}

/** An element is listed twice if its text depends on an encoding that the page leaves to the server. */
function textsOf({ markup, encoding }: EncodedPage, tags: Tag[]): InlineScript[] {
  const charset = charsetOf(markup);
  return tags.flatMap((tag) => {
    const { start, end } = tag.isForeign ? wholeOf(tag) : contentOf(tag);
    return readingsOf(markup.text.slice(start, end), encoding, charset).map((text) => ({
      tag,
      code: tag.isForeign ? textInSvg(text) : text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD'),
    }));
  });
}

export function inlineScripts(page: EncodedPage): InlineScript[] {
  const tags = page.markup.tags.filter((tag) => isRun(tag) && !tag.attributes.has('src') && !tag.isInNoscript);
  return textsOf(page, tags).filter(({ code }) => code !== '');
}

/** The `<style>` elements. An empty one counts, since scripts cannot add rules to it if a policy blocks it. */
export function inlineStyles(page: EncodedPage): InlineScript[] {
  return textsOf(
    page,
    page.markup.tags.filter(({ name }) => name === 'style'),
  );
}
