import type { HostMinifier } from '../contract/host.ts';

/** Rollup has no minifier. Those of Vite 7 are switched off in `other-plugins/vite-minifiers.ts`. */
export const minifier: HostMinifier = {
  hasOxc: false,
  isOxcUsable: false,
  headsModules: false,
  switchOff() {},
  keepNames() {},
};
