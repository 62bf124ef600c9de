// Which releases of a store count for a build's mode. A record from before modes existed counts for every mode, until
// that mode has enough later releases.
import { contentKeyOf } from './record.ts';
import type { StoredRelease } from './store.ts';

/** The mode of Rollup's and Rolldown's builds, and Vite's default. */
export const DEFAULT_MODE = 'production';

/** The releases of one series that count for `mode`, the latest first. Those with the same files count once. */
export function historyOf(releases: readonly StoredRelease[], series: string, mode: string): StoredRelease[] {
  const inSeries = releases.filter((release) => release.series === series);
  const own = inSeries.filter((release) => release.mode === mode);
  const rebuilt = new Set(own.map(contentKeyOf));
  return [...own, ...inSeries.filter((release) => release.mode === null && !rebuilt.has(contentKeyOf(release)))];
}

/** The latest release of each series in `mode`, and the earlier ones that its build kept. */
export function keptReleases(releases: readonly StoredRelease[], mode: string): StoredRelease[] {
  return [...new Set(releases.map(({ series }) => series))].flatMap((series) => {
    const history = historyOf(releases, series, mode);
    return history.slice(0, (history[0]?.count ?? Infinity) + 1);
  });
}

export function modesOf(releases: readonly StoredRelease[]): string[] {
  return [...new Set(releases.flatMap(({ mode }) => mode ?? []))].sort();
}

/**
 * The releases that no mode keeps. The default mode counts even before its first build, so that previews which run
 * first after an upgrade do not push out the deployed releases.
 */
export function expiredReleases(releases: readonly StoredRelease[]): StoredRelease[] {
  const kept = [DEFAULT_MODE, ...modesOf(releases)].flatMap((mode) => keptReleases(releases, mode));
  // If one mode has built the files of a record without a mode again, the other modes still need that record.
  const keys = new Set(kept.map(contentKeyOf));
  return releases.filter(
    (release) => !(release.mode === null ? keys.has(contentKeyOf(release)) : kept.includes(release)),
  );
}
