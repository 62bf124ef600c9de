// Reads the manual's pages, and the source that they describe.
import fs from 'node:fs';
import path from 'node:path';
import { readFolder } from './project.ts';

export const ROOT = path.join(import.meta.dirname, '../..');

export const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');

export const without = (names, known) => [...new Set(names)].filter((name) => !known.includes(name));

export const sourcesOf = (name) => [...readFolder(path.join(ROOT, 'packages', name, 'src')).values()].map(String);

export const pagesIn = (folder) =>
  [...readFolder(path.join(ROOT, folder)).keys()]
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);

const withoutBlocks = (text) => text.replace(/```[^]*?```/g, '');

/** The words and flags in a text's inline code. */
export const inCode = (text) =>
  (withoutBlocks(text).match(/`[^`\n]+`/g) ?? []).flatMap((span) => span.match(/[\w-]+/g) ?? []);

/** What a text has an entry for: the words in its headings, and the code in the first column of its tables. */
export function entriesIn(text) {
  const cells = withoutBlocks(text).match(/^\|(?:\\\||[^|\n])+/gm) ?? [];
  return [...headingsIn(text).flatMap((heading) => heading.match(/[\w-]+/g)), ...inCode(cells.join('\n'))];
}

const headingsIn = (text) => withoutBlocks(text).match(/(?<=^#+ ).+/gm) ?? [];

/** The anchors that GitHub gives to a page's headings. It numbers the repeats. */
export function anchorsOf(page) {
  const slugs = headingsIn(read(page)).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

/** A page's links within the repository. `target` is relative to its root. */
export function linksOf(page) {
  const text = withoutBlocks(read(page)).replace(/`[^`\n]*`/g, '');
  return (text.match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).map((link) => {
    const [name, anchor] = link.split('#');
    return { target: name ? path.posix.join(path.posix.dirname(page), name) : page, anchor };
  });
}
