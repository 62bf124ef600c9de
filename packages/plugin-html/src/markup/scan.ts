// Reads a page as a flat list of tags with their offsets. A tree would not do: one line of Razor above the doctype
// makes a tree builder open the body, and then drop the real `<head>`.
import { type Token, Tokenizer, TokenizerMode } from 'parse5';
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

const NESTING = new Set(['template', 'svg', 'math']);

function spanOf(location: Token.Location | null | undefined): Span {
  return { start: location?.startOffset ?? 0, end: location?.endOffset ?? 0 };
}

export function scan(text: string): Markup {
  const { text: blanked, end } = blankServerCode(text);
  const tags: Tag[] = [];
  let depth = 0;
  let textElement: Tag | undefined;

  const add = (name: string, { location }: Token.Token): Tag => {
    const tag = { name, ...spanOf(location), attributes: new Map(), selfClosing: false, isNested: depth > 0 };
    tags.push(tag);
    return tag;
  };
  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        const tag = add(token.tagName, token);
        tag.selfClosing = token.selfClosing;
        for (const { name, value } of token.attrs) {
          tag.attributes.set(name, { value, ...spanOf(token.location?.attrs?.[name]) });
        }
        if (NESTING.has(tag.name) && !tag.selfClosing) depth++;
        const mode = TEXT_MODES.get(tag.name);
        if (mode === undefined || (tag.isNested && tag.selfClosing)) return;
        tokenizer.state = mode;
        textElement = tag;
      },
      onEndTag(token) {
        if (NESTING.has(token.tagName) && depth > 0) depth--;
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
    },
  );
  tokenizer.write(blanked, true);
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

/** The `<meta>` tag that declares the page's encoding, and the label that it gives. */
export function declaredCharset(markup: Markup): { tag: Tag; label: string } | undefined {
  for (const tag of tagsNamed(markup, 'meta')) {
    const content = keyword(tag, 'http-equiv') === 'content-type' ? keyword(tag, 'content') : undefined;
    const label = keyword(tag, 'charset') ?? /charset\s*=\s*["']?([\w.:-]+)/.exec(content ?? '')?.[1];
    if (label) return { tag, label };
  }
  return undefined;
}
