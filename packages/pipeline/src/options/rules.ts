import { isPlainObject } from '@mapchain/core/internal';

/** Describes the values that an option takes. */
export interface Rule {
  /** Completes "It takes …". */
  expected: string;
  accepts(value: unknown): boolean;
  /** The strings to suggest for a misspelt value. */
  choices?: readonly string[];
  /** Rules for the keys of an object value. */
  fields?: Readonly<Record<string, Rule>>;
  /** The rule for the members of an array value. */
  items?: Rule;
}

/** One rule for each option, so that the compiler keeps an options type and its checks in step. */
export type Rules<Options> = { readonly [Key in keyof Options]-?: Rule };

export interface RuleMakers {
  boolean: Rule;
  string: Rule;
  function: Rule;
  regExp: Rule;
  /** Any plain object. */
  object: Rule;
  /** What `include` and `exclude` take. */
  pattern: Rule;
  integer(min: number, max?: number): Rule;
  oneOf(...values: (string | boolean)[]): Rule;
  either(...rules: Rule[]): Rule;
  arrayOf(items: Rule): Rule;
  /** A plain object with these keys and no others. */
  shape(fields: Readonly<Record<string, Rule>>): Rule;
}

function list(words: string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');
}

const isPattern = (value: unknown): boolean => typeof value === 'string' || value instanceof RegExp;

export const is: RuleMakers = {
  boolean: { expected: 'a boolean', accepts: (value) => typeof value === 'boolean' },
  string: { expected: 'a string', accepts: (value) => typeof value === 'string' },
  function: { expected: 'a function', accepts: (value) => typeof value === 'function' },
  regExp: { expected: 'a RegExp', accepts: (value) => value instanceof RegExp },
  object: { expected: 'an object', accepts: isPlainObject },
  pattern: {
    expected: 'a glob, a RegExp or an array of them',
    accepts: (value) => value === null || [value].flat().every(isPattern),
  },
  integer: (min, max = Infinity) => ({
    expected: max === Infinity ? `a whole number of at least ${min}` : `a whole number from ${min} to ${max}`,
    accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  }),
  oneOf: (...values) => ({
    expected: list(values.map((value) => (typeof value === 'string' ? `'${value}'` : String(value)))),
    accepts: (value) => values.some((choice) => choice === value),
    choices: values.filter((value) => typeof value === 'string'),
  }),
  either: (...rules) => ({
    expected: list(rules.map((rule) => rule.expected.replace(/ or (?=\S+$)/, ', '))),
    accepts: (value) => rules.some((rule) => rule.accepts(value)),
    choices: rules.flatMap((rule) => rule.choices ?? []),
    fields: rules.find((rule) => rule.fields)?.fields,
    items: rules.find((rule) => rule.items)?.items,
  }),
  arrayOf: (items) => ({ expected: 'an array', accepts: Array.isArray, items }),
  shape: (fields) => ({ expected: 'an object', accepts: isPlainObject, fields }),
};
