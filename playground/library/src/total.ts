import { parsePrice } from './parse-price.js';
import type { Price } from './price.js';

/** Adds up prices that are all in one currency. */
export function total(labels: string[]): Price {
  return labels.map(parsePrice).reduce((sum: Price, price: Price): Price => {
    if (price.currency !== sum.currency) throw new TypeError(`Cannot add ${price.currency} to ${sum.currency}`);
    return { cents: sum.cents + price.cents, currency: sum.currency };
  });
}
