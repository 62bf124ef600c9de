import type { Host, HostMinifier } from '../contract/host.ts';

export const minifierOf = (isBefore: Host['isBefore']): HostMinifier => ({
  hasOxc: true,
  // Quirk `repeated-licences`, Rolldown before 1.5 (`legalComments: 'eof'`): it repeats some, and Vite 8.0's loses some.
  isOxcUsable: !isBefore('1.5'),
  headsModules: true,
  // Quirk `reprint`, Rolldown 1 (the default `'dce-only'`): all but `false` prints minified code out again at length.
  switchOff: (options) => void Object.assign(options, { minify: false, comments: true }),
  keepNames: (options) => void (options['keepNames'] = true),
});
