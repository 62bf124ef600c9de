// Sound maps miss some probes: constants are inlined, classes are lowered, templates are compiled. Those misses are
// scattered. A broken map misses nearly all, over the whole file, from some point on, or in one source.
import type { Lines } from '../build/lines.ts';
import type { OpenMap } from '../build/open-map.ts';
import { type Followed, misplacedSegments } from './follow-probes.ts';
import type { Finding } from './types.ts';

export interface Verdict extends Omit<Finding, 'file'> {
  level: 'fault' | 'warning';
}

const MOST_MISPLACED = 0.15;
const LEAST_REACHED = 0.4;
const LEAST_REACHED_IN_SOURCE = 0.15;
/** In a stretch a miss counts 1 and a hit -4. A stretch that adds up to this is no accident. */
const STRETCH = 30;

const EDIT_REMEDY =
  'Something changed the code and not the map. Make that edit in renderChunk and return a map, or use output.banner.';

const isReached = ({ outcome }: Followed): boolean => outcome === 'exact' || outcome === 'line';
const isMiss = ({ outcome }: Followed): boolean => outcome === 'miss';
const distinct = (probes: readonly Followed[]): number => new Set(probes.map(({ text }) => text)).size;

function example(miss: Followed, code: Lines, map: OpenMap): string {
  const line = code.starts.findLastIndex((start) => start <= miss.offset);
  const from = `${line + 1}:${miss.offset - code.starts[line]! + 1}`;
  return `"${miss.text}" at ${from} leads to other text, on line ${miss.line + 1} of ${map.sources[miss.source]!.label}`;
}

/** The misses in the worst stretch of probes, if it is bad enough. */
function worstStretch(probes: readonly Followed[]): Followed[] {
  let worst = { sum: 0, start: 0, end: 0 };
  let start = 0;
  let sum = 0;
  for (const [index, probe] of probes.entries()) {
    if (sum <= 0) [sum, start] = [0, index];
    sum += isMiss(probe) ? 1 : probe.outcome === 'exact' ? -4 : 0;
    if (sum > worst.sum) worst = { sum, start, end: index + 1 };
  }
  const misses = worst.sum >= STRETCH ? probes.slice(worst.start, worst.end).filter(isMiss) : [];
  return distinct(misses) >= STRETCH / 2 ? misses : [];
}

function bySource(probes: readonly Followed[]): Map<number, Followed[]> {
  const groups = new Map<number, Followed[]>();
  for (const probe of probes) {
    if (groups.has(probe.source)) groups.get(probe.source)!.push(probe);
    else groups.set(probe.source, [probe]);
  }
  return groups;
}

function isMostlyMissed(probes: readonly Followed[], share: number, leastMisses: number): boolean {
  const misses = probes.filter(isMiss);
  const reached = probes.filter(isReached).length;
  return reached < share * (reached + misses.length) && distinct(misses) >= leastMisses;
}

function tally(probes: readonly Followed[]): string {
  return `${probes.filter(isReached).length} of ${probes.length} probes reach their text`;
}

export function judgeMap(code: Lines, map: OpenMap, followed: readonly Followed[]): Verdict[] {
  const [segments, misplaced] = misplacedSegments(code, map);
  if (segments === 0) {
    if (followed.length < 50) return [];
    const cause = 'Its map has no mappings, so no position in it can be traced.';
    const remedy = 'Unless its sources are left unmapped on purpose, find the plugin that returns code without a map.';
    return [{ level: 'warning', code: 'EMPTY_MAP', cause, remedy }];
  }
  if (misplaced >= 3 && misplaced > MOST_MISPLACED * segments) {
    const cause = `Its map does not fit: ${misplaced} of ${segments} mappings start inside a word or beyond the code.`;
    return [{ level: 'fault', code: 'SHIFTED_MAP', cause, remedy: EDIT_REMEDY }];
  }

  const probes = followed.filter(({ outcome }) => outcome !== 'unmapped' && outcome !== 'without-text');
  const groups = bySource(probes);
  const wrong = [...groups].filter(([, own]) => isMostlyMissed(own, LEAST_REACHED_IN_SOURCE, 5));
  const wrongSources = new Set(wrong.map(([source]) => source));
  const others = probes.filter(({ source }) => !wrongSources.has(source));
  const wrongMap = (cause: string): Verdict[] => [{ level: 'fault', code: 'WRONG_MAP', cause, remedy: EDIT_REMEDY }];

  // One bad source among sound ones is that source's fault, however much of the file it fills.
  const isOneSource = wrong.length === 1 && others.some(isReached) && !isMostlyMissed(others, 0.8, 1);
  if (!isOneSource && isMostlyMissed(probes, LEAST_REACHED, 3)) {
    return wrongMap(`Only ${tally(probes)}: ${example(probes.find(isMiss)!, code, map)}.`);
  }
  const stretch = worstStretch(wrong.length > 3 ? probes : others);
  if (stretch.length > 0) {
    return wrongMap(
      `Its map is wrong for a stretch of ${stretch.length} probes. First, ${example(stretch[0]!, code, map)}.`,
    );
  }
  return wrong.map(([index, own]): Verdict => {
    const { label, package: name } = map.sources[index]!;
    return {
      level: name ? 'warning' : 'fault',
      code: 'WRONG_SOURCE',
      target: label,
      cause: `In the code from ${label}, only ${tally(own)}: ${example(own.find(isMiss)!, code, map)}.`,
      remedy: name
        ? `The map that ${name} ships may be wrong, or a plugin changed the file without a map.`
        : 'A plugin changed this file without a true map. Have its transform hook return one.',
    };
  });
}
