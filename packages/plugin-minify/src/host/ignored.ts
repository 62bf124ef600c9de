// Finds the host's options that ask for something which minifying undoes, so that the user can be told.
import { isPlainObject, parseScript } from '@mapchain/core/internal';
import type { Output } from '@mapchain/pipeline';

/** Whether an `intro` or `outro` holds a comment other than a licence. */
function hasRemark(addon: unknown): boolean {
  if (typeof addon !== 'string' || !/\/[/*]/.test(addon)) return false;
  return parseScript(addon).comments.some(({ value }) => !/^\**!|@(?:license|preserve)/.test(value));
}

/**
 * One sentence for each option that minifying undoes. The arguments must hold only what the user wrote, and no
 * defaults.
 */
export function ignoredSettings(output: Readonly<Record<string, unknown>>, treeshake: unknown): string[] {
  const { indent, compact, comments, generatedCode } = output;
  const spaces = 'has no effect, because minify() removes whitespace.';
  const keepsJsdoc = isPlainObject(comments) ? comments['jsdoc'] : comments;
  const quotesNames = isPlainObject(generatedCode) && generatedCode['reservedNamesAsProps'] === false;
  return [
    indent && `output.indent ${spaces}`,
    compact === false && `output.compact: false ${spaces}`,
    keepsJsdoc && 'output.comments asks for JSDoc comments, but minify() removes them.',
    quotesNames &&
      'output.generatedCode.reservedNamesAsProps: false has no effect, because minify() writes ES5 or later.',
    isPlainObject(treeshake) &&
      treeshake['tryCatchDeoptimization'] === true &&
      'treeshake.tryCatchDeoptimization does not apply to minify(), which may remove an unused `new Map()` from a try block.',
    ...Object.entries({ intro: 'banner', outro: 'footer' }).map(
      ([key, other]) =>
        hasRemark(output[key]) && `minify() removes the comments of output.${key}. Those of output.${other} are kept.`,
    ),
  ].filter((notice) => typeof notice === 'string' && notice !== '') as string[];
}

/** The setting, if any, by which the user has told the host to keep code that a minifier would remove. */
function cautiousSetting(treeshake: unknown): string | undefined {
  if (!isPlainObject(treeshake)) return treeshake === false ? 'treeshake: false' : undefined;
  if (treeshake['annotations'] === false) return 'treeshake.annotations: false';
  return treeshake['propertyReadSideEffects'] === 'always' ? "treeshake.propertyReadSideEffects: 'always'" : undefined;
}

/** A plugin in `output.plugins` has no `options` hook, so it learns of `treeshake` too late. Call it in `start`. */
export function reportUnseenTreeshake({ host, log }: Output): void {
  const setting = cautiousSetting(host.treeshake);
  if (!setting || host.vite || host.inputPlugins.some(({ name }) => name.startsWith('mapchain:'))) return;
  log.info(
    'SETTING_IGNORED',
    `In output.plugins, minify() cannot follow ${setting}. Move it to the build's own plugins.`,
  );
}
