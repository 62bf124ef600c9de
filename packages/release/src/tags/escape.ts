// Writes tags and attributes. All text that goes into a page is escaped here, so that it cannot become markup or code.

/** `true` writes an attribute without a value. `false` takes it off. */
export type HtmlAttributes = Record<string, string | number | boolean | undefined>;

/**
 * `'plain'` is for a UTF-8 page that goes straight to a browser. `'strict'` writes ASCII only, which every encoding
 * reads alike, and nothing that a template engine could take for code.
 */
export type Escaping = 'plain' | 'strict';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const UNSAFE_IN_HTML = { plain: /[&<>"'\r]|\{(?=[{%#!])/g, strict: /[&<>"'{@]|[^ -~]/gu };

export function escapeHtml(text: string, escaping: Escaping = 'strict'): string {
  return text.replace(UNSAFE_IN_HTML[escaping], (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}

/** JSON for the inside of a `<script>`: one line of ASCII that cannot end the script or open a comment. */
export function scriptJson(value: unknown, escaping: Escaping): string {
  const unsafe = escaping === 'plain' ? /[<{]|[^ -~]/g : /[<{@]|[^ -~]/g;
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/"(?:[^"\\]|\\.)*"/g, (string) => string.replace(unsafe, escape));
}

export function writeAttribute(name: string, value: HtmlAttributes[string], escaping: Escaping): string {
  if (value === undefined || value === false) return '';
  return value === true ? name : `${name}="${escapeHtml(String(value), escaping)}"`;
}

/** A start tag. */
export function writeTag(name: string, attributes: HtmlAttributes, escaping: Escaping): string {
  const written = Object.entries(attributes).map(([key, value]) => writeAttribute(key, value, escaping));
  return `<${[name, ...written].filter(Boolean).join(' ')}>`;
}
