import { formatPrice, total } from '@playground/prices';
import { QueryClient } from '@tanstack/query-core';
import { from, map, type Observable } from 'rxjs';

const client = new QueryClient();

export function fetchBasket(): Promise<string[]> {
  return client.fetchQuery({ queryKey: ['basket'], queryFn: async () => ['12.50 EUR', '4.20 EUR', '25.00 EUR'] });
}

export function basketTotal(): Observable<string> {
  return from(fetchBasket()).pipe(map(total), map(formatPrice));
}
