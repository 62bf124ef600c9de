// Reads a page as a flat list of tags with their offsets. A tree would not do for a server's template: one line of
// Razor above the doctype makes a tree builder open the body, and then drop the real `<head>`.
//
// parse5 exports `Tokenizer` and `TokenizerMode`, but marks them `@internal`, so a minor release may change them. Its
// public parser always builds a tree. That is why package.json allows only patch releases of the version that we test.
import { type Token, type TokenHandler, Tokenizer, TokenizerMode } from 'parse5';
import { findEnd } from './context.ts';
import { lengthOfMark } from './encoding.ts';
import type { Markup, Span, Tag } from './markup.ts';
import { blankServerCode } from './server-code.ts';

const TEXT_MODES = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['title', TokenizerMode.RCDATA],
  ['textarea', TokenizerMode.RCDATA],
  ...['style', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [name, TokenizerMode.RAWTEXT] as const),
]);

/** The elements that change what the tags inside them mean. */
const CONTAINERS = new Map<string, 'foreign' | 'template' | 'noscript'>([
  ['svg', 'foreign'],
  ['math', 'foreign'],
  ['template', 'template'],
  ['noscript', 'noscript'],
]);

/** The tags that do not end the head. A browser ignores every end tag there but these three. */
const STAYS_IN_HEAD =
  /^(?:#\w+|html|head|title|base(?:font)?|bgsound|link|meta|style|script|no(?:script|frames)|template|\/(?!(?:body|html|br)$).*)$/;

/** The tokenizer is slow on long text. From this length on, it is faster to start a new one behind the text. */
const LONG_TEXT = 256;

/** Where the text of an element such as `<script>` ends, unless only the tokenizer can tell. */
function endOfText(html: string, { name, end }: Tag): number | undefined {
  const close = findEnd({ kind: 'raw', name }, html, end);
  const isPlain =
    close && html[close.index + close[0].length] === '>' && !html.slice(end, close.index).includes('<!--');
  return isPlain ? close.index : undefined;
}

export function scan(text: string): Markup {
  const { text: blanked, end } = blankServerCode(text);
  const tags: Tag[] = [];
  const depth = { foreign: 0, template: 0, noscript: 0 };
  let isInHead = true;
  let textElement: Tag | undefined;
  let tokenizer: Tokenizer;
  /** The offset at which the current tokenizer started, and the offset at which the next one will. */
  let offset = 0;
  let resumeAt: number | undefined = 0;

  const spanOf = (location: Token.Location | null | undefined): Span => ({
    start: offset + (location?.startOffset ?? 0),
    end: offset + (location?.endOffset ?? 0),
  });
  const add = (name: string, { location }: Token.Token): Tag => {
    const { start, end: stop } = spanOf(location);
    const [isForeign, isInTemplate, isInNoscript] = [depth.foreign > 0, depth.template > 0, depth.noscript > 0];
    if (!isInTemplate && !isInNoscript) isInHead &&= STAYS_IN_HEAD.test(name);
    const place = { isNested: isForeign || isInTemplate, isForeign, isInTemplate, isInNoscript, isInHead };
    const tag = { name, start, end: stop, attributes: new Map(), selfClosing: false, ...place };
    tags.push(tag);
    return tag;
  };
  const onText = ({ chars }: Token.CharacterToken): void => {
    if (!textElement && depth.template + depth.noscript === 0 && chars.length > lengthOfMark(chars)) isInHead = false;
  };
  const ignore = (): void => {};
  const handler: TokenHandler = {
    onStartTag(token) {
      const tag = add(token.tagName, token);
      tag.selfClosing = token.selfClosing;
      for (const { name, value } of token.attrs) {
        tag.attributes.set(name, { value, ...spanOf(token.location?.attrs?.[name]) });
      }
      const container = CONTAINERS.get(tag.name);
      if (container && !tag.selfClosing) depth[container]++;
      const mode = TEXT_MODES.get(tag.name);
      if (mode === undefined || (tag.isNested && tag.selfClosing)) return;
      tokenizer.state = mode;
      textElement = tag;
      const close = endOfText(blanked, tag);
      if (close === undefined || close - tag.end < LONG_TEXT) return;
      resumeAt = close;
      tokenizer.pause();
    },
    onEndTag(token) {
      const container = CONTAINERS.get(token.tagName);
      if (container && depth[container] > 0) depth[container]--;
      const tag = add(`/${token.tagName}`, token);
      if (textElement) textElement.closer = tag;
      textElement = undefined;
    },
    onComment: (token) => void add('#comment', token),
    onDoctype: (token) => void add('#doctype', token),
    onCharacter: onText,
    onNullCharacter: onText,
    onWhitespaceCharacter: ignore,
    onEof: ignore,
  };
  while (resumeAt !== undefined) {
    offset = resumeAt;
    resumeAt = undefined;
    tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, handler);
    tokenizer.write(blanked.slice(offset), true);
  }
  const base = tags.find(
    (tag) => tag.name === 'base' && tag.attributes.has('href') && !tag.isNested && !tag.isInNoscript,
  );
  return { text, blanked, tags, base, end };
}
