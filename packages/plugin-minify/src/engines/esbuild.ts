import { causeOf } from '@mapchain/pipeline';
import type { Message, TransformFailure } from 'esbuild';
import { offsetAt, unitsIn } from '../text.ts';
import { hideHelpers } from './esbuild-helpers.ts';
import { loadPackage } from './load.ts';
import { cannot, mappingsOf, merge } from './settings.ts';
import type { Engine, Problem } from './types.ts';

/**
 * The syntax newer than ES2015 that esbuild would introduce. Setting the target to ES2015 would stop that too, but
 * esbuild would then lower the whole file, and refuse top-level await.
 */
const NEWER_SYNTAX = ['optional-chain', 'nullish-coalescing', 'logical-assignment', 'optional-catch-binding'];

const ES2015_SYNTAX = ['arrow', 'object-extensions', 'template-literal', 'unicode-escapes'];

function toProblem({ text, location }: Message, code: string): Problem {
  if (!location) return { message: text };
  const column = unitsIn(location.lineText, location.column);
  return { message: text, offset: offsetAt(code, { line: location.line, column }) };
}

export const esbuild: Engine = {
  name: 'esbuild',
  package: 'esbuild',
  blocks: false,
  memoryPerChar: 40,
  cachesFrom: 20_000,
  inlinesFunctions: false,
  paths: { sourceMap: ['sourcemap'], comments: ['legalComments'], mangleProps: ['mangleProps'] },

  check({ keepNames, scope }) {
    if (keepNames && scope === 'script') {
      cannot('esbuild', 'honour "keepNames" in a script without adding globals to it', 'Use another engine');
    }
  },

  async minify({ code, settings, root }) {
    const { scope, target, keepNames, dropConsole, sourceMap, options } = settings;
    // esbuild keeps the name of a class in a static block, which is ES2022.
    const newer = keepNames ? [...NEWER_SYNTAX, 'class-static-blocks'] : NEWER_SYNTAX;
    const unsupported = target || options['target'] ? [] : [...newer, ...(settings.staysEs5 ? ES2015_SYNTAX : [])];
    const defaults = {
      // The three parts are set one by one, since `minify: true` would override a user's `false` for one of them.
      ...Object.fromEntries(
        ['Whitespace', 'Identifiers', 'Syntax'].map((part) => [`minify${part}`, options['minify'] !== false]),
      ),
      format: { module: 'esm', commonjs: 'cjs', script: undefined }[scope],
      target,
      // The host has written these, whatever the target says.
      supported: {
        'dynamic-import': true,
        'import-meta': true,
        'import-attributes': true,
        'import-assertions': true,
        // esbuild cannot lower destructuring, and would refuse it because of a rare bug in Safari 14.
        destructuring: true,
        ...Object.fromEntries(unsupported.map((feature) => [feature, false])),
      },
      keepNames,
      ignoreAnnotations: settings.ignoresAnnotations,
      charset: 'utf8',
      legalComments: 'none',
    };
    const drop = [...((options['drop'] ?? []) as 'debugger'[]), ...(dropConsole ? ['console' as const] : [])];
    // Without module syntax, esbuild would take code that mentions `module` for CommonJS, and wrap it.
    const input = scope === 'module' ? `${code}\nexport{}` : code;
    const { transform } = loadPackage<typeof import('esbuild')>('esbuild', root);
    try {
      const sourcemap = sourceMap && 'external';
      const result = await transform(input, { ...merge(defaults, options), drop, sourcemap, sourcesContent: false });
      const warnings = result.warnings.map((warning) => toProblem(warning, code));
      const minified = { code: result.code, map: mappingsOf(result.map), warnings };
      return scope === 'script' && (target || options['target']) ? hideHelpers(minified, code) : minified;
    } catch (error) {
      const first = (error as Partial<TransformFailure>).errors?.[0];
      return { error: first ? toProblem(first, code) : { message: causeOf(error) } };
    }
  },
};
