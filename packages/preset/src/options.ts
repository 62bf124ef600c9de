import { checkOptions, is, type Rules } from '@mapchain/pipeline';
import type { HashOptions } from '@mapchain/plugin-hash';
import type { HtmlOptions } from '@mapchain/plugin-html';
import type { MinifyOptions } from '@mapchain/plugin-minify';
import type { SourcemapsOptions } from '@mapchain/plugin-sourcemaps';
import type { UpstreamOptions } from '@mapchain/plugin-upstream';
import type { VerifyOptions } from './verify.ts';

/** Each key takes its plugin's options, `true` for the defaults, or `false` to leave the plugin out. */
export interface MapchainOptions {
  /**
   * Follows the maps that dependencies ship.
   * @default true
   */
  upstream?: boolean | UpstreamOptions;
  /**
   * Minifies chunks, with their maps chained.
   * @default true
   */
  minify?: boolean | MinifyOptions;
  /**
   * Writes the maps. `false` means no maps at all.
   * @default true
   */
  sourcemaps?: boolean | SourcemapsOptions;
  /**
   * Names files by their final bytes.
   * @default true where the new names are known to reach the pages, else false with a notice
   */
  hash?: boolean | HashOptions;
  /**
   * Writes the final names into HTML.
   * @default true under Vite, false under Rollup and Rolldown
   */
  html?: boolean | HtmlOptions;
  /**
   * Runs the checks of `mapchain verify` on the finished bundle, and fails the build on a fault.
   * @default false
   */
  verify?: boolean | VerifyOptions;
  /**
   * Names the release in the store of `hash.keep` and beside the private maps. This key is no plugin.
   * @default {}
   */
  release?: {
    /**
     * The name that `mapchain trace` and `mapchain releases` print. It enters no public file.
     * @default the commit, from the variables of the CI service or from git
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
  verify: plugin,
  release: is.shape({ label: is.string }),
};

export function checkPresetOptions(options: MapchainOptions): void {
  checkOptions(undefined, options, RULES);
}
