import type { Reference } from './scan-code.ts';

type Entries = [key: string, value: string][];

/** An import map as it is written. What has another shape than the standard's is left out. */
export interface ImportMap {
  imports: Entries;
  scopes: [prefix: string, imports: Entries][];
  integrity: Entries;
}

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

function stringsOf(value: unknown): Entries {
  return entriesOf(value).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}

/** `undefined` for text that is no JSON: a server's template may still have to fill it in. */
export function parseImportMap(json: string): ImportMap | undefined {
  try {
    const { imports, scopes, integrity } = JSON.parse(json) as Record<string, unknown>;
    return {
      imports: stringsOf(imports),
      scopes: entriesOf(scopes).map(([prefix, scoped]) => [prefix, stringsOf(scoped)]),
      integrity: stringsOf(integrity),
    };
  } catch {
    return undefined;
  }
}

/** The entries that lead from a specifier to a URL, of all scopes. */
export function allImportsOf({ imports, scopes }: ImportMap): Entries {
  return [imports, ...scopes.map(([, scoped]) => scoped)].flat();
}

export function referencesOfImportMap(map: ImportMap): Reference[] {
  return [
    ...allImportsOf(map).map(([, url]): Reference => ({ url, kind: 'code' })),
    ...map.integrity.map(([url, integrity]): Reference => ({ url, kind: 'code', integrity })),
  ];
}
