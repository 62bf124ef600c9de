import type { HostMinifier } from '../contract/host.ts';

/** Rollup has none. Vite 7's are in `vite/minifier.ts`. */
export const minifier: HostMinifier = {
  hasOxc: false,
  isOxcUsable: false,
  headsModules: false,
  switchOff() {},
  keepNames() {},
};
