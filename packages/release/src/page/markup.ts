// A page as `scan` reads it, and the questions that are asked of its tags.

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
  /** Inside `<template>`, whose content does nothing until a script uses it. */
  isInTemplate: boolean;
  /** Inside `<noscript>`, which a browser that runs scripts does not read. */
  isInNoscript: boolean;
  /** Whether a browser puts the element into the head. That ends at the first text, or tag that it cannot hold. */
  isInHead: boolean;
  /** For an element that holds only text, such as `<script>`: its end tag. */
  closer?: Span;
}

export interface Markup {
  text: string;
  /** `text` with blanks in the place of server code. */
  blanked: string;
  tags: Tag[];
  /** The first `<base>` that has an `href`. A browser ignores the `href` of any later one. */
  base: Tag | undefined;
  /** The last offset at which markup can be added. */
  end: number;
}

/** The tags of these names that take effect in a browser that runs scripts. */
export function tagsNamed({ tags }: Markup, ...names: string[]): Tag[] {
  return tags.filter((tag) => !tag.isNested && !tag.isInNoscript && names.includes(tag.name));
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

/** Minified JavaScript has a plain `{{` or `{#` too, but never these forms. */
const CODE_IN_SCRIPT = /<\?|<%|\{%|\{!!|\{\{(?:[\s-]|[\w.$]+\}\})/;

/** Whether a server fills in a part of this script's text. */
export function isFilledScript(markup: Markup, tag: Tag): boolean {
  const content = contentOf(tag);
  return hasServerCode(markup, content) && CODE_IN_SCRIPT.test(markup.text.slice(content.start, content.end));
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
