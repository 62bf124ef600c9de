import type { Price } from './price.js';

const PRICE = /^(\d+)\.(\d\d) ([A-Z]{3})$/;

/** Reads a price such as `12.50 EUR`. */
export function parsePrice(text: string): Price {
  const match: RegExpExecArray | null = PRICE.exec(text.trim());
  if (match === null) {
    throw new RangeError(`"${text}" is not a price`);
  }
  const [, units, cents, currency] = match;
  return { cents: Number(units) * 100 + Number(cents), currency };
}
