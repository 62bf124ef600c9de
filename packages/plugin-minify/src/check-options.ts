import { checkOptions, is, type Rule, type Rules } from '@mapchain/pipeline';
import { fail } from './fail.ts';
import type { LicenceOptions, MinifyOptions } from './options.ts';

const text: Rule = { expected: 'a string that is not empty', accepts: (value) => is.string.accepts(value) && !!value };

const target: Rule = {
  expected: "a target such as 'es2020' or 'safari15', or an array of them",
  accepts(value) {
    const all = [value].flat();
    const isTarget = (each: string): boolean => /^(?:es(?:[356]|20\d\d|next)|(?!es)[a-z]+\d[\d.]*)$/i.test(each);
    return all.length > 0 && all.every((each) => typeof each === 'string' && each.split(',').every(isTarget));
  },
};

const CONSOLE_METHODS = `assert clear count countReset debug dir dirxml error group groupCollapsed groupEnd info log
  profile profileEnd table time timeEnd timeLog timeStamp trace warn`.split(/\s+/);

const LICENCE_RULES: Rules<LicenceOptions> = {
  condition: is.either(is.regExp, is.function),
  extract: is.boolean,
  fileName: is.either(text, is.function),
  banner: is.either(is.oneOf(false), is.string, is.function),
};

const RULES: Rules<MinifyOptions> = {
  engine: is.either(is.oneOf('oxc', 'terser', 'esbuild', 'swc', 'uglify'), is.function),
  options: is.object,
  include: is.pattern,
  exclude: is.pattern,
  keepNames: is.boolean,
  dropConsole: is.either(is.boolean, is.arrayOf(is.oneOf(...CONSOLE_METHODS))),
  ascii: is.boolean,
  define: is.object,
  target,
  banner: is.either(is.string, is.function),
  mangleProps: is.regExp,
  nameCache: text,
  comments: is.either(is.oneOf('keep', 'extract', 'none'), is.shape(LICENCE_RULES)),
  cache: is.either(is.boolean, text),
  workers: is.integer(0),
  memory: is.integer(16),
  filterWarning: is.function,
};

/** Options of terser and uglify-js that other minifier plugins take at the top level, so users may put them there. */
const ENGINE_KEYS = ['compress', 'mangle', 'format', 'output', 'ecma', 'toplevel', 'module', 'safari10', 'parse'];

export function checkMinifyOptions(options: MinifyOptions): void {
  const misplaced = ENGINE_KEYS.find((key) => is.object.accepts(options) && key in options);
  if (misplaced) {
    const example = `{ engine: 'terser', options: { ${misplaced} } }`;
    fail('UNKNOWN_OPTION', `Unknown option "${misplaced}". An engine's own options go in "options": ${example}.`);
  }
  checkOptions('minify', options, RULES);
  if (options.nameCache && !options.mangleProps) {
    fail('INVALID_OPTION', 'Option "nameCache" keeps the names that "mangleProps" chooses, so set that too.');
  }
}
