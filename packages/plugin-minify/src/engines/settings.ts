// Helpers with which the engines turn the common settings into options of their own.
import { isPlainObject } from '@mapchain/core/internal';
import { fail } from '../fail.ts';
import type { Mappings, Options, Settings } from './types.ts';

/** Whether a value is an object literal, as opposed to an instance that may hold state. */
export function isLiteral(value: unknown): value is Options {
  return isPlainObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return isLiteral(value) ? merge({}, value) : value;
}

/**
 * Merges `given` over `defaults`, copying the given values deeply because engines write into their options. `true`
 * keeps an object of defaults as it is, and lists of `reserved` names are joined.
 */
export function merge(defaults: Options, given: Options): Options {
  const merged = { ...defaults };
  for (const [key, value] of Object.entries(given)) {
    const base = defaults[key];
    if (value === undefined || (value === true && isLiteral(base))) continue;
    if (key === 'reserved' && Array.isArray(base)) merged[key] = base.concat(value);
    else merged[key] = isLiteral(base) && isLiteral(value) ? merge(base, value) : copy(value);
  }
  return merged;
}

/** The value at a path such as `format.comments`. */
export function valueAt(options: Options, path: string): unknown {
  return path.split('.').reduce<unknown>((value, key) => (isPlainObject(value) ? value[key] : undefined), options);
}

export function isEs5(target: string[] | undefined): boolean {
  return target?.some((each) => /^(?:es[35]|ie[\d.]+)$/i.test(each)) ?? false;
}

/**
 * The `ecma` option of terser and swc for a target. They know no browsers, so a browser counts as 5, with which they
 * introduce no new syntax at all.
 */
export function ecmaOf(target: string[] | undefined): number {
  const years = (target ?? ['es5']).map((each) =>
    /^esnext$/i.test(each) ? 2020 : Number(/^es(20\d\d)$/i.exec(each)?.[1] ?? 5),
  );
  return Math.min(2020, ...years);
}

/** Whether the code may run in a Safari that has the scoping bugs of versions 10 and 11. */
export function needsOldSafari(target: string[] | undefined): boolean {
  return isEs5(target) || (target?.some((each) => /^(?:safari|ios)(?:\d|1[01])(?:\.|$)/i.test(each)) ?? false);
}

/**
 * The options that terser, swc and uglify-js need besides `keep_fnames`. In `const total = () => {}` the function takes
 * its name from the variable, so that variable must be neither renamed nor inlined. The search also finds a few other
 * variables, which does no harm.
 */
export function keepingImpliedNames(code: string): Options {
  const naming = /(?<![\w$.])[a-z_$][\w$]*(?=\s*=\s*(?:(?:async|function|class)\b|[(/]|[\w$]+\s*=>))/gi;
  return {
    compress: { reduce_vars: false, collapse_vars: false, inline: 0 },
    mangle: { reserved: [...new Set(code.match(naming))] },
  };
}

export function cannot(engine: string, what: string, remedy: string): never {
  return fail('UNSUPPORTED_OPTION', `${engine} cannot ${what}. ${remedy}.`);
}

/** For the engines that drop `console` calls as a part of compressing. */
export function checkCompresses(engine: string, { dropConsole, options }: Settings): void {
  if (dropConsole && options['compress'] === false) {
    cannot(engine, 'honour "dropConsole" with "options.compress: false"', 'Remove one of the two');
  }
}

export function mappingsOf(map: unknown): Mappings | undefined {
  if (!map) return undefined;
  const { mappings, names = [] } = (typeof map === 'string' ? JSON.parse(map) : map) as Partial<Mappings>;
  return { mappings: mappings ?? '', names };
}
