import { generatedLines, readJson, validateMap } from '@mapchain/core/internal';
import { isRelativeUrl } from '@mapchain/release';
import { sameId } from '../build/debug-id.ts';
import { findMap, type FoundMap, type MapSearch } from '../build/find-map.ts';
import { isStyleSheet } from '../build/names.ts';
import { type OpenMap, openMap } from '../build/open-map.ts';
import type { BuildFile } from '../build/types.ts';
import { causeOf } from '../inspect-error.ts';
import { checkPaths } from './check-paths.ts';
import { checkSources } from './check-sources.ts';
import { type Followed, followProbes } from './follow-probes.ts';
import type { Inspection } from './inspection.ts';
import { judgeCoarseness } from './judge-coarseness.ts';
import { judgeMap } from './judge-map.ts';
import { judgeRules } from './judge-rules.ts';
import type { Probe } from './scan-code.ts';
import type { FileScore } from './types.ts';

/** Checks what can be checked of a map alone. Returns it if it is valid. */
export function checkValidity(inspection: Inspection, found: FoundMap): OpenMap | undefined {
  const input = found.via === 'inline' ? found.read() : inspection.read(found.file);
  if (input === undefined) return undefined;
  inspection.checked.maps++;
  let cause: string;
  try {
    const json = readJson(input);
    // Opening a map checks its mappings too, and they are not worth decoding twice.
    const isRegular = typeof (json as { mappings?: unknown } | null)?.mappings === 'string';
    const isWellFormed = validateMap(isRegular ? { ...(json as object), mappings: '' } : json).length === 0;
    const map = isWellFormed ? openMap(json) : undefined;
    if (map && !map.table.flaw) {
      checkPaths(inspection, found.file, map);
      return map;
    }
    cause = validateMap(json)
      .slice(0, 3)
      .map(({ message }) => message)
      .join('; ');
  } catch (error) {
    cause = causeOf(error);
  }
  inspection.report('fault', {
    code: 'INVALID_MAP',
    file: found.file.name,
    cause: `${found.via === 'inline' ? 'Its inline map' : 'It'} is not a valid source map (ECMA-426): ${cause}.`,
    remedy: 'Build again. If the fault stays, look at the last tool that writes this map.',
  });
  return undefined;
}

function checkLink(inspection: Inspection, file: BuildFile, { link, debugId, map }: MapSearch): void {
  const hasPrivateMaps = inspection.build.maps.length > 0;
  if (link !== undefined && map?.via !== 'inline') {
    inspection.checked.references++;
    // An absolute link may lead to a server for private maps, whose files are known only if their folder is given.
    const isBroken = isRelativeUrl(link) ? map?.via !== 'link' || !map.file.isDeployed : hasPrivateMaps && !map;
    // A server's folder may hold packages as they were published, less the files that it does not run.
    if (!isBroken || file.name.startsWith('node_modules/')) return;
    inspection.report('fault', {
      code: 'BROKEN_LINK',
      file: file.name,
      target: link,
      cause: `It links to the map ${link}, which is not in the ${isRelativeUrl(link) ? 'deploy folder' : 'given folders'}.`,
      remedy: "Ship the map, or build without the link: sourcemaps({ mode: 'hidden' }).",
    });
  } else if (hasPrivateMaps && debugId !== undefined && !map) {
    const cause = `No map in the given folders has its name or its debug ID, ${debugId}.`;
    inspection.report('fault', {
      code: 'MISSING_MAP',
      file: file.name,
      cause,
      remedy: "Give --maps the folder with this release's private maps.",
    });
  }
}

/** Bundlers follow a link with spaces in other places, and so do the commands. Chromium and Node do not. */
function checkSpelling(inspection: Inspection, file: BuildFile, { linkOpening }: MapSearch): void {
  if (linkOpening === undefined || /^\/[/*][#@][ \t]sourceMappingURL=$/.test(linkOpening)) return;
  if (file.name.startsWith('node_modules/')) return;
  inspection.report('warning', {
    code: 'IGNORED_LINK',
    file: file.name,
    cause: `Its map comment starts with ${JSON.stringify(linkOpening)}, which Chromium does not take for a link.`,
    remedy: `Write it as "${isStyleSheet(file.name) ? '/*' : '//'}# sourceMappingURL=".`,
  });
}

function checkDebugId(
  inspection: Inspection,
  file: BuildFile,
  code: string,
  own: string | undefined,
  map: OpenMap,
): void {
  const other = map.json.debugId;
  if (own === undefined && other === undefined) return;
  inspection.checked.debugIds++;
  // Some error trackers put the ID into a statement and write no comment.
  if (other !== undefined && (own === undefined ? code.includes(other) : sameId(own, other))) return;
  inspection.report('fault', {
    code: 'WRONG_DEBUG_ID',
    file: file.name,
    cause: `Its debug ID is ${own ?? 'missing'}, but its map's is ${other ?? 'missing'}.`,
    remedy: 'Take the file and its map from one build, and let only one tool set the IDs.',
  });
}

function addScores(inspection: Inspection, score: FileScore, map: OpenMap, followed: readonly Followed[]): void {
  for (const { outcome, source } of followed) {
    if (outcome === 'unmapped') score.unmapped++;
    else if (outcome === 'coarse' || outcome === 'astray') score.coarse++;
    else if (outcome === 'generated') score.generated++;
    else if (outcome === 'without-text') score.withoutText++;
    else {
      const name = map.sources[source]!.package ?? null;
      if (!inspection.packages.has(name)) inspection.packages.set(name, { package: name, probes: 0, exact: 0 });
      for (const each of [score, inspection.packages.get(name)!]) {
        each.probes++;
        if (outcome === 'exact') each.exact++;
      }
    }
  }
  score.notJudged = followed.length - score.probes;
  inspection.scores.push(score);
}

/** Finds and checks the map of a script or a style sheet. `isEntry` tells whether a page has a script tag for it. */
export function checkMap(
  inspection: Inspection,
  file: BuildFile,
  code: string,
  probes: readonly Probe[],
  isEntry: boolean,
): { found: FoundMap | undefined; map?: OpenMap } {
  const search = findMap(inspection.build, file, code);
  const { map: found } = search;
  checkLink(inspection, file, search);
  checkSpelling(inspection, file, search);
  const map = found && checkValidity(inspection, found);
  if (!found || !map) return { found };
  checkDebugId(inspection, file, code, search.debugId, map);
  checkSources(inspection, file, found.file, map);

  for (const [index, text] of (inspection.textsOf?.(file) ?? []).entries())
    map.sources[index]!.text ??= text ?? undefined;
  const lines = generatedLines(code, map.table);
  const isCss = isStyleSheet(file.name);
  const followed = followProbes(lines, probes, map, isCss);
  const counts = { probes: 0, exact: 0, notJudged: 0, unmapped: 0, coarse: 0, generated: 0, withoutText: 0 };
  addScores(inspection, { file: file.name, map: found.file.name, via: found.via, ...counts }, map, followed);
  let verdicts = inspection.explain(file, judgeMap(lines, map, followed, isCss));
  if (verdicts.length === 0) verdicts = judgeCoarseness(lines, map, followed, isEntry);
  if (verdicts.length === 0 && isCss) verdicts = judgeRules(lines, map, followed);
  for (const { level, ...finding } of verdicts) inspection.report(level, { file: file.name, ...finding });
  return { found, map };
}
