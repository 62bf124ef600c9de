import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scan } from '../src/page/scan.ts';

test('a long script or style sheet, which is skipped, gives the same tags as a short one', () => {
  const pieces = [
    '<script>',
    '</script>',
    '</SCRIPT >',
    '</script.',
    '<style>',
    '</style>',
    '<!--',
    '-->',
    '<a b="c">',
    '§',
    '\r\n',
  ];
  const tagsOf = (page, filling) => {
    const { text, tags } = scan(page.replaceAll('§', filling));
    const written = (span) => span && text.slice(span.start, span.end).replaceAll(filling, '§');
    return tags.map((tag) => [written(tag), written(tag.closer), [...tag.attributes.values()].map(written)]);
  };
  const pages = fc.array(fc.constantFrom(...pieces), { minLength: 4, maxLength: 14 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(pages, (page) => void expect(tagsOf(page, '~'.repeat(300))).toEqual(tagsOf(page, '~'))),
    { seed: 1, numRuns: 1000 },
  );
});
