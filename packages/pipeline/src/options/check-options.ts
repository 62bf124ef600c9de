import { inspect } from 'node:util';
import { isPlainObject, nearest } from '@mapchain/core/internal';
import { type JobName, MapchainError } from '../messages.ts';
import { is, type Rule } from './rules.ts';

function show(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: 80, maxArrayLength: 5 });
}

function check(job: JobName | undefined, name: string, value: unknown, rule: Rule): void {
  if (value === undefined) return;
  if (!rule.accepts(value)) {
    const guess = typeof value === 'string' ? nearest(value, rule.choices ?? []) : undefined;
    const subject = name ? `Option "${name}"` : 'The options';
    const hint = guess ? ` Did you mean '${guess}'?` : '';
    throw new MapchainError(job, 'INVALID_OPTION', `${subject} cannot be ${show(value)}: use ${rule.expected}.${hint}`);
  }
  if (rule.items && Array.isArray(value)) {
    for (const [index, item] of value.entries()) check(job, `${name}[${index}]`, item, rule.items);
  }
  if (!rule.fields || !isPlainObject(value)) return;
  const prefix = name ? `${name}.` : '';
  for (const [key, field] of Object.entries(value)) {
    if (!Object.hasOwn(rule.fields, key)) {
      const hint = `Did you mean "${prefix}${nearest(key, Object.keys(rule.fields))}"?`;
      throw new MapchainError(job, 'UNKNOWN_OPTION', `Unknown option "${prefix}${key}" (${show(field)}). ${hint}`);
    }
    check(job, prefix + key, field, rule.fields[key]!);
  }
}

/** Throws an error that names the option, its value and the nearest valid choice. `undefined` is always valid. */
export function checkOptions(job: JobName | undefined, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  check(job, '', options, is.shape(rules));
}

/**
 * The options object that the preset passes to a plugin which the user did not configure. The plugin recognises it by
 * identity, and may then step aside where it would not be safe.
 */
export const PRESET_DEFAULTS: Readonly<Record<never, never>> = Object.freeze({});
