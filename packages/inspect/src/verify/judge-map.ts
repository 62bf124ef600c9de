// Sound maps miss some probes: constants are inlined, classes are lowered, templates are compiled. Those misses are
// scattered. A broken map misses nearly all, over the whole file, from some point on, or in one source.
import type { Lines } from '@mapchain/core/internal';
import type { OpenMap } from '../build/open-map.ts';
import { groupBy } from '../group-by.ts';
import { checkAlignment } from './check-alignment.ts';
import type { Followed } from './follow-probes.ts';
import type { Level } from './inspection.ts';
import type { Finding } from './types.ts';

export interface Verdict extends Omit<Finding, 'file'> {
  level: Level;
}

const LEAST_REACHED = 0.4;
const LEAST_REACHED_IN_SOURCE = 0.15;
/** In a stretch a miss counts 1 and a hit -4. A stretch that adds up to this is no accident. */
const STRETCH = 30;

const EDIT_REMEDY =
  'Something changed the code without updating the map. Make that edit in renderChunk and return a map, or use output.banner.';

export const EMPTY_MAP: Verdict = {
  level: 'warning',
  code: 'EMPTY_MAP',
  cause: 'Its map has no mappings, so no position in it can be traced.',
  remedy:
    'Unless its sources are left unmapped on purpose, find the plugin that returns code without a map, or with a map that has no columns.',
};

const isReached = ({ outcome }: Followed): boolean => outcome === 'exact';
const isMiss = ({ outcome }: Followed): boolean => outcome === 'miss';
const distinct = (probes: readonly Followed[]): number => new Set(probes.map(({ text }) => text)).size;

export function example(miss: Followed, code: Lines, map: OpenMap): string {
  const [line, column] = code.position(miss.offset);
  return `"${miss.text}" at ${line + 1}:${column + 1} leads to other text, on line ${miss.line + 1} of ${map.sources[miss.source]!.label}`;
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

function isMostlyMissed(probes: readonly Followed[], share: number, leastMisses: number): boolean {
  const misses = probes.filter(isMiss);
  const reached = probes.filter(isReached).length;
  return reached < share * (reached + misses.length) && distinct(misses) >= leastMisses;
}

function tally(probes: readonly Followed[]): string {
  return `${probes.filter(isReached).length} of ${probes.length} probes reach their text`;
}

function wrongSource(probes: readonly Followed[], code: Lines, map: OpenMap): Verdict {
  const miss = probes.find(isMiss)!;
  const { label, package: name } = map.sources[miss.source]!;
  return {
    level: name ? 'warning' : 'fault',
    code: 'WRONG_SOURCE',
    target: label,
    cause: `In code from ${name ?? label}, only ${tally(probes)}: ${example(miss, code, map)}.`,
    remedy: name
      ? `The map that ${name} ships may be wrong, or a plugin changed the file without a map.`
      : 'A plugin changed this file without a correct map. Have its transform hook return one.',
  };
}

/** For a map that fits its code. What is wrong within one package is that package's matter, and only a warning. */
function judgeProbes(code: Lines, map: OpenMap, probes: readonly Followed[]): Verdict[] {
  const packageOf = ({ source }: Followed): string | undefined => map.sources[source]!.package;
  const ownerOf = (probe: Followed): unknown => packageOf(probe) ?? probe.source;
  const isWrong = (own: Followed[]): boolean => isMostlyMissed(own, LEAST_REACHED_IN_SOURCE, 5);
  const owners = [...groupBy(probes, ownerOf).values()];
  const wrong = owners
    .map((own) => (isWrong(own) ? own : [...groupBy(own, ({ source }) => source).values()].filter(isWrong).flat()))
    .filter((own) => own.length > 0);
  const blamed = new Set(wrong.flat());
  const others = probes.filter((probe) => !blamed.has(probe));
  const wrongMap = (cause: string): Verdict[] => [{ level: 'fault', code: 'WRONG_MAP', cause, remedy: EDIT_REMEDY }];

  const isOnlyPackages = wrong.length <= 2 && wrong.every(([first]) => packageOf(first!));
  const isOneOfMany = wrong.length === 1 && others.some(isReached) && !isMostlyMissed(others, 0.8, 1);
  if (isMostlyMissed(isOnlyPackages || isOneOfMany ? others : probes, LEAST_REACHED, 3)) {
    return wrongMap(`Only ${tally(probes)}: ${example(probes.find(isMiss)!, code, map)}.`);
  }
  const stretch = worstStretch(others);
  if (groupBy(stretch, ownerOf).size > 1) {
    return wrongMap(`Its map is wrong for a stretch of ${stretch.length} probes: ${example(stretch[0]!, code, map)}.`);
  }
  return [...wrong, ...(stretch.length > 0 ? [stretch] : [])].map((own) => wrongSource(own, code, map));
}

export function judgeMap(code: Lines, map: OpenMap, followed: readonly Followed[], isCss: boolean): Verdict[] {
  const { mapped, shift } = checkAlignment(code, map.table);
  // A bundler's helpers have no originals, and may be all that a chunk holds.
  if (mapped === 0) return followed.length < 50 ? [] : [EMPTY_MAP];
  if (shift) {
    const { line, column, misplaced, segments } = shift;
    const cause = `Its map does not fit from ${line}:${column} on: ${misplaced} of ${segments} mappings start inside a token or beyond the code.`;
    return [{ level: 'fault', code: 'SHIFTED_MAP', cause, remedy: EDIT_REMEDY }];
  }
  const probes = followed.filter((probe) => isReached(probe) || isMiss(probe));
  const foreign = followed.filter(({ outcome }) => outcome === 'generated');
  if (!isCss && foreign.length > 10 * probes.length && distinct(foreign) >= 10) {
    const cause = `The original sources in its map contain almost none of its strings and names, such as "${foreign[0]!.text}".`;
    return [{ level: 'fault', code: 'WRONG_MAP', cause, remedy: 'Take the file and its map from one build.' }];
  }
  return judgeProbes(code, map, probes);
}
