import { shownPlaceholder } from '@mapchain/release';
import type { Inspection } from './inspection.ts';
import type { PageFile } from './read-pages.ts';

/** A server or a deploy step may yet fill a placeholder in, so each is a warning. */
export function checkPlaceholders(inspection: Inspection, page: PageFile): void {
  for (const text of page.placeholders) {
    inspection.report('warning', {
      code: 'UNFILLED_PLACEHOLDER',
      file: page.file.name,
      cause: `It still has the placeholder ${shownPlaceholder(text)}, which the build did not fill in.`,
      remedy: 'Write the value into the template, or use a placeholder that this bundler knows.',
    });
  }
}
