import { isServerBuild, isWorkerBuild, MapchainError, type Output, type OutputHooks } from '@mapchain/pipeline';
import type { HashOptions } from './options.ts';

/** What hash() does where a new name would break the framework's pages: it says so, and renames nothing. */
export function leaveNames(output: Output, framework: string, options: HashOptions): OutputHooks {
  const cause = `${framework} takes the names of files before they are final, so they keep Vite's hashes`;
  return {
    start() {
      const [option] = Object.entries(options).find(([, value]) => value !== undefined && value !== false) ?? [];
      if (option) {
        const message = `${cause}, and "${option}" can have no effect. Set "hash: false".`;
        throw new MapchainError('hash', 'NAMES_LEFT_TO_HOST', message);
      }
      if (isServerBuild(output) || isWorkerBuild(output)) return;
      output.log.info('NAMES_LEFT_TO_HOST', `${cause}, which miss late edits. "hash: false" drops this notice.`);
    },
  };
}
