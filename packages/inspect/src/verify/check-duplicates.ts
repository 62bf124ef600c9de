import { groupBy } from '../group-by.ts';
import type { Inspection } from './inspection.ts';
import { isScriptTag, type PageFile } from './read-pages.ts';
import type { CodeTag } from './scan-page.ts';

/** A widget may stand in a page several times, each with its own settings. */
function settingsOf({ tag }: CodeTag): string {
  const settings = [...tag.attributes].filter(([name]) => name.startsWith('data-') || name === 'nomodule');
  return JSON.stringify(settings.map(([name, { value }]) => [name, value]).sort());
}

/** Looks for a script of the build that a page loads twice. */
export function checkDuplicates(inspection: Inspection, page: PageFile): void {
  const scripts = page.tags.flatMap((tag) => {
    const file = isScriptTag(tag) && page.fileOf(tag);
    return file ? { tag, file } : [];
  });
  for (const same of groupBy(scripts, ({ tag, file }) => `${file.name} ${settingsOf(tag)}`).values()) {
    if (same.length === 1) continue;
    const { name } = same[0]!.file;
    const isModule = same.every(({ tag }) => tag.role === 'module');
    const runsOnce = isModule && new Set(same.map(({ tag }) => /[?#].*/s.exec(tag.url!)?.[0])).size === 1;
    inspection.report(runsOnce || page.hasBranches ? 'warning' : 'fault-in-folder', {
      code: 'DUPLICATE_SCRIPT',
      file: page.file.name,
      target: name,
      cause: `It has ${same.length} script tags for ${name}${runsOnce ? '. A browser runs that module once' : ', and a browser runs the script for each'}.`,
      remedy: "Remove the template's own tag, or keep the plugin that writes the page from adding another.",
    });
  }
}
