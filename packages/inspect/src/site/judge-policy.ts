// Whether the Content Security Policy in a page's header lets that page's scripts and styles apply. The page is taken as
// the server sent it, with any nonces. A policy in a `<meta>` tag is checked in the folder.
import { createHash } from 'node:crypto';
import {
  allowsInline,
  decode,
  directivesOf,
  type Governed,
  hasKeyword,
  hasRel,
  inlineScripts,
  inlineStyles,
  isRun,
  matchesUrl,
  mayAllowFile,
  scan,
  type ScriptSources,
  type Tag,
  tagsNamed,
} from '@mapchain/release/page';
import { groupBy } from '../group-by.ts';
import type { Answer } from './client.ts';
import type { Problem } from './site.ts';

/** An element with inline code, which has two texts if its encoding is in doubt, or one that loads a URL. */
type Element = { tag: Tag; texts: string[] } | { tag: Tag; url: URL };

function elementsOf({ start, url: pageUrl }: Answer): Record<Governed, Element[]> {
  const { text, encoding } = decode(start);
  const markup = scan(text);
  const baseUrl = tagsNamed(markup, 'base')
    .find((tag) => tag.attributes.has('href'))
    ?.attributes.get('href')!.value;
  const base = URL.parse(baseUrl ?? '', pageUrl.href) ?? pageUrl;
  const inline = (all: { tag: Tag; code: string }[]): Element[] =>
    Array.from(
      groupBy(all, ({ tag }) => tag),
      ([tag, same]) => ({ tag, texts: same.map(({ code }) => code) }),
    );
  const loading = (attribute: string, loads: (tag: Tag) => boolean): Element[] =>
    markup.tags.filter(loads).flatMap((tag) => {
      const value = tag.attributes.get(attribute)?.value;
      const url = value ? URL.parse(value, base.href) : null;
      return url ? { tag, url } : [];
    });
  const applies = ({ tag }: Element): boolean =>
    !tag.isInTemplate && !tag.isInNoscript && !tag.attributes.has('nomodule');
  const page = { markup, encoding };
  return {
    script: [...inline(inlineScripts(page)), ...loading('src', isRun)].filter(applies),
    style: [...inline(inlineStyles(page)), ...loading('href', (tag) => hasRel(tag, 'stylesheet'))].filter(applies),
  };
}

function allows({ sources }: ScriptSources, kind: Governed, element: Element, page: URL): boolean {
  const { tag } = element;
  const only = (pattern: RegExp): ScriptSources => ({ sources: sources.filter((source) => pattern.test(source)) });
  // A style is not affected by 'strict-dynamic', and a style sheet is never allowed by its hash.
  const list = kind === 'script' ? { sources } : only(/^(?!'strict-dynamic')/i);
  if ('texts' in element) return element.texts.some((code) => allowsInline(list, { tag, code }));
  if (!hasKeyword(list, 'strict-dynamic') && matchesUrl(sources, element.url, page)) return true;
  return mayAllowFile(only(kind === 'script' ? /^'(?:nonce|sha\d+)-/i : /^'nonce-/i), tag);
}

function describe(element: Element, kind: Governed): string {
  if ('url' in element) return element.url.href.slice(0, 200);
  const hash = createHash('sha256').update(element.texts[0]!).digest('base64');
  const what = element.tag.attributes.get('type')?.value === 'importmap' ? 'its import map' : `an inline ${kind}`;
  return `${what}, which needs 'sha256-${hash}'`;
}

export function judgePolicy(answer: Answer): Problem[] {
  const policies = answer.headers['content-security-policy'];
  if (!policies) return [];
  const elements = elementsOf(answer);
  return (['script', 'style'] as const).flatMap((kind) => {
    const directives = directivesOf(String(policies), kind);
    const blocked = elements[kind].filter((element) =>
      directives.some((each) => !allows(each, kind, element, answer.url)),
    );
    if (blocked.length === 0) return [];
    const more = blocked.length > 1 ? `, and ${blocked.length - 1} more` : '';
    return {
      level: 'fault',
      code: kind === 'script' ? 'BLOCKED_SCRIPT' : 'BLOCKED_STYLE',
      cause: `The Content-Security-Policy header of the site blocks ${describe(blocked[0]!, kind)}${more}.`,
      remedy:
        'Allow it in the policy. If the policy has hashes, deploy it together with the pages, since they change with each release.',
    };
  });
}
