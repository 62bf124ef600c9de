export { formatPrice } from './format-price.js';
export { parsePrice } from './parse-price.js';
export type { Price } from './price.js';
export { total } from './total.js';
