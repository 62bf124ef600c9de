// The one place that tells the hosts apart.
import type { Host } from './contract/host.ts';
import type { HostContext } from './contract/types.ts';
import { isOlder } from './contract/versions.ts';
import { rolldown } from './rolldown/index.ts';
import { rollup } from './rollup/index.ts';

/** The adapter for the bundler that made `context`. Vite 7 runs on Rollup, and Vite 8 on Rolldown. */
export function detectHost({ meta }: Pick<HostContext, 'meta'>): Host {
  const isBefore = (other: string): boolean => isOlder(meta.rolldownVersion ?? meta.rollupVersion, other);
  return meta.rolldownVersion ? rolldown(isBefore) : rollup(isBefore);
}
