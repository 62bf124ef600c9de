// Reads built pages with patterns of its own, so that no test depends on the parser that wrote them.
import { createHash } from 'node:crypto';
import { expect } from 'vitest';

export const integrityOf = (bytes, algorithm = 'sha384') =>
  `${algorithm}-${createHash(algorithm).update(bytes).digest('base64')}`;

/** The page's `<script src>` and `<link href>` tags as `{ kind, url, ...attributes }`, in order. */
export function loadTags(html) {
  return [...html.matchAll(/<(script|link)\b([^>]*)>/gi)].flatMap(([, name, rest]) => {
    const pairs = [...rest.matchAll(/([\w-]+)(?:="([^"]*)")?/g)].map(([, key, value]) => [
      key.toLowerCase(),
      value ?? true,
    ]);
    const attributes = Object.fromEntries(pairs);
    const url = attributes.src ?? attributes.href;
    return url ? { kind: attributes.rel ?? name.toLowerCase(), url, ...attributes } : [];
  });
}

export function importMaps(html) {
  return [...html.matchAll(/<script type="(?:systemjs-)?importmap"[^>]*>(.*?)<\/script>/gs)].map(([, json]) =>
    JSON.parse(json),
  );
}

/** The name of the file that `url` leads to from the page, with the output served at `base`. */
export function fileAt(url, pageName = 'index.html', base = 'https://example.test/site/') {
  const { href } = new URL(url, new URL(pageName, base.includes('cdn') ? 'https://example.test/' : base));
  expect(href.slice(0, base.length)).toBe(base);
  return decodeURIComponent(href.slice(base.length));
}

/** Every tag and every item of the import map has the digest of the file as it was written. */
export function expectTrueIntegrity(built, pageName = 'index.html', base = undefined, algorithm = 'sha384') {
  const html = built.text(pageName);
  const values = [
    ...loadTags(html).map(({ url, integrity }) => [url, integrity]),
    ...importMaps(html).flatMap((map) => Object.entries(map.integrity ?? {})),
  ];
  expect(values).not.toEqual([]);
  const names = values.map(([url, integrity]) => {
    const name = built.name(fileAt(url, pageName, base));
    expect(integrity, name).toBe(integrityOf(built.files.get(name), algorithm));
    return name;
  });
  return [...new Set(names)].sort();
}
