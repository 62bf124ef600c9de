import path from 'node:path';
import { relativePath } from '@mapchain/core/internal';
import { type Bundle, type BundleFile, type Log, type MessageDetails } from '@mapchain/pipeline';
import type { Problem } from '../engines/types.ts';
import { fail } from '../fail.ts';
import type { MinifyOptions } from '../options.ts';
import { shownName } from '../shown-name.ts';
import { positionAt } from '../text.ts';
import { codeFrame } from './code-frame.ts';
import { Locator, type Passage } from './locate.ts';

/** What an engine had to say about one file: its error if it has no `result`, else its warnings. */
export interface Finding extends Passage {
  engine: string;
  problems: Problem[];
}

function adviceFor(engine: string, { offset }: Problem): string {
  if (offset === undefined || !['terser', 'uglify'].includes(engine)) return '';
  return ` If the code is valid, use engine 'oxc', or lower the build target.`;
}

/** Shows the warnings, in the order of the files' names, and throws the first error. */
export function report(
  bundle: Bundle,
  findings: Map<BundleFile, Finding>,
  log: Log,
  filter: MinifyOptions['filterWarning'],
): void {
  for (const [file, finding] of [...findings].sort(([a], [b]) => (a.name < b.name ? -1 : 1))) {
    const { engine, input, result } = finding;
    const locator = new Locator(bundle, file, finding);
    const fileName = shownName(file.name);
    for (const problem of finding.problems) {
      const { offset, message } = problem;
      const details: MessageDetails = {};
      let prefix = '';
      if (offset !== undefined) {
        const place = locator.locate(offset) ?? { file: fileName, text: input, ...positionAt(input, offset) };
        const { text, ...loc } = place;
        Object.assign(details, { loc, frame: text && codeFrame(text, loc) });
        const shown = path.isAbsolute(loc.file) ? relativePath(bundle.root, loc.file) : loc.file;
        prefix = `${shown}:${loc.line}:${loc.column + 1}: `;
      }
      const words = `${message.replace(/\.$/, '')} (in ${fileName}).`;
      if (!result) fail('MINIFY_FAILED', `${prefix}${engine} failed: ${words}${adviceFor(engine, problem)}`, details);
      if (problem.pluginCode) log.warn(problem.pluginCode, prefix + words, details);
      else if (!filter || filter({ message, fileName, loc: details.loc })) {
        log.warn('ENGINE_WARNING', `${prefix}${engine}: ${words}`, details);
      }
    }
  }
}
