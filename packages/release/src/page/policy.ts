// Reads a Content Security Policy by the rules of CSP Level 3 (https://www.w3.org/TR/CSP3/), as far as they concern
// script elements. html() uses it to extend a page's policy, and `verify` to tell what that policy blocks.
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

/** The directive for scripts in one policy of a `<meta>` tag. */
export interface ScriptDirective extends ScriptSources {
  name: string;
  tag: Tag;
  content: Attribute;
  /** The offsets in the page behind the directive's name, and behind its last source. */
  nameEnd: number;
  end: number;
}

/** The first of these that a policy has decides. */
const DIRECTIVES = ['script-src-elem', 'script-src', 'default-src'];
const HASH = /^'(sha(?:256|384|512))-([\w+/-]+={0,2})'$/i;
const NONCE = /^'nonce-([\w+/-]+={0,2})'$/i;

/** A comma separates policies, and a script must be allowed by each of them. */
function directivesIn(markup: Markup, tag: Tag, content: Attribute): ScriptDirective[] {
  const offsetOf = offsetFinder(markup, content);
  return [...content.value.matchAll(/[^,]+/g)].flatMap((policy) => {
    const directives = [...policy[0].matchAll(/[^;]+/g)].flatMap(({ 0: text, index }) => {
      const words = [...text.matchAll(/[^\t\n\f\r ]+/g)];
      // A browser skips a directive that holds anything but ASCII.
      if (words.length === 0 || /[\u0080-\uFFFF]/.test(text)) return [];
      const at = (position: number): number => offsetOf(policy.index + index + position);
      const [name, ...sources] = words.map(([word]) => word);
      const [nameEnd, end] = [words[0]!, words.at(-1)!].map((word) => at(word.index + word[0].length));
      const written = markup.text.slice(nameEnd, at(text.length));
      const isFilledIn = holdsServerCode(written) || /'nonce-[^']*[$@#]/.test(written);
      return { name: name!.toLowerCase(), sources, isFilledIn, tag, content, nameEnd: nameEnd!, end: end! };
    });
    return DIRECTIVES.map((name) => directives.find((each) => each.name === name)).find(Boolean) ?? [];
  });
}

/** Lists the directives for scripts. A browser obeys one only if its tag is in the head, and only behind that tag. */
export function scriptDirectives(markup: Markup): ScriptDirective[] {
  return tagsNamed(markup, 'meta').flatMap((tag) => {
    const content = keyword(tag, 'http-equiv') === 'content-security-policy' && tag.attributes.get('content');
    return content ? directivesIn(markup, tag, content) : [];
  });
}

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
