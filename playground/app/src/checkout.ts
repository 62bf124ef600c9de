// The lazy route. It imports from the main chunk, which imports it in turn, so their names form a cycle.
import { total } from '@playground/prices';
import { fetchBasket } from './basket.ts';
import './checkout.css';

class Checkout {
  readonly #limit: number = 2000;

  pay(cents: number): void {
    if (cents > this.#limit) {
      throw new Error(`The card was declined for ${cents} cents`);
    }
  }
}

export async function openCheckout(): Promise<void> {
  const { cents } = total(await fetchBasket());
  new Checkout().pay(cents);
}
