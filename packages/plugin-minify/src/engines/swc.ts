import { causeOf } from '@mapchain/pipeline';
import { offsetAt } from '../text.ts';
import { withoutIgnoredAnnotations } from './annotations.ts';
import { keepImportAssertions } from './import-assertions.ts';
import { loadPackage } from './load.ts';
import { checkCompresses, mappingsOf } from './settings.ts';
import { terser, terserOptions } from './terser.ts';
import type { Engine, Problem } from './types.ts';

/**
 * Reads the message and the position from swc's error, which shows the position only as a mark in a code frame. That
 * frame widens tabs, so only visible characters are counted.
 */
function readReport(report: string, code: string): Problem {
  const message = /^\s*[x×] (.+)/m.exec(report)?.[1] ?? report.split('\n\nStack backtrace')[0]!.trim();
  const drawing = /^ *(\d+) \| (.*)\n *: ([^^\n]*)\^/m.exec(report);
  if (!drawing) return { message };
  let visible = drawing[2]!.slice(0, drawing[3]!.length).replace(/\s/g, '').length;
  let offset = offsetAt(code, { line: Number(drawing[1]), column: 0 });
  for (; offset < code.length; offset++) if (/\S/.test(code[offset]!) && visible-- === 0) break;
  return { message, offset };
}

export const swc: Engine = {
  name: 'swc',
  package: '@swc/core',
  blocks: false,
  memoryPerChar: 60,
  cachesFrom: 5000,
  inlinesFunctions: true,
  paths: { ...terser.paths, mangleProps: ['mangle.props', 'mangle.properties'] },
  check: (settings) => checkCompresses('swc', settings),

  async minify({ code, settings, root }) {
    const { minify } = loadPackage<typeof import('@swc/core')>('@swc/core', root);
    try {
      const options = { ...terserOptions(code, settings), sourceMap: settings.sourceMap, inlineSourcesContent: false };
      const result = await minify(withoutIgnoredAnnotations(code, settings), options);
      return keepImportAssertions({ code: result.code, map: mappingsOf(result.map), warnings: [] }, code);
    } catch (error) {
      return { error: readReport(causeOf(error), code) };
    }
  },
};
