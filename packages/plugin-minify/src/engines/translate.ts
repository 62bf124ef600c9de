// The host's settings for the steps of minifying are expressed as oxc's options. This table translates them for the
// other engines.
import type { MinifyEngineName } from '../options.ts';
import type { Options } from './types.ts';

/** Gives `undefined` if the engine has no way to say it. */
type Translation = (value: unknown, engine: Exclude<MinifyEngineName, 'oxc'>) => Options | undefined;

/** `{ a: { b: value } }` for the path `a.b`. */
function nest(path: string, value: unknown): Options {
  return path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value) as Options;
}

/** For a setting that terser, swc and uglify-js have at `path`. */
function byPath(path: string, forEsbuild: (value: unknown) => Options | undefined): Translation {
  return (value, engine) => (engine === 'esbuild' ? forEsbuild(value) : nest(path, value));
}

const alwaysOn = (value: unknown): Options | undefined => (value === true ? {} : undefined);
const isEmpty = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

const TABLE: Record<string, Translation> = {
  compress: byPath('compress', () => ({ minifySyntax: false })),
  'compress.dropDebugger': (value, engine) => {
    if (engine === 'esbuild') return { drop: value ? ['debugger'] : [] };
    return value ? {} : nest('compress.drop_debugger', false);
  },
  'compress.dropLabels': (value, engine) =>
    engine === 'esbuild' ? { dropLabels: value } : isEmpty(value) ? {} : undefined,
  'compress.joinVars': byPath('compress.join_vars', alwaysOn),
  'compress.maxIterations': byPath('compress.passes', () => ({})),
  'compress.sequences': byPath('compress.sequences', alwaysOn),
  'compress.treeshake.manualPureFunctions': byPath('compress.pure_funcs', (pure) => ({ pure })),
  'compress.treeshake.propertyReadSideEffects'(value, engine) {
    // esbuild and swc keep every property read, and have no option to change that.
    if (engine === 'esbuild' || engine === 'swc') return value === false ? undefined : {};
    return value === true ? {} : nest('compress.pure_getters', value === false);
  },
  'compress.unused': byPath('compress.unused', alwaysOn),
  mangle: byPath('mangle', () => ({ minifyIdentifiers: false })),
  'mangle.debug': (value) => (value ? undefined : {}),
  'mangle.reserved': byPath('mangle.reserved', (value) => (isEmpty(value) ? {} : undefined)),
  'mangle.toplevel'(toplevel, engine) {
    if (engine === 'esbuild') return alwaysOn(toplevel);
    // In a module, terser renames top-level names whatever `toplevel` says, so `module` is turned off too.
    return { mangle: { toplevel, ...(engine === 'terser' && !toplevel && { module: false }) } };
  },
  'codegen.legalComments': (_inline, engine) =>
    ({
      terser: { format: { comments: 'some' } },
      swc: { format: { comments: 'some' } },
      uglify: { output: { comments: /^\**!|@(?:licen[cs]e|preserve|copyright|cc_on)/i } },
      esbuild: { legalComments: 'inline' },
    })[engine],
  'codegen.removeWhitespace'(value, engine) {
    if (value) return {};
    if (engine === 'esbuild') return { minifyWhitespace: false };
    return engine === 'swc' ? undefined : nest(engine === 'terser' ? 'format.beautify' : 'output.beautify', true);
  },
};

/** The options with which `engine` does what oxc does with `value` at the path `key`, if it has any. */
export function translate(key: string, value: unknown, engine: MinifyEngineName): Options | undefined {
  return engine === 'oxc' ? nest(key, value) : TABLE[key]?.(value, engine);
}
