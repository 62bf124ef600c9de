// Reads a Content Security Policy by the rules of CSP Level 3 (https://www.w3.org/TR/CSP3/), as far as they concern
// script and style elements. html() uses it to extend a page's policy, and `verify` to tell what that policy blocks.
import { createHash } from 'node:crypto';
import { holdsServerCode } from '../urls.ts';
import { offsetFinder } from './attribute-offsets.ts';
import { type Attribute, keyword, type Markup, type Tag, tagsNamed } from './markup.ts';

/** The list of sources that decides which script elements may run. */
export interface ScriptSources {
  sources: readonly string[];
  /** Whether a server has yet to fill in a part of the list, such as a nonce. */
  isFilledIn?: boolean;
}

export type Governed = 'script' | 'style';

/** The directive that governs scripts, or styles, in one policy. */
export interface Directive extends ScriptSources {
  name: string;
  /** The offsets behind the directive's name, and behind its last source. */
  nameEnd: number;
  end: number;
}

/** A directive in a `<meta>` tag. Its offsets are in the page. */
export interface ScriptDirective extends Directive {
  tag: Tag;
  content: Attribute;
}

const HASH = /^'(sha(?:256|384|512))-([\w+/-]+={0,2})'$/i;
const NONCE = /^'nonce-([\w+/-]+={0,2})'$/i;

/** A comma separates policies, and an element must be allowed by each of them. `stop` is where a directive's text ends. */
export function directivesOf(policies: string, kind: Governed): (Directive & { stop: number })[] {
  return [...policies.matchAll(/[^,]+/g)].flatMap((policy) => {
    const directives = [...policy[0].matchAll(/[^;]+/g)].flatMap(({ 0: text, index }) => {
      const words = [...text.matchAll(/[^\t\n\f\r ]+/g)];
      // A browser skips a directive that holds anything but ASCII.
      if (words.length === 0 || /[\u0080-\uFFFF]/.test(text)) return [];
      const start = policy.index + index;
      const [name, ...sources] = words.map(([word]) => word);
      const [nameEnd, end] = [words[0]!, words.at(-1)!].map((word) => start + word.index + word[0].length);
      return { name: name!.toLowerCase(), sources, nameEnd: nameEnd!, end: end!, stop: start + text.length };
    });
    // The first of these that a policy has decides.
    const names = [`${kind}-src-elem`, `${kind}-src`, 'default-src'];
    return names.map((name) => directives.find((each) => each.name === name)).find(Boolean) ?? [];
  });
}

/** Lists the directives in a page. A browser obeys one only if its tag is in the head, and only behind that tag. */
export function pageDirectives(markup: Markup, kind: Governed): ScriptDirective[] {
  return tagsNamed(markup, 'meta').flatMap((tag) => {
    const content = keyword(tag, 'http-equiv') === 'content-security-policy' && tag.attributes.get('content');
    if (!content) return [];
    const at = offsetFinder(markup, content);
    return directivesOf(content.value, kind).map(({ name, sources, nameEnd, end, stop }) => {
      const written = markup.text.slice(at(nameEnd), at(stop));
      const isFilledIn = holdsServerCode(written) || /'nonce-[^']*[$@#]/.test(written);
      return { name, sources, isFilledIn, tag, content, nameEnd: at(nameEnd), end: at(end) };
    });
  });
}

export const scriptDirectives = (markup: Markup): ScriptDirective[] => pageDirectives(markup, 'script');

export function hasKeyword({ sources }: ScriptSources, word: string): boolean {
  return sources.some((source) => source.toLowerCase() === `'${word}'`);
}

/** Whether the list has a nonce or a hash. Either one switches `'unsafe-inline'` off. */
export function hasNonceOrHash({ sources, isFilledIn }: ScriptSources): boolean {
  return sources.some((each) => (isFilledIn ? /^'(?:nonce|sha\d+)-/i.test(each) : HASH.test(each) || NONCE.test(each)));
}

export function allowsAllInline(list: ScriptSources): boolean {
  return hasKeyword(list, 'unsafe-inline') && !hasNonceOrHash(list) && !hasKeyword(list, 'strict-dynamic');
}

/** Whether the list is `'none'`, or empty, which means the same. */
export function allowsNothing({ sources, isFilledIn }: ScriptSources): boolean {
  return !isFilledIn && sources.every((source) => source.toLowerCase() === "'none'");
}

/** Whether any script is allowed for its URL alone. `'strict-dynamic'` has browsers ignore `'self'` and all hosts. */
export function allowsByUrl(list: ScriptSources): boolean {
  if (hasKeyword(list, 'strict-dynamic')) return false;
  return list.isFilledIn || hasKeyword(list, 'self') || list.sources.some((source) => !source.includes("'"));
}

function allowsNonce({ sources, isFilledIn }: ScriptSources, tag: Tag): boolean {
  const nonce = tag.attributes.get('nonce')?.value;
  if (nonce === undefined) return false;
  return sources.some((source) => (isFilledIn ? /^'nonce-/i.test(source) : NONCE.exec(source)?.[1] === nonce));
}

/** `digestFor` gives the script's digest in an algorithm, if it is known. */
function allowsHash({ sources }: ScriptSources, digestFor: (algorithm: string) => Buffer | undefined): boolean {
  return sources.some((source) => {
    const [, algorithm, value] = HASH.exec(source) ?? [];
    return algorithm && digestFor(algorithm.toLowerCase())?.equals(Buffer.from(value!, 'base64'));
  });
}

export function allowsInline(list: ScriptSources, { tag, code }: { tag: Tag; code: string }): boolean {
  if (allowsAllInline(list) || allowsNonce(list, tag)) return true;
  const digests: Record<string, Buffer> = {};
  return allowsHash(list, (algorithm) => (digests[algorithm] ??= createHash(algorithm).update(code).digest()));
}

/**
 * Whether the list may allow the script that a tag loads. Any host counts, since a folder does not say where it is
 * served. A hash allows the script if the list has each of the tag's integrity values.
 */
export function mayAllowFile(list: ScriptSources, tag: Tag): boolean {
  if (allowsByUrl(list) || allowsNonce(list, tag)) return true;
  const values = [...(tag.attributes.get('integrity')?.value ?? '').matchAll(/(sha(?:256|384|512))-([\w+/=-]+)/g)];
  const isListed = ([, own, value]: RegExpExecArray): boolean =>
    allowsHash(list, (algorithm) => (algorithm === own ? Buffer.from(value!, 'base64') : undefined));
  return values.length > 0 && values.every(isListed);
}
