import { type DecodedMappings, ignoredSources, type MapDraft, type Segment } from '@mapchain/core/internal';

/** Gives numbers to the members of a list that are still in use, in the order of their first use. */
function renumber(numbers: Map<number, number>, index: number): number {
  if (!numbers.has(index)) numbers.set(index, numbers.size);
  return numbers.get(index)!;
}

/**
 * Takes out of a map the sources for which `keeps` is false, and without `columns` all but the original lines.
 * The sources that stay keep their order.
 */
export function thinMap(map: MapDraft, keeps: boolean[], columns: boolean): void {
  const { sources, sourcesContent, names } = map.fields;
  const kept = sources.flatMap((_, index) => (keeps[index] ? index : []));
  const sourceNumbers = new Map(kept.map((index, at) => [index, at]));
  const nameNumbers = new Map<number, number>();
  // A map's reader attributes code to the last segment before it, in some readers even across lines. So unmapped code
  // needs a segment of its own.
  let isInMappedCode = false;

  const mappings: DecodedMappings = map.decoded().map((line) => {
    const result: Segment[] = [];
    for (const segment of line) {
      const source = segment.length === 1 ? undefined : sourceNumbers.get(segment[1]);
      const last = result.at(-1);
      if (segment.length === 1 || source === undefined) {
        if (isInMappedCode) result.push([segment[0]]);
      } else if (!columns) {
        // Minified code has one line, so a segment stays wherever the original line changes.
        if (last?.[1] !== source || last[2] !== segment[2]) {
          result.push([segment === line[0] ? 0 : segment[0], source, segment[2], 0]);
        }
      } else {
        segment[1] = source;
        if (segment.length === 5) segment[4] = renumber(nameNumbers, segment[4]);
        result.push(segment);
      }
      isInMappedCode = source !== undefined;
    }
    return result;
  });
  // Node misreads an unmapped segment at the very end of the mappings.
  if (mappings.at(-1)?.at(-1)?.length === 1) mappings.push([]);

  const ignored = ignoredSources(map.fields);
  map.setMappings(mappings);
  map.update({
    sources: kept.map((index) => sources[index] ?? null),
    sourcesContent: sourcesContent && kept.map((index) => sourcesContent[index] ?? null),
    names: [...nameNumbers.keys()].map((index) => names[index] ?? ''),
    ignoreList: kept.flatMap((index, at) => (ignored.has(index) ? at : [])),
    x_google_ignoreList: undefined,
  });
}
