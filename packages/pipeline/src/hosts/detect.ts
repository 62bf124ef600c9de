// The one place that tells the hosts apart.
import type { Host } from './host.ts';
import { rolldown } from './rolldown/index.ts';
import { rollup } from './rollup/index.ts';
import type { HostContext } from './types.ts';

/** A candidate for a release counts as that release. */
export function isOlder(version: string, other: string): boolean {
  const own = version.split('.').map((part) => parseInt(part, 10));
  const differences = other.split('.').map((part, index) => (own[index] ?? 0) - Number(part));
  return (differences.find(Boolean) ?? 0) < 0;
}

/** The adapter for the bundler that made `context`. Vite 7 runs on Rollup, and Vite 8 on Rolldown. */
export function detectHost({ meta }: Pick<HostContext, 'meta'>): Host {
  const isBefore = (other: string): boolean => isOlder(meta.rolldownVersion ?? meta.rollupVersion, other);
  return meta.rolldownVersion ? rolldown(isBefore) : rollup(isBefore);
}
