import path from 'node:path';
import {
  type CheckOptions,
  count,
  describeScore,
  type Finding,
  printable,
  verifyBuild,
} from '@mapchain/inspect/bundle';
import {
  type Bundle,
  type BundleFile,
  hasUnknownServer,
  isServerBuild,
  isWorkerBuild,
  MapchainError,
  type Output,
} from '@mapchain/pipeline';
import { blamePlugins } from './blame-plugins.ts';
import { buildFromBundle } from './from-bundle.ts';
import type { UnmappedEdit } from './unmapped-edits.ts';

const LISTED = 20;

interface BundleChecks extends CheckOptions {
  /** The paths of the files that the build's outputs have made so far. This output's are added. */
  earlier: Set<string>;
  editsOf(file: BundleFile): UnmappedEdit[];
}

const describe = ({ file, cause, remedy }: Finding): string => printable(`${file}: ${cause} ${remedy}`);

/** Checks an output in memory. Logs the warnings, and throws if there is a fault. */
export async function verifyBundle(bundle: Bundle, output: Output, options: BundleChecks): Promise<void> {
  const { earlier, editsOf } = options;
  const isWorker = isWorkerBuild(output);
  const edits = new Map(bundle.files.map((file) => [file.name, editsOf(file)]));
  // A worker's files are checked with the main build. They are checked here as well if a plugin has edited them,
  // because only the worker's own build knows which plugin that was.
  if (isWorker && ![...edits.values()].some(({ length }) => length > 0)) return;
  // The code of a server or a worker refers to assets that another build writes, so those may be missing here.
  const ignore = [...(options.ignore ?? []), ...(isWorker || isServerBuild(output) ? ['BROKEN_REFERENCE'] : [])];
  const texts = new Map(bundle.files.map(({ name, map }) => [name, map?.unpublishedTexts]));
  const { faults, warnings, score, checked } = await verifyBuild(buildFromBundle(bundle, output, earlier), {
    ignore,
    textsOf: ({ name }) => texts.get(name),
    explain: ({ name }, verdicts) =>
      blamePlugins(verdicts, edits.get(name) ?? [], bundle.root, hasUnknownServer(output)),
  });
  for (const { name } of bundle.files) earlier.add(path.join(bundle.outDir, name));

  for (const warning of warnings) output.log.warn(warning.code, describe(warning));
  if (faults.length > 0) {
    const lines = faults.slice(0, LISTED).map((fault) => `\n  [${fault.code}] ${describe(fault)}`);
    const more = faults.length > LISTED ? `\n  and ${faults.length - LISTED} more` : '';
    const message = `The build has ${count(faults.length, 'fault')}:${lines.join('')}${more}`;
    throw new MapchainError('verify', 'VERIFY_FAILED', message);
  }
  output.log.info('VERIFIED', `No faults in ${count(checked.files, 'file')}. ${describeScore(score)}`.trimEnd());
}
