// Most frameworks read the names of files from Vite's manifest or from the finished bundle. These two note them in
// `generateBundle` and write their pages from those notes after the build, where no new name can reach them. Nothing
// in the build shows that a plugin does so, so they are known by name.
import type { Output } from '../job.ts';
import { isServerBuild } from './page-facts.ts';
import type { HostPlugin } from './types.ts';

const NAME_KEEPERS = { Astro: /^astro:/, VitePress: /^vitepress$/ };

/** The framework of this build, if it needs every file to keep the name that the host gave it. */
export function nameKeeperOf({ host }: Output): string | undefined {
  const plugins = (host.vite?.config['plugins'] ?? []) as HostPlugin[];
  return Object.entries(NAME_KEEPERS).find(([, pattern]) => plugins.some(({ name }) => pattern.test(name)))?.[0];
}

/** Whether the style sheets of this output are deployed without the files beside them, as Astro's server's are. */
export function movesStylesAlone(output: Output): boolean {
  return isServerBuild(output) && nameKeeperOf(output) === 'Astro';
}
