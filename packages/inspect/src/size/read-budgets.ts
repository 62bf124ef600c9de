// Checks the list that a user wrote. A mistake in it would let every build pass, so each is an error that names its entry.
import { inspect } from 'node:util';
import { isPlainObject, nearest } from '@mapchain/core/internal';
import { InspectError } from '../inspect-error.ts';
import type { Budget, Sizes } from './types.ts';

const LIMITS = ['max', 'maxGrowth', 'compression'];
/** The further keys that each kind of budget takes. */
const KINDS: Record<Rule['kind'], string[]> = {
  page: LIMITS,
  route: LIMITS,
  files: [...LIMITS, 'each'],
  package: [...LIMITS, 'each'],
  duplicates: [],
};
const KEYS = [...Object.keys(KINDS), ...KINDS.files];
const UNITS: Record<string, number> = { b: 1, kb: 1e3, mb: 1e6, gb: 1e9, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 };
const MEASURES = new Map<unknown, keyof Sizes>([
  ['gzip', 'gzip'],
  ['brotli', 'brotli'],
  ['none', 'bytes'],
]);

/** A budget that is ready to be checked. */
export interface Rule {
  budget: Budget;
  /** Starts a message about it. */
  label: string;
  kind: 'page' | 'route' | 'files' | 'package' | 'duplicates';
  globs: string[];
  each: boolean;
  measure: keyof Sizes;
  /** In bytes, or in packages for `duplicates`. */
  max: number | undefined;
  /** Gives the growth that is allowed from an older size. */
  maxGrowth: ((old: number) => number) | undefined;
}

const show = (value: unknown): string => inspect(value, { breakLength: Infinity, maxStringLength: 80 });

function bytesOf(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isInteger(value) && value >= 0 ? value : undefined;
  const [, amount, unit] = (typeof value === 'string' && /^(\d+(?:\.\d+)?) ?([kmg]i?b|b)$/i.exec(value)) || [];
  return unit ? Math.round(Number(amount) * UNITS[unit.toLowerCase()]!) : undefined;
}

function growthOf(value: unknown): Rule['maxGrowth'] {
  const percent = typeof value === 'string' && /^(\d+(?:\.\d+)?) ?%$/.exec(value)?.[1];
  if (percent) return (old) => Math.floor((old * Number(percent)) / 100);
  const bytes = bytesOf(value);
  return bytes === undefined ? undefined : () => bytes;
}

function readBudget(entry: unknown, label: string): Rule {
  const wrong = (cause: string): InspectError => new InspectError('INVALID_BUDGET', `${label} ${cause}`);
  if (!isPlainObject(entry)) throw wrong("must be an object such as { page: 'index.html', max: '150 kB' }.");
  const keys = Object.keys(entry).filter((key) => entry[key] !== undefined);
  const unknown = keys.find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw wrong(`has the unknown key "${unknown}". Did you mean "${nearest(unknown, KEYS)}"?`);
  const kind = keys.find((key): key is Rule['kind'] => key in KINDS);
  if (!kind) throw wrong('does not say what it limits. Add "page", "route", "files", "package" or "duplicates".');
  const misplaced = keys.find((key) => key !== kind && !KINDS[kind].includes(key));
  if (misplaced) throw wrong(`cannot have "${misplaced}" together with "${kind}".`);

  const read = <Value>(
    key: string,
    expected: string,
    parse: (value: unknown) => Value | undefined,
  ): Value | undefined => {
    const value = entry[key] === undefined ? undefined : parse(entry[key]);
    if (value === undefined && entry[key] !== undefined) throw wrong(`has a wrong "${key}". Use ${expected}.`);
    return value;
  };
  const common = { budget: entry as unknown as Budget, label, kind };
  if (kind === 'duplicates') {
    const max = read(kind, 'a whole number, such as 0', (value) =>
      typeof value === 'number' ? bytesOf(value) : undefined,
    );
    return { ...common, globs: [], each: false, measure: 'gzip', max, maxGrowth: undefined };
  }
  if (!keys.includes('max') && !keys.includes('maxGrowth')) throw wrong('has no limit. Add "max" or "maxGrowth".');
  return {
    ...common,
    globs: read(kind, 'a name, a glob or a list of globs', (value) => {
      const list = [value].flat();
      return list.length > 0 && list.every((glob) => glob && typeof glob === 'string') ? (list as string[]) : undefined;
    })!,
    each:
      read('each', 'true or false', (value) => (typeof value === 'boolean' ? value : undefined)) ??
      (kind === 'page' || kind === 'route'),
    measure: read('compression', '"gzip", "brotli" or "none"', (value) => MEASURES.get(value)) ?? 'gzip',
    max: read('max', 'a size with a unit, such as "150 kB", or a whole number of bytes', bytesOf),
    maxGrowth: read('maxGrowth', 'a size such as "2 kB", or a percentage such as "5%"', growthOf),
  };
}

/** `origin` names the list in messages: it is the name of a file or of an option. */
export function readBudgets(list: unknown, origin: string): Rule[] {
  if (!Array.isArray(list))
    throw new InspectError('INVALID_BUDGET', `${origin} must be a list of budgets, and is ${show(list)}.`);
  return Array.from(list, (entry, at) => readBudget(entry, `Entry ${at + 1} of ${origin}, ${show(entry)},`));
}
