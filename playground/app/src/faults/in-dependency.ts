import { from, type Observable } from 'rxjs';

export function inDependency(): Observable<string> {
  const response = JSON.parse('{ "items": null }') as { items: string[] };
  // The type promises a list, and rxjs gets null.
  return from(response.items);
}
