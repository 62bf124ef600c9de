import { checkOptions, createPlugin, is, type Plugin, type Rules } from '@mapchain/pipeline';
import { watchEdits } from './verify/unmapped-edits.ts';

export interface VerifyOptions {
  /**
   * Findings to leave out. Each entry is a code, such as `'EMPTY_MAP'`, or the end of a file's path.
   * @default []
   */
  ignore?: readonly string[];
}

const RULES: Rules<VerifyOptions> = { ignore: is.arrayOf(is.string) };

/** Checks each finished output before it is written. The checks are loaded only when they run. */
export function verify(options: VerifyOptions = {}): Plugin {
  checkOptions('verify', options, RULES);
  const earlier = new Set<string>();
  const { join, ...watcher } = watchEdits();
  return createPlugin({
    name: 'verify',
    inWorkers: true,
    rendersChunks: true,
    ...watcher,
    setup(output) {
      const { hooks, editsOf } = join(output);
      return {
        ...hooks,
        async verify(bundle) {
          const { verifyBundle } = await import('./verify/verify-bundle.ts');
          await verifyBundle(bundle, output, { ...options, earlier, editsOf });
        },
      };
    },
  });
}
