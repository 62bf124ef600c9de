// A template from a webpack project has placeholders that nothing fills in here. `<%= name %>` alone proves nothing,
// since a server may run the page, so it counts only in a template that is known to be a bundler's.
import { listOf, relativePath } from '@mapchain/core/internal';
import { mayHavePlaceholder, shownPlaceholder } from '@mapchain/release';
import { findPlaceholders, lineFinder, type Placeholder, scan } from '@mapchain/release/page';
import { isStaticName, type Page, type Source } from '../page/page.ts';
import { perSite } from '../page/site.ts';
import { adviceFor } from './advice.ts';

/** The placeholders that have been reported. A template that serves many pages gets each warning once. */
const reportedIn = perSite(() => new Set<string>());

const spelling = ({ text }: Placeholder): string => text.replace(/\s+/g, ' ');

/** The template's placeholders that are still in the finished page. An option or a plugin has replaced the others. */
function remaining(written: Placeholder[], left: Placeholder[]): Placeholder[] {
  const keyOf = (each: Placeholder): string => `${each.tagName === 'title'} ${spelling(each)}`;
  const keys = new Set(left.map(keyOf));
  return written.filter((each) => keys.has(keyOf(each)));
}

function unfilled(page: Page, source: Source): Placeholder[] {
  const written = findPlaceholders(scan(source.text));
  const isStatic = isStaticName(page);
  const isKnown = /\.ejs$/i.test(source.file ?? '') || written.some(({ holdsIn }) => holdsIn === 'any');
  const applies = ({ holdsIn }: Placeholder): boolean =>
    holdsIn === 'any' || (isStatic && (holdsIn === 'static' || isKnown));
  return remaining(written.filter(applies), findPlaceholders(page.markup));
}

export function reportPlaceholders(page: Page): void {
  const source = mayHavePlaceholder(page.markup.text) && page.source();
  if (!source) return;
  const lineOf = lineFinder(source.text);
  const lines = new Map<string, Set<number>>();
  for (const each of unfilled(page, source)) {
    lines.set(spelling(each), (lines.get(spelling(each)) ?? new Set<number>()).add(lineOf(each.start)));
  }
  const name = source.file ? relativePath(page.bundle.root, source.file) : page.name;
  for (const [text, [line, ...others]] of lines) {
    if (reportedIn(page).has(`${name} ${text}`)) continue;
    reportedIn(page).add(`${name} ${text}`);
    const also = others.length > 0 ? ` (also on line ${listOf(others.map(String))})` : '';
    const message = `${name}:${line}: nothing fills in ${shownPlaceholder(text)}${also}, so it ships as it is in ${page.name}. ${adviceFor(text, page.existing !== undefined)}`;
    page.output.log.warn('UNFILLED_PLACEHOLDER', message);
  }
}
