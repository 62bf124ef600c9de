// Reads a page as a flat list of tags with their offsets. A tree would not do for a server's template: one line of
// Razor above the doctype makes a tree builder open the body, and then drop the real `<head>`.
//
// parse5 exports `Tokenizer` and `TokenizerMode`, but marks them `@internal`, so a minor release may change them. Its
// public parser always builds a tree. That is why package.json allows only patch releases of the version that we test.
import { type Token, type TokenHandler, Tokenizer, TokenizerMode } from 'parse5';
import { findEnd } from './context.ts';
import { blankServerCode } from './server-code.ts';

export interface Span {
  start: number;
  end: number;
}

export interface Attribute extends Span {
  /** With character references decoded and server code blanked. */
  value: string;
}

export interface Tag extends Span {
  /** In lower case. An end tag is `/name`, a comment `#comment` and the doctype `#doctype`. */
  name: string;
  attributes: Map<string, Attribute>;
  selfClosing: boolean;
  /** Inside `<template>`, `<svg>` or `<math>`, where a tag does not mean what it does in the document. */
  isNested: boolean;
  /** Inside `<svg>` or `<math>`. */
  isForeign: boolean;
  /** For an element that holds only text, such as `<script>`: its end tag. */
  closer?: Span;
}

export interface Markup {
  text: string;
  /** `text` with blanks in the place of server code. */
  blanked: string;
  tags: Tag[];
  /** The last offset at which markup can be added. */
  end: number;
}

const TEXT_MODES = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['title', TokenizerMode.RCDATA],
  ['textarea', TokenizerMode.RCDATA],
  ...['style', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [name, TokenizerMode.RAWTEXT] as const),
]);

const FOREIGN = new Set(['svg', 'math']);
const NESTING = new Set(['template', ...FOREIGN]);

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
  let depth = 0;
  let foreignDepth = 0;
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
    const [isNested, isForeign] = [depth > 0, foreignDepth > 0];
    const tag = { name, start, end: stop, attributes: new Map(), selfClosing: false, isNested, isForeign };
    tags.push(tag);
    return tag;
  };
  const ignore = (): void => {};
  const handler: TokenHandler = {
    onStartTag(token) {
      const tag = add(token.tagName, token);
      tag.selfClosing = token.selfClosing;
      for (const { name, value } of token.attrs) {
        tag.attributes.set(name, { value, ...spanOf(token.location?.attrs?.[name]) });
      }
      if (NESTING.has(tag.name) && !tag.selfClosing) depth++;
      if (FOREIGN.has(tag.name) && !tag.selfClosing) foreignDepth++;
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
      if (NESTING.has(token.tagName) && depth > 0) depth--;
      if (FOREIGN.has(token.tagName) && foreignDepth > 0) foreignDepth--;
      const tag = add(`/${token.tagName}`, token);
      if (textElement) textElement.closer = tag;
      textElement = undefined;
    },
    onComment: (token) => void add('#comment', token),
    onDoctype: (token) => void add('#doctype', token),
    onCharacter: ignore,
    onNullCharacter: ignore,
    onWhitespaceCharacter: ignore,
    onEof: ignore,
  };
  while (resumeAt !== undefined) {
    offset = resumeAt;
    resumeAt = undefined;
    tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, handler);
    tokenizer.write(blanked.slice(offset), true);
  }
  return { text, blanked, tags, end };
}

/** The document's own tags of this name. */
export function tagsNamed({ tags }: Markup, ...names: string[]): Tag[] {
  return tags.filter((tag) => !tag.isNested && names.includes(tag.name));
}

/** The value of an attribute that is a keyword, such as `type`. */
export function keyword(tag: Tag, name: string): string | undefined {
  return tag.attributes.get(name)?.value.trim().toLowerCase();
}

export function hasRel(tag: Tag, ...rels: string[]): boolean {
  return tag.name === 'link' && (keyword(tag, 'rel') ?? '').split(/\s+/).some((rel) => rels.includes(rel));
}

/** What lies between the tags of an element that holds only text. */
export function contentOf(tag: Tag): Span {
  return { start: tag.end, end: tag.closer?.start ?? tag.end };
}

/** A tag with its text and end tag, if it has those. */
export function wholeOf(tag: Tag): Span {
  return { start: tag.start, end: (tag.closer ?? tag).end };
}

export function hasServerCode({ text, blanked }: Markup, { start, end }: Span): boolean {
  return text.slice(start, end) !== blanked.slice(start, end);
}

/** Makes a function that gives the line of an offset, from 1. It takes rising offsets in one pass over the text. */
export function lineFinder(text: string): (offset: number) => number {
  let [line, read] = [1, 0];
  return (offset) => {
    if (offset < read) [line, read] = [1, 0];
    line += text.slice(read, offset).match(/\r\n?|\n/g)?.length ?? 0;
    read = offset;
    return line;
  };
}

/** The `<meta>` tag that declares the page's encoding, and the label that it gives. */
export function declaredCharset(markup: Markup): { tag: Tag; label: string } | undefined {
  for (const tag of tagsNamed(markup, 'meta')) {
    const content = keyword(tag, 'http-equiv') === 'content-type' ? keyword(tag, 'content') : undefined;
    const label = keyword(tag, 'charset') ?? /charset\s*=\s*["']?([\w.:-]+)/.exec(content ?? '')?.[1];
    if (label) return { tag, label };
  }
  return undefined;
}

/** The label of the encoding that the page gives itself, by a byte-order mark or a tag. */
export function charsetOf(markup: Markup): string | undefined {
  return markup.text.startsWith('\uFEFF') ? 'utf-8' : declaredCharset(markup)?.label;
}
