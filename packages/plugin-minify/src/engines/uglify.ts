import { offsetAt } from '../text.ts';
import { loadPackage } from './load.ts';
import { checkCompresses, keepingImpliedNames, mappingsOf, merge, needsOldSafari } from './settings.ts';
import { toProblem } from './terser.ts';
import type { Engine, Problem } from './types.ts';

function readWarning(text: string, code: string): Problem {
  const place = /\s*\[input\.js:(\d+),(\d+)\]/.exec(text);
  const message = text.replace(place?.[0] ?? '', '').replace(/^(?:WARN|INFO): /, '');
  return { message, offset: place ? offsetAt(code, { line: Number(place[1]), column: Number(place[2]) }) : undefined };
}

export const uglify: Engine = {
  name: 'uglify',
  package: 'uglify-js',
  blocks: true,
  memoryPerChar: 200,
  cachesFrom: 0,
  inlinesFunctions: true,
  paths: { sourceMap: ['sourceMap'], comments: ['output.comments'], mangleProps: ['mangle.properties'] },
  check: (settings) => checkCompresses('uglify', settings),

  async minify({ code, settings, root }) {
    const { scope, target, keepNames, dropConsole, sourceMap } = settings;
    const { nameCache, ...given } = settings.options;
    const defaults = {
      // For a module, it writes arrow functions and templates.
      module: scope === 'module' && !settings.staysEs5,
      toplevel: scope !== 'script',
      keep_fnames: keepNames,
      ...(settings.ignoresAnnotations && { annotations: false }),
      webkit: needsOldSafari(target),
      // With `merge_vars`, a function could take its name from another variable that its own was merged with. With
      // `join_vars`, it could end up in a sequence, where it gets no name.
      compress: {
        directives: false,
        drop_console: dropConsole,
        ...(keepNames && { merge_vars: false, join_vars: false }),
      },
    };
    const { minify } = loadPackage<typeof import('uglify-js')>('uglify-js', root);
    const merged = [keepNames ? keepingImpliedNames(code) : {}, given].reduce(merge, defaults);
    const options = { ...merged, nameCache: nameCache as object | undefined, sourceMap };
    const result = minify({ 'input.js': code }, options);
    if (result.error) return { error: toProblem(result.error, code) };
    const warnings = (result.warnings ?? []).map((text) => readWarning(text, code));
    return { code: result.code, map: mappingsOf(result.map), warnings };
  },
};
