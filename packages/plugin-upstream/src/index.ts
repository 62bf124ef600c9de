import { createPlugin, mapFolder, type Plugin } from '@mapchain/pipeline';
import { chainMaps } from './chain-maps.ts';
import { Follower } from './follower.ts';
import { resolveOptions, type UpstreamOptions } from './options.ts';
import { report } from './problems.ts';

export type { UpstreamOptions };

/** Leads the build's maps on through the maps that its modules ship, to the files that their authors wrote. */
export function upstream(userOptions: UpstreamOptions = {}): Plugin {
  const options = resolveOptions(userOptions);
  return createPlugin({
    name: 'upstream',
    setup: (output) => ({
      upstream(bundle) {
        const maps = bundle.files.flatMap((file) =>
          file.map ? { data: file.map.data, folder: mapFolder(bundle, file) } : [],
        );
        const modules = chainMaps(maps, new Follower(options, bundle.root));
        report(
          [...modules].flatMap((node) => [...node.problems]),
          options.problems,
          bundle.root,
          output.log,
        );
      },
    }),
  });
}

export default upstream;
