import type { Output } from '../hosts/contract/host-output.ts';
import { alwaysCloses, isWatching, othersMayWrite, outputKey, pluginsWith } from '../hosts/facts.ts';
import type { Bundle } from '../model/types.ts';
import { checkRemoved } from './check-removed.ts';
import { type DiskJob, type DiskOutput, DiskPass } from './disk-pass.ts';
import type { DiskStage } from './stages.ts';
import { type WrittenFile, writtenFilesOf } from './written-files.ts';

export interface OutputRecord {
  output: Output;
  bundle: Bundle;
  /** When it started to render. */
  since: number;
  jobs: DiskJob[];
  /** Whether the build will be told of its close. A plugin in `output.plugins` is not. */
  canClose: boolean;
}

/** Enters a finished bundle into the model of its folder, before the host writes it. */
export function enterOutput(disk: DiskPass, { output, bundle, since, jobs, canClose }: OutputRecord): DiskOutput {
  const key = outputKey(output);
  const folder = disk.folderAt(bundle.outDir, bundle.root);
  const files = writtenFilesOf(bundle, output);
  folder.setShare(key, { files, since, ownFolders: jobs.flatMap(({ stages }) => stages.ownFolders ?? []) });
  const hasLateHooks = pluginsWith(output, 'closeBundle').length > 0;
  const check: DiskJob[] = othersMayWrite(output) ? [{ ...jobs[0]!, stages: { check: removalCheck(files) } }] : [];
  return {
    key,
    folder,
    jobs: [...check, ...jobs],
    hasLateHooks,
    // Vite writes its outputs one after another, and a later one may yet fail.
    awaitsClose: canClose && (hasLateHooks || alwaysCloses(output)),
    isWatching: isWatching(output),
  };
}

const removalCheck =
  (files: WrittenFile[]): DiskStage =>
  (folder, log) =>
    checkRemoved(folder, files, log);
