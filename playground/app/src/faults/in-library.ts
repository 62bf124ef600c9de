import { type Price, total } from '@playground/prices';

export function inLibrary(): Price {
  return total(['12.50 EUR', 'a bargain']);
}
