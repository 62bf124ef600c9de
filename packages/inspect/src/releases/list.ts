import type { StoredRelease } from '@mapchain/release';
import type { OpenStore } from './open-store.ts';

/** A release as the commands print it. One from before labels existed has `null` for its label, date and mode. */
export interface ListedRelease {
  id: string;
  label: string | null;
  /** The newest comes first. */
  labels: string[];
  date: string | null;
  mode: string | null;
  /** The output's format, such as `es`, or `system legacy` for the legacy bundle. */
  format: string;
  files: number;
  bytes: number;
}

/** The label, or for a release without one the start of its ID. */
export const nameOf = ({ labels, id }: Pick<StoredRelease, 'labels' | 'id'>): string => labels[0] ?? id.slice(0, 12);

/** The releases, the newest first. Reading their files also shows which of them the store has lost. */
export async function listReleases(open: OpenStore): Promise<{ releases: ListedRelease[]; problems: string[] }> {
  const releases: ListedRelease[] = [];
  const problems = [...open.problems];
  const sizes = new Map<string, number | undefined>();
  for (const release of open.releases) {
    const { id, labels, date, mode, series, files } = release;
    for (const digest of files.values())
      if (!sizes.has(digest)) sizes.set(digest, (await open.store.read(digest))?.length);
    const found = [...files.values()].flatMap((digest) => sizes.get(digest) ?? []);
    const bytes = found.reduce((sum, size) => sum + size, 0);
    releases.push({ id, label: labels[0] ?? null, labels, date, mode, format: series, files: files.size, bytes });
    if (found.length === files.size) continue;
    problems.push(`The store ${open.dir} has lost ${files.size - found.length} of the files of ${nameOf(release)}.`);
  }
  return { releases: releases.sort((a, b) => (b.date ?? '').localeCompare(a.date ?? '')), problems };
}
