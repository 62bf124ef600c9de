// Decides when the stages that follow the write run, for all outputs of one build.
//
// The repairs follow each output's write. The build's end is when its last `closeBundle` hook is done, or under Vite's
// builder, its last `buildApp` hook. A script that uses Rollup's API need not close its build. So where no other plugin
// waits for the close, the end follows the write of the last output that is under way.
import { kindOf } from '@mapchain/release';
import type { JobName, Log } from '../messages.ts';
import { timed } from '../timing.ts';
import { atExit, consoleLog } from './at-exit.ts';
import { type DiskStageName, type DiskStages, type ExitStage, LAST_STAGES, REPAIRS } from './stages.ts';
import { inTurn } from './turns.ts';
import { WrittenFolder } from './written-folder.ts';

export interface DiskJob {
  name: JobName;
  log: Log;
  stages: DiskStages;
}

/** An output whose bundle is finished. */
export interface DiskOutput {
  /** The same in each of a watcher's rebuilds. */
  key: string;
  folder: WrittenFolder;
  jobs: DiskJob[];
  /** Whether other plugins have hooks that run when the build closes. */
  hasLateHooks: boolean;
  /** Whether the end must wait for the close. */
  awaitsClose: boolean;
  isWatching: boolean;
}

const NOT_CLOSED =
  "[mapchain] The build was never closed, so its folder was not checked, and kept files and the release were not written. Other plugins' closeBundle hooks did not run either. Call bundle.close() after writing.";

function runStages(names: readonly DiskStageName[], outputs: readonly DiskOutput[]): Promise<void> {
  return inTurn(async () => {
    for (const { folder } of outputs) folder.refresh();
    for (const name of names) {
      for (const { folder, jobs } of outputs) {
        for (const { name: job, stages, log } of jobs) {
          if (stages[name]) await timed(folder.dir, `${name} on disk (${job})`, () => stages[name]!(folder, log));
        }
      }
    }
  });
}

/** Some tools write their pages after the host has returned. This is apart so that it holds nothing but the stage. */
function nameAtExit(key: string, folder: WrittenFolder, job: JobName, stage: DiskStages['names']): void {
  if (!stage) return;
  atExit(key, () => {
    folder.refresh();
    stage(folder, consoleLog(job));
  });
}

/** A folder has one such check for each plugin: that of the last build which wrote into it. */
async function checkAtExit(outputs: readonly DiskOutput[]): Promise<void> {
  for (const folder of new Set(outputs.map((output) => output.folder))) {
    const hasPages = [...folder.files.keys()].some((name) => kindOf(name) === 'html');
    const jobs = outputs.flatMap((output) => (output.folder === folder && !output.isWatching ? output.jobs : []));
    // A build without pages leaves the check of an earlier build's pages in place.
    for (const name of hasPages ? (['html', 'deliver'] as const) : (['deliver'] as const)) {
      const stage = jobs.find((job) => job.name === name && job.stages.beforeExit)?.stages.beforeExit;
      atExit(`${name} in ${folder.dir}`, stage && exitTask(folder, name, await stage(folder)));
    }
  }
}

/** This is apart so that it holds nothing but the stage. A process that fails has no finished pages to speak of. */
const exitTask = (folder: WrittenFolder, job: JobName, stage: ExitStage) => (): void => {
  folder.refresh();
  if (!process.exitCode) stage(consoleLog(job));
};

export class DiskPass {
  readonly #folders = new Map<string, WrittenFolder>();
  /** The runs that have started and are not written yet. One that is still here when the build closes has failed. */
  readonly #underWay = new Set<object>();
  #waiting: DiskOutput[] = [];
  #isInApp = false;

  folderAt(dir: string, root: string): WrittenFolder {
    if (!this.#folders.has(dir)) this.#folders.set(dir, new WrittenFolder(dir, root));
    return this.#folders.get(dir)!;
  }

  /** `run` is any object that stands for the output until it is written. */
  started(run: object): void {
    this.#underWay.add(run);
  }

  /** Call it without an output for a run that writes nothing, as under `generate()`. */
  async finished(run: object, output?: DiskOutput): Promise<void> {
    if (output) {
      await runStages(REPAIRS, [output]);
      this.#waiting.push(output);
      for (const { name, stages } of output.isWatching ? [] : output.jobs) {
        nameAtExit(output.key, output.folder, name, stages.names);
      }
    }
    this.#underWay.delete(run);
    if (this.#underWay.size > 0 || this.#waiting.length === 0) return;
    if (!this.#isInApp && !this.#waiting.some(({ awaitsClose }) => awaitsClose)) return this.#end();
    atExit(this, () => void (process.exitCode || this.#underWay.size > 0 || console.warn(NOT_CLOSED)));
  }

  /** A watcher is about to build again, so a run that failed in the last round no longer counts. */
  rebuilding(): void {
    this.#underWay.clear();
  }

  async closed(): Promise<void> {
    if (!this.#isInApp) return this.#end();
    await this.#repairAgain();
  }

  /** Has the end wait for Vite's builder. Call the result when the last `buildApp` hook is done. */
  enterApp(): () => Promise<void> {
    this.#isInApp = true;
    return async () => {
      this.#isInApp = false;
      // The hook may have written anything, and no close has come between.
      for (const output of this.#waiting) output.hasLateHooks = true;
      await this.#end();
    };
  }

  async #repairAgain(): Promise<void> {
    const waiting = this.#waiting;
    if (waiting.length > 1 || waiting.some(({ hasLateHooks }) => hasLateHooks)) await runStages(REPAIRS, waiting);
  }

  async #end(): Promise<void> {
    atExit(this, undefined);
    const waiting = this.#waiting;
    await this.#repairAgain().finally(() => (this.#waiting = []));
    if (this.#underWay.size > 0) return;
    await runStages(LAST_STAGES, waiting);
    await inTurn(() => checkAtExit(waiting));
  }
}
