import { causeOf } from '@mapchain/pipeline';
import { offsetAt } from '../text.ts';
import { withoutIgnoredAnnotations } from './annotations.ts';
import { keepImportAssertions } from './import-assertions.ts';
import { loadPackage } from './load.ts';
import {
  checkCompresses,
  ecmaOf,
  keepingImpliedNames,
  mappingsOf,
  merge,
  needsOldSafari,
  valueAt,
} from './settings.ts';
import { nthName } from './short-names.ts';
import type { Engine, Options, Problem, Settings } from './types.ts';

/** The options that terser and swc share. */
export function terserOptions(code: string, settings: Settings): Options {
  const { scope, target, keepNames, dropConsole } = settings;
  const { output, nameCache, ...given } = settings.options;
  const names = keepNames && { keep_fnames: true, keep_classnames: true };
  const defaults = {
    ecma: ecmaOf(target),
    module: scope === 'module',
    toplevel: scope !== 'script',
    safari10: needsOldSafari(target),
    // Compressing directives would remove 'use client'.
    compress: { directives: false, ...(dropConsole && { drop_console: true }), ...names },
    mangle: { ...names },
    format: { comments: false },
  };
  const layers = [keepNames ? keepingImpliedNames(code) : {}, { format: output }, given];
  // The name cache is passed as it is and not copied, because the user expects the engine to write into it.
  return { ...layers.reduce(merge, defaults), ...(nameCache ? { nameCache } : {}) };
}

/**
 * Makes terser use our fixed order of characters for names, unless the user has set one. It is not used with
 * `mangle.properties`: property names use terser's own order, which would be left over from the last file if terser did
 * not count again.
 */
function withFixedNames(options: Options): Options {
  const isFree =
    options['mangle'] && !valueAt(options, 'mangle.nth_identifier') && !valueAt(options, 'mangle.properties');
  return isFree ? merge(options, { mangle: { nth_identifier: { get: nthName } } }) : options;
}

/** An error of terser or uglify-js. */
export function toProblem(error: unknown, code: string): Problem {
  const { line, col } = Object(error) as { line?: number; col?: number };
  return { message: causeOf(error), offset: line ? offsetAt(code, { line, column: col ?? 0 }) : undefined };
}

export const terser: Engine = {
  name: 'terser',
  package: 'terser',
  blocks: true,
  memoryPerChar: 130,
  cachesFrom: 0,
  inlinesFunctions: true,
  paths: {
    sourceMap: ['sourceMap'],
    comments: ['format.comments', 'output.comments'],
    mangleProps: ['mangle.properties'],
  },
  check: (settings) => checkCompresses('terser', settings),

  async minify({ code, settings, root }) {
    const { minify_sync } = loadPackage<typeof import('terser')>('terser', root);
    try {
      const sourceMap = settings.sourceMap && { asObject: true };
      const options = { ...withFixedNames(terserOptions(code, settings)), sourceMap };
      const result = minify_sync(withoutIgnoredAnnotations(code, settings), options);
      return keepImportAssertions({ code: result.code ?? '', map: mappingsOf(result.map), warnings: [] }, code);
    } catch (error) {
      return { error: toProblem(error, code) };
    }
  },
};
