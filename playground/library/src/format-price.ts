import type { Price } from './price.js';

export function formatPrice({ cents, currency }: Price): string {
  return new Intl.NumberFormat('en', { style: 'currency', currency }).format(cents / 100);
}
