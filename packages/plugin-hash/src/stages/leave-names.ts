// Where a new name might not reach the pages, files keep the host's names, and hash() says so.
import {
  frameworkWith,
  isServerBuild,
  isWorkerBuild,
  MapchainError,
  type Output,
  type OutputHooks,
} from '@mapchain/pipeline';
import { unknownNameReader } from '../host/name-readers.ts';
import { appSideOf } from '../host/names.ts';
import { reportNoImportMap } from '../import-map/import-map.ts';
import type { HashOptions } from '../options.ts';
import { clientLeftNames, noteLeftNames } from './shared-names.ts';

const LATE_EDITS = "Vite's hash does not change when a plugin edits a finished file.";

function notice(output: Output, message: string): void {
  if (!isServerBuild(output) && !isWorkerBuild(output)) output.log.once('NAMES_LEFT_TO_HOST', message);
}

function underKnownFramework(output: Output, framework: string, options: HashOptions): OutputHooks {
  const cause = `${framework} takes the names of files before they are final, so they keep Vite's hashes`;
  return {
    start() {
      const { importMap, ...others } = options;
      const [option] = Object.entries(others).find(([, value]) => value !== undefined && value !== false) ?? [];
      if (option) {
        const message = `${cause}, and "${option}" can have no effect. Set "hash: false".`;
        throw new MapchainError('hash', 'NAMES_LEFT_TO_HOST', message);
      }
      notice(output, `${cause}. ${LATE_EDITS} To silence this message, set "hash: false".`);
      if (importMap && !isServerBuild(output) && !isWorkerBuild(output))
        reportNoImportMap(output, `the pages come from ${framework}`);
    },
  };
}

/** The hooks for an output whose files keep their names, or `undefined` if they are to be renamed. */
export function leaveNames(output: Output, options: HashOptions, isAsked: boolean): OutputHooks | undefined {
  const framework = frameworkWith(output, 'needsHostNames');
  if (framework) return underKnownFramework(output, framework.name, options);
  if (isAsked) return undefined;
  const app = appSideOf(output);
  const reader = unknownNameReader(output);
  // A server's own run cannot see the client's config, and must refer to its assets all the same.
  if (!((app?.isSeparateRun ? clientLeftNames(app) : undefined) ?? reader !== undefined)) return undefined;
  const message =
    `Files keep Vite's hashes, because mapchain does not know the plugin "${reader}", which may take their names before they are final. ` +
    `${LATE_EDITS} Set "hash: true" to rename the files anyway, or "hash: false" to silence this message.`;
  return {
    start: () => notice(output, message),
    name: (bundle) => (app?.side === 'client' && bundle.isWrite ? noteLeftNames(app, output.log) : undefined),
  };
}
