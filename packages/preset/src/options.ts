import type { Budget } from '@mapchain/inspect';
import { checkOptions, is, type Rules } from '@mapchain/pipeline';
import type { DeliverOptions } from '@mapchain/plugin-deliver';
import type { HashOptions } from '@mapchain/plugin-hash';
import type { HtmlOptions } from '@mapchain/plugin-html';
import type { MinifyOptions } from '@mapchain/plugin-minify';
import type { SourcemapsOptions } from '@mapchain/plugin-sourcemaps';
import type { UpstreamOptions } from '@mapchain/plugin-upstream';
import type { VerifyOptions } from './verify.ts';

/** Each key takes its plugin's options, `true` for the defaults, or `false` to leave the plugin out. */
export interface MapchainOptions {
  /**
   * Loads the source maps of dependencies, so that stack frames lead to their original sources.
   * @default true
   */
  upstream?: boolean | UpstreamOptions;
  /**
   * Minifies chunks, and keeps their source maps correct.
   * @default true
   */
  minify?: boolean | MinifyOptions;
  /**
   * Writes the source maps. With `false`, the build has no maps at all.
   * @default true
   */
  sourcemaps?: boolean | SourcemapsOptions;
  /**
   * Names each file by the hash of its final bytes.
   * @default true, except under a framework or plugin whose pages might miss the new names
   */
  hash?: boolean | HashOptions;
  /**
   * Writes the final file names into HTML pages.
   * @default true under Vite, false under Rollup and Rolldown
   */
  html?: boolean | HtmlOptions;
  /**
   * Prepares the output for its server: compressed copies, deltas against earlier releases, and headers.
   * @default false
   */
  deliver?: boolean | DeliverOptions;
  /**
   * Runs the checks of `mapchain verify` before the files are written, and fails the build if they find a fault.
   * @default false
   */
  verify?: boolean | VerifyOptions;
  /**
   * Size limits, such as `{ page: 'index.html', max: '150 kB' }`. The build fails if its files exceed one.
   * @default []
   */
  budgets?: readonly Budget[];
  /**
   * Describes this release. The description is saved in the release store of `hash.keep`, and beside the private maps.
   * @default {}
   */
  release?: {
    /**
     * The name that `mapchain trace` and `mapchain releases` print for this release. It is never written to a public
     * file.
     * @default the commit, from the CI service's variables or from git
     */
    label?: string | undefined;
  };
}

const plugin = is.either(is.boolean, is.object);

const RULES: Rules<MapchainOptions> = {
  upstream: plugin,
  minify: plugin,
  sourcemaps: plugin,
  hash: plugin,
  html: plugin,
  deliver: plugin,
  verify: plugin,
  budgets: is.arrayOf(is.object),
  release: is.shape({ label: is.string }),
};

export function checkPresetOptions(options: MapchainOptions): void {
  checkOptions(undefined, options, RULES);
}
