import { checkOptions, is, type Rule } from '@mapchain/pipeline';
import type { OxcError } from 'oxc-minify';
import { unitsIn } from '../text.ts';
import { cannot, checkCompresses, isEs5, mappingsOf, merge } from './settings.ts';
import type { Engine, Options, Problem, Settings } from './types.ts';

const anything: Rule = { expected: 'anything', accepts: () => true };
const keys = (names: string): Rule =>
  is.either(is.boolean, is.shape(Object.fromEntries(names.split(' ').map((name) => [name, anything]))));

/** oxc passes over keys that it does not know, so a misspelt one would go unnoticed. */
const RULE = is.shape({
  module: is.boolean,
  sourcemap: is.boolean,
  compress: keys(
    'target dropConsole dropDebugger unused keepNames joinVars sequences dropLabels maxIterations treeshake',
  ),
  mangle: keys('toplevel keepNames reserved debug'),
  mangleProps: keys('include exclude reserved quoted debug cache'),
  codegen: keys('removeWhitespace asciiOnly legalComments'),
});

/** The options for oxc, be it ours or the host's. */
export function oxcOptions(settings: Settings, legalComments: 'none' | 'eof'): Options {
  const { keepNames, dropConsole, options, staysEs5 } = settings;
  // oxc refuses the target `es5`, but with a browser of that time as a target it avoids most syntax of ES2015.
  const target = settings.target ?? (staysEs5 ? ['es2015', 'chrome30'] : ['es2015']);
  const names = keepNames && { keepNames: { function: true, class: true } };
  const treeshake = settings.ignoresAnnotations && { treeshake: { annotations: false } };
  return merge(
    { compress: { target, dropConsole, ...names, ...treeshake }, mangle: { ...names }, codegen: { legalComments } },
    options,
  );
}

export const oxc: Engine = {
  name: 'oxc',
  package: 'oxc-minify',
  blocks: false,
  memoryPerChar: 25,
  cachesFrom: Infinity,
  inlinesFunctions: false,
  paths: { sourceMap: ['sourcemap'], comments: ['codegen.legalComments'], mangleProps: ['mangleProps'] },

  check(settings) {
    checkOptions('minify', { options: settings.options }, { options: RULE });
    checkCompresses('oxc', settings);
    if (isEs5(settings.target))
      cannot(
        'oxc',
        `write code for ${settings.target!.join(', ')}`,
        `Use engine 'terser', or set "target" to 'es2015' or later`,
      );
  },

  async minify({ code, settings }) {
    const { minify } = await import('oxc-minify');
    const options = { module: settings.scope === 'module', ...oxcOptions(settings, 'none') };
    // The extension is how oxc learns that the top level is private.
    const name = settings.scope === 'commonjs' ? 'input.cjs' : 'input.js';
    const result = await minify(name, code, { ...options, sourcemap: settings.sourceMap });
    const toProblem = ({ message, labels }: OxcError): Problem => ({
      message,
      offset: labels.length > 0 ? unitsIn(code, Math.max(...labels.map(({ start }) => start))) : undefined,
    });
    const { errors } = result;
    const error = errors.find(({ severity }) => (severity as string) === 'Error');
    if (error) return { error: toProblem(error) };
    return { code: result.code, map: mappingsOf(result.map), warnings: errors.map(toProblem) };
  },
};
