import { inspect } from 'node:util';
import { invalidOption, PLACEHOLDER, type ResolvedOptions } from './options.ts';
import type { Source } from './sources/source.ts';

function chosenName(source: Source, naming: ResolvedOptions['sources']): string | undefined {
  if (typeof naming !== 'function') {
    // A URL or a virtual module has no path to put into a template.
    return source.file && naming?.replace(PLACEHOLDER, (_, key: 'path') => source[key]);
  }
  const name: unknown = naming(source.path, source);
  if (name === undefined || typeof name === 'string') return name;
  throw invalidOption(`Option "sources" returned ${inspect(name)} for ${source.path}: return a string or undefined.`);
}

/** Debuggers show one text for a name, so a name that comes again with another text gets a number. */
function tellApart(names: (string | null)[], identities: unknown[]): (string | null)[] {
  const seen = new Map<string, Map<unknown, number>>();
  return names.map((name, index) => {
    if (name === null) return null;
    const numbers = seen.get(name) ?? new Map<unknown, number>();
    const number = numbers.get(identities[index]) ?? numbers.size + 1;
    seen.set(name, numbers.set(identities[index], number));
    return number === 1 ? name : `${name}${name.includes('?') ? '-' : '?'}${number}`;
  });
}

/** The `sources` of a map that lies in `folder`. */
export function nameSources(
  sources: (Source | undefined)[],
  texts: (string | null)[] | undefined,
  folder: string,
  naming: ResolvedOptions['sources'],
): (string | null)[] {
  const names = sources.map((source) => (source ? (chosenName(source, naming) ?? source.pathFrom(folder)) : null));
  if (new Set(names).size === names.length) return names;
  return tellApart(
    names,
    sources.map((source, index) => texts?.[index] ?? source?.path),
  );
}
