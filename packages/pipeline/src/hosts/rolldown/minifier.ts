import type { Host, HostMinifier } from '../contract/host.ts';

export const minifierOf = (isBefore: Host['isBefore']): HostMinifier => ({
  hasOxc: true,
  // Quirk `repeated-licences`, Rolldown before 1.5 (`legalComments: 'eof'`): the built-in oxc repeats some licence
  // comments, and the one in Vite 8.0 loses some.
  isOxcUsable: !isBefore('1.5'),
  headsModules: true,
  // Quirk `reprint`, Rolldown 1 (the default `'dce-only'`): with any value of `minify` but `false`, Rolldown prints our
  // minified code out again with all its white space.
  switchOff: (options) => void Object.assign(options, { minify: false, comments: true }),
  keepNames: (options) => void (options['keepNames'] = true),
});
