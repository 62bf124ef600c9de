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

/** Whether a specifier is a URL, and not the name of a package or another key that only a map can resolve. */
export function isUrlLike(specifier: string): boolean {
  return /^(?:\.{0,2}\/|[a-z][\w+.-]*:)/i.test(specifier);
}

/** The map with each of its URLs changed. */
export function withUrls({ imports, scopes, integrity }: ImportMap, change: (url: string) => string): ImportMap {
  const changed = (entries: Entries): Entries =>
    entries.map(([key, url]) => [isUrlLike(key) ? change(key) : key, change(url)]);
  return {
    imports: changed(imports),
    scopes: scopes.map(([prefix, scoped]) => [change(prefix), changed(scoped)]),
    integrity: integrity.map(([url, value]) => [change(url), value]),
  };
}
